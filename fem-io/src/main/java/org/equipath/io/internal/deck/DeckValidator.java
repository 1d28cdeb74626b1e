package org.equipath.io.internal.deck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.mesh.ElementTypes;
import org.equipath.io.internal.deck.properties.Sections;
import org.equipath.io.internal.deck.steps.LoadReader;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Refuses, in one message, everything in a deck that is not supported. */
public final class DeckValidator {
  private static final Logger LOG = LoggerFactory.getLogger(DeckValidator.class);
  private static final int MOST_FAULTS = 100;

  private final ElementTypes types;
  private final Map<String, List<Place>> faults = new LinkedHashMap<>();
  private final Set<String> ignored = new TreeSet<>();
  private final boolean usesPlugins;
  private final boolean mayHaveBars;
  private final boolean isForCalculix;

  private DeckValidator(List<Block> blocks, ElementTypes types) {
    this.types = types;
    List<String> used = blocks.stream().flatMap(block -> typeNames(block).stream()).toList();
    isForCalculix = blocks.stream().anyMatch(DeckValidator::isTypicalOfCalculix);
    usesPlugins = used.stream().anyMatch(types::isPlugin);
    mayHaveBars =
        usesPlugins
            || used.contains("T2D2")
            || used.contains("T3D2")
            || blocks.stream().anyMatch(block -> block.is("INCLUDE"));
  }

  /** Parameters that only CalculiX has, or a beam's direction in the style of its manual: 1.d0. */
  private static boolean isTypicalOfCalculix(Block block) {
    return (block.is("NODEFILE", "ELFILE") && (block.has("OUTPUT") || block.has("SECTIONFORCES")))
        || (block.is("BEAMSECTION")
            && block.stream().anyMatch(line -> line.text(0).endsWith(".d0")));
  }

  /** Returns the blocks that matter. */
  static List<Block> validated(List<Block> blocks, ElementTypes types) {
    DeckValidator validator = new DeckValidator(blocks, types);
    List<Block> kept = new ArrayList<>();
    for (Block block : blocks) {
      if (validator.keeps(block)) {
        kept.add(block);
      }
    }
    validator.report();
    return kept;
  }

  /** An included mesh may name one type for each shape, as in TYPE=CPE6+CPE8. */
  public static List<String> typeNames(Block block) {
    return block.is("ELEMENT", "INCLUDE") && block.has("TYPE")
        ? List.of(block.choice("TYPE", "").split("\\+", -1))
        : List.of();
  }

  private boolean keeps(Block block) {
    Optional<Keywords.Keyword> keyword = Keywords.find(block.keyword);
    if (keyword.isEmpty()) {
      refuse(
          block.place,
          "the keyword "
              + Spelling.quoted("*" + block.keyword)
              + " is not supported"
              + Keywords.hint(block.keyword));
      return false;
    }
    if (block.is("RESTART") && block.has("READ")) {
      refuse(block.place, "*RESTART, READ is not supported");
    }
    if (keyword.get().role() == Keywords.Role.IGNORED) {
      ignored.add(block.title());
      return false;
    }
    block.parameters.keySet().forEach(name -> validateParameter(block, keyword.get(), name));
    for (String type : typeNames(block)) {
      if (types.find(type).isEmpty()) {
        refuse(
            block.place,
            "the element type " + Spelling.quoted(type) + " is not supported" + types.hint(type));
      }
    }
    if (block.choice("SECTION", "").equals("CIRC")
        && block.lineList().stream().limit(1).anyMatch(line -> line.size() == 1)) {
      if (isForCalculix) {
        refuse(
            block.place,
            "one size of SECTION=CIRC is a radius in Abaqus, but a diameter in CalculiX, for which"
                + " this deck seems written. Give the diameter twice");
      } else {
        LOG.info("{}: the size of SECTION=CIRC is taken as its radius, as in Abaqus.", block.place);
      }
    }
    if (block.is("PLASTIC") && !mayHaveBars) {
      refuse(block.place, "*PLASTIC is supported in bars only");
    }
    if (block.is("DLOAD", "DSLOAD")) {
      for (DataLine line : block.lines()) {
        if (!LoadReader.knowsLabel(block, Spelling.squeezed(line.text(1)))) {
          refuse(
              line.place(),
              "the load type "
                  + Spelling.quoted(line.text(1))
                  + " of "
                  + block.title()
                  + " is not supported");
        }
      }
    }
    return true;
  }

  private void validateParameter(Block block, Keywords.Keyword keyword, String name) {
    List<String> values = keyword.parameters().get(name);
    String value = block.choice(name, "");
    if (values == null) {
      // An element of a plugin may ask its section for parameters of its own.
      if (!(usesPlugins && Sections.isSection(block))) {
        refuse(
            block.place,
            "the parameter "
                + Spelling.quoted(name)
                + " of "
                + block.title()
                + " is not supported"
                + Spelling.hint(name, keyword.parameters().keySet()));
      }
    } else if (!value.isEmpty() && !values.contains("*") && !values.contains(value)) {
      refuse(
          block.place,
          Spelling.quoted(name + "=" + value)
              + " of "
              + block.title()
              + " is not supported"
              + (values.isEmpty() ? "" : "; it may be " + String.join(", ", values)));
    }
  }

  private void refuse(Place place, String cause) {
    faults.computeIfAbsent(cause, unused -> new ArrayList<>()).add(place);
  }

  private void report() {
    if (!faults.isEmpty()) {
      StringJoiner message = new StringJoiner(System.lineSeparator());
      faults.entrySet().stream()
          .limit(MOST_FAULTS)
          .forEach(fault -> message.add(described(fault.getKey(), fault.getValue())));
      if (faults.size() > MOST_FAULTS) {
        message.add("and " + (faults.size() - MOST_FAULTS) + " more");
      }
      throw new InputException(message.toString());
    }
    if (!ignored.isEmpty()) {
      LOG.info("Ignored, because they cannot change the answer: {}.", String.join(", ", ignored));
    }
  }

  private static String described(String cause, List<Place> places) {
    return places.get(0)
        + ": "
        + cause
        + (places.size() > 1
            ? " (" + places.size() + " places, the last at " + places.get(places.size() - 1) + ")"
            : "");
  }
}
