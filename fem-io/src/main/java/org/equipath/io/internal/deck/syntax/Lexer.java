package org.equipath.io.internal.deck.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.InputTexts;
import org.equipath.io.internal.text.Limits;
import org.equipath.io.internal.text.Lines;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.io.internal.text.TextFile;

/** Splits a deck into blocks, and splices in the files that it includes. */
public final class Lexer {
  private final Path deck;
  private final List<Block> blocks = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private long characters;
  private int steps;
  private final InputTexts files;

  private Lexer(Path deck, InputTexts files) {
    this.files = files;
    this.deck = deck;
  }

  /** Also collects the text of each file that the deck is made of. */
  public static List<Block> read(Path deck, InputTexts files) {
    Lexer lexer = new Lexer(deck, files);
    lexer.splice(deck, new Place(deck, 0));
    return lexer.blocks;
  }

  private void splice(Path file, Place from) {
    Lines lines = new Lines(file);
    Path identity = identity(file);
    characters += lines.characters();
    if (open.contains(identity)) {
      throw from.error("the includes form a cycle: " + file + " is already being read");
    }
    if (open.size() >= Limits.NESTING
        || files.count() > Limits.INCLUDED_FILES
        || characters > Limits.BYTES) {
      throw from.error(
          "the includes pass the limit of "
              + Limits.NESTING
              + " levels, "
              + Limits.INCLUDED_FILES
              + " files or "
              + Limits.BYTES
              + " bytes");
    }
    open.push(identity);
    files.add(lines);

    int next = 0;
    while (next < lines.count()) {
      String line = lines.text(next++);
      Place place = new Place(file, next);
      if (line.isEmpty() && !blocks.isEmpty()) {
        blocks.get(blocks.size() - 1).addEmptyLine();
      }
      if (line.isEmpty() || line.startsWith("**")) {
        continue;
      }
      if (line.startsWith("*")) {
        StringBuilder whole = new StringBuilder(line);
        for (int ahead = next; ahead < lines.count(); ahead++) {
          String text = lines.text(ahead);
          if (continues(whole, text)) {
            whole.append(text);
            next = ahead + 1;
          } else if (!text.isEmpty() && !text.startsWith("**")) {
            break;
          }
        }
        begin(place, whole.substring(1));
      } else if (blocks.isEmpty()) {
        throw place.error("expected a keyword such as *NODE, but found " + Spelling.quoted(line));
      } else {
        blocks.get(blocks.size() - 1).addLine(lines, next - 1);
      }
    }
    open.pop();
  }

  /** A comma at the end continues a keyword line, but people also leave one before their data. */
  private static boolean continues(StringBuilder first, String next) {
    if (first.charAt(first.length() - 1) != ',' || next.startsWith("*")) {
      return false;
    }
    String keyword = Spelling.squeezed(first.substring(1, first.indexOf(",")));
    String word = Spelling.squeezed(next.split(",", 2)[0]);
    return !keyword.equals("HEADING")
        && !keyword.equals("PARAMETER")
        && (word.contains("=") || Keywords.isFlag(keyword, word));
  }

  private void begin(Place place, String text) {
    DataLine line = DataLine.of(place, text);
    Block block =
        new Block(place, Keywords.canonical(Spelling.squeezed(line.text(0))), blocks.size(), text);
    if (block.is("STEP") && ++steps > Limits.STEPS) {
      throw place.error("the deck has more than the limit of " + Limits.STEPS + " steps");
    }
    for (int i = 1; i < line.size(); i++) {
      String[] sides = line.text(i).split("=", 2);
      String name = Keywords.completed(block.keyword, Spelling.squeezed(sides[0]));
      if (line.has(i)
          && block.parameters.put(
                  name, sides.length > 1 ? Keywords.canonicalValue(name, sides[1].strip()) : "")
              != null) {
        throw line.error("the parameter " + block.spelled(name) + " is given twice");
      }
    }
    if (!block.has("INPUT") || !Keywords.takes(block.keyword, "INPUT")) {
      blocks.add(block);
      return;
    }
    String name = block.required("INPUT");
    Path included =
        NamedFiles.find(name, place, deck)
            .orElseThrow(
                () -> block.error("there is no file " + Spelling.quoted(name) + " to include"));
    if (block.is("INCLUDE")
        && (isGmsh(included)
            || (block.has("TYPE")
                && !included.toString().toLowerCase(Locale.ROOT).endsWith(".inp")))) {
      block.mesh = TextFile.bytes(included);
      files.add(block.mesh);
      block.parameters.put("INPUT", included.toString());
      blocks.add(block);
      return;
    }
    if (!block.is("INCLUDE")) {
      blocks.add(block);
    } else if (block.parameters.size() > (block.has("TYPE") ? 2 : 1)) {
      throw block.error("*INCLUDE takes only INPUT= and TYPE=");
    }
    int first = blocks.size();
    splice(included, block.place);
    if (block.is("INCLUDE")) {
      blocks.subList(first, blocks.size()).stream()
          .filter(inner -> inner.is("ELEMENT") && inner.retypes.isEmpty())
          .forEach(inner -> inner.retypes = block.typeNames());
    }
  }

  /** CalculiX's pre-processor also calls its keyword files .msh. */
  private static boolean isGmsh(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".msh")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(200), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .toUpperCase(Locale.ROOT)
          .contains("$MESHFORMAT");
    } catch (IOException e) {
      throw new Place(file, 0).error("the file cannot be read: " + e);
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw new Place(file, 0).error("the file cannot be read: " + e);
    }
  }
}
