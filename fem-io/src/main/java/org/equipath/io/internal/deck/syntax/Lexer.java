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
import java.util.Map;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.InputTexts;
import org.equipath.io.internal.text.Limits;
import org.equipath.io.internal.text.Lines;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.io.internal.text.TextFile;

/** Splits a deck into blocks, and splices in the files that it includes. */
public final class Lexer {
  public static final Keywords KEYWORDS = Keywords.model("HEADING", "INCLUDE: INPUT=* TYPE=*");

  /** Shorter spellings that one of the programs takes. */
  private static final Map<String, String> SHORT =
      Map.of(
          "TRANSVERSESHEAR",
          "TRANSVERSESHEARSTIFFNESS",
          "MEMBRANE",
          "MEMBRANESECTION",
          "INITIALCONDITION",
          "INITIALCONDITIONS");

  private final Keywords keywords;
  private final Path deck;
  private final List<Block> blocks = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private long characters;
  private int steps;
  private final InputTexts files;

  private Lexer(Path deck, Keywords keywords, InputTexts files) {
    this.keywords = keywords;
    this.files = files;
    this.deck = deck;
  }

  /** Also collects the text of each file that the deck is made of. */
  public static List<Block> read(Path deck, Keywords keywords, InputTexts files) {
    Lexer lexer = new Lexer(deck, keywords, files);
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
  private boolean continues(StringBuilder first, String next) {
    if (first.charAt(first.length() - 1) != ',' || next.startsWith("*")) {
      return false;
    }
    String keyword = Spelling.squeezed(first.substring(1, first.indexOf(",")));
    String word = Spelling.squeezed(next.split(",", 2)[0]);
    return !keyword.equals("HEADING")
        && !keyword.equals("PARAMETER")
        && (word.contains("=") || keywords.find(keyword).isFlag(word));
  }

  private void begin(Place place, String text) {
    DataLine line = DataLine.of(place, text);
    String written = Spelling.squeezed(line.text(0));
    Keyword keyword = keywords.find(SHORT.getOrDefault(written, written));
    Block block = new Block(place, keyword, blocks.size(), text);
    if (block.is("STEP") && ++steps > Limits.STEPS) {
      throw place.error("the deck has more than the limit of " + Limits.STEPS + " steps");
    }
    for (int i = 1; i < line.size(); i++) {
      String[] sides = line.text(i).split("=", 2);
      String name = keyword.completed(Spelling.squeezed(sides[0]));
      String value = sides.length > 1 ? canonical(name, sides[1].strip()) : "";
      if (line.has(i) && block.parameters.put(name, value) != null) {
        throw line.error("the parameter " + block.spelled(name) + " is given twice");
      }
    }
    if (block.has("INPUT") && keyword.parameters().containsKey("INPUT")) {
      include(block);
    } else {
      blocks.add(block);
    }
  }

  /** The programs read only the first letters of some words. */
  private static String canonical(String parameter, String value) {
    String word = Spelling.squeezed(value);
    return switch (parameter) {
      case "SECTION" -> word.matches("(RECT|CIRC).*") ? word.substring(0, 4) : value;
      case "NLGEOM" -> word.equals("ON") ? "YES" : word.equals("OFF") ? "NO" : value;
      default -> value;
    };
  }

  /** Reads the file that INPUT= names: a Gmsh mesh, further blocks, or the block's data lines. */
  private void include(Block block) {
    String name = block.required("INPUT");
    Path included =
        NamedFiles.find(name, block.place, deck)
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
