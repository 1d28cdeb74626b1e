package org.equipath.io.internal.deck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.equipath.io.InputException;
import org.equipath.io.internal.deck.mesh.ElementTypes;
import org.equipath.io.internal.deck.properties.Sections;
import org.equipath.io.internal.deck.steps.LoadReader;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.CommaCheck;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Refuses, in one message, everything in a deck that is not supported. */
public final class DeckValidator {
  private static final int MOST_FAULTS = 100;

  private final ElementTypes types;
  private final Map<String, List<Place>> faults = new LinkedHashMap<>();
  private final Set<String> ignored = new TreeSet<>();
  private final boolean usesPlugins;

  private final boolean onlyBuckles;

  private DeckValidator(List<Block> blocks, ElementTypes types) {
    this.types = types;
    List<String> used = blocks.stream().flatMap(block -> block.typeNames().stream()).toList();
    onlyBuckles =
        blocks.stream().anyMatch(block -> block.is("BUCKLE"))
            && blocks.stream().noneMatch(block -> block.is("STATIC", "RESIDUALSTRESS"));
    usesPlugins = used.stream().anyMatch(types::isPlugin);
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

  private boolean keeps(Block block) {
    Optional<Keywords.Keyword> keyword = Keywords.find(block.keyword);
    if (keyword.isEmpty()) {
      refuse(
          block.place,
          "the keyword "
              + Spelling.quoted(block.title())
              + " is not supported"
              + Keywords.hint(block.keyword));
      return false;
    }
    if (block.is("RESTART") && block.has("READ")) {
      refuse(block.place, "*RESTART, READ is not supported");
    }
    // Nothing can yield in a buckling step from rest, and no step changes a velocity.
    if (keyword.get().role() == Keywords.Role.IGNORED
        || (block.is("PLASTIC", "CYCLICHARDENING") && onlyBuckles)
        || (block.is("INITIALCONDITIONS") && block.choice("TYPE", "").equals("VELOCITY"))) {
      if (!Keywords.isRequest(block.keyword)) {
        ignored.add(block.title());
      }
      return block.has("TIMEPOINTS");
    }
    CommaCheck.check(block);
    block.parameters.keySet().forEach(name -> validateParameter(block, keyword.get(), name));
    for (String type : Stream.concat(block.typeNames().stream(), block.retypes.stream()).toList()) {
      if (types.find(type).isEmpty()) {
        refuse(
            block.place,
            "the element type " + Spelling.quoted(type) + " is not supported" + types.hint(type));
      }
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
                + Spelling.quoted(block.spelled(name))
                + " of "
                + block.title()
                + " is not supported"
                + Spelling.hint(name, keyword.parameters().keySet()));
      }
    } else if (!value.isEmpty() && !values.contains("*") && !values.contains(value)) {
      refuse(
          block.place,
          Spelling.quoted(
                  block.spelled(name)
                      + "="
                      + requireNonNull(block.parameters.get(name)).toUpperCase(Locale.ROOT))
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
      Warnings.notice(
          "Ignored, because they cannot change the answer: {}.", String.join(", ", ignored));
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
