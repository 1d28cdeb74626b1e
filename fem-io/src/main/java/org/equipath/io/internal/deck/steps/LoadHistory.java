package org.equipath.io.internal.deck.steps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import org.equipath.analysis.internal.steps.StepLoad;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;

/** Says which loads of earlier steps a line replaces. Within a step, equal loads add up. */
final class LoadHistory {
  /** Takes a load with its magnitude, and with the DOF or side that it acts on. */
  interface Placed {
    void accept(Object place, StepLoad load, double magnitude);
  }

  /** What a line is called: its keyword, its set or surface, and its DOF or load type. */
  private record LineName(String keyword, String set, String label) {}

  final Clock clock;

  /** The gradients of temperature that any line has given so far, by their component. */
  final BitSet gradients = new BitSet();

  private final Reading reading;

  /** The loads that each name stands for, in earlier steps and in this one. */
  private final Map<LineName, Set<StepLoad>> earlier = new HashMap<>();

  private final Map<LineName, Set<StepLoad>> present = new HashMap<>();

  /** If the dialect is a guess: the name under which each place is loaded, likewise. */
  private final Map<Object, LineName> earlierNames = new HashMap<>();

  private final Map<Object, LineName> presentNames = new HashMap<>();

  /** The loads of the latest static step. */
  private Map<StepLoad, TimeVariation> last = Map.of();

  LoadHistory(Reading reading, Clock clock) {
    this.reading = reading;
    this.clock = clock;
  }

  /** In CalculiX, *DSLOAD is another way to write *DLOAD. */
  String keyword(Block card) {
    return card.is("DSLOAD") && reading.isCalculix(Rule.DSLOAD) ? "DLOAD" : card.keyword;
  }

  private static LineName name(Block card, DataLine line, String suffix) {
    return new LineName(
        card.keyword, Spelling.squeezed(line.text(0)), Spelling.squeezed(line.text(1)) + suffix);
  }

  /** Returns what takes the loads of a line that both programs know by the name of its set. */
  ObjDoubleConsumer<StepLoad> byName(Block card, DataLine line, StepDraft step) {
    DoubleFunction<TimeVariation> variations = clock.variations(card);
    LineName plain = name(card, line, "");
    boolean isGravity = plain.label().equals("GRAV");
    LineName directed =
        isGravity ? name(card, line, Arrays.toString(Geometry.unit(line.vector(3)))) : plain;
    if (isGravity) {
      warnIfRenamed(plain, directed, Rule.GRAVITY, line, step);
    }
    LineName name = reading.isCalculix(Rule.GRAVITY) ? directed : plain;
    return (load, magnitude) -> addNamed(name, load, variations.apply(magnitude), step);
  }

  /** Returns what takes the loads of a line that CalculiX knows by their DOF or side. */
  Placed byPlace(Block card, DataLine line, StepDraft step) {
    DoubleFunction<TimeVariation> variations = clock.variations(card);
    LineName name = name(card, line, "");
    return (place, load, magnitude) -> {
      warnIfRenamed(place, name, Rule.LOAD_NAME, line, step);
      if (reading.isCalculix(Rule.LOAD_NAME)) {
        step.loads.merge(load, variations.apply(magnitude), TimeVariation::plus);
      } else {
        addNamed(name, load, variations.apply(magnitude), step);
      }
    };
  }

  private void addNamed(LineName name, StepLoad load, TimeVariation variation, StepDraft step) {
    StepLoad key = new StepLoad.Named(name.set(), load);
    step.loads.merge(key, variation, TimeVariation::plus);
    present.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(key);
  }

  /** The programs differ where an earlier step has loaded the same place under another name. */
  private void warnIfRenamed(
      Object place, LineName name, Rule rule, DataLine line, StepDraft step) {
    if (!reading.isSure() && !step.isBuckling()) {
      LineName before = earlierNames.getOrDefault(place, name);
      if (!before.equals(name) && !step.renewed.contains(before.keyword())) {
        reading.warnIfGuessed(rule, line.place());
      }
      presentNames.put(place, name);
    }
  }

  /**
   * Takes away what the step's lines have replaced, and adds the loads that go on changing.
   *
   * @param inherited what a buckling step has left to this one
   */
  void finish(StepDraft step, Map<StepLoad, TimeVariation> inherited) {
    if (!step.isBuckling()) {
      for (LineName name : present.keySet()) {
        earlier
            .getOrDefault(name, Set.of())
            .forEach(load -> step.loads.putIfAbsent(load, TimeVariation.to(0)));
      }
      last.forEach(
          (load, variation) ->
              clock
                  .continued(variation)
                  .filter(unused -> !step.renewed.contains(load.keyword()))
                  .ifPresent(next -> step.loads.putIfAbsent(load, next)));
      inherited.forEach(step.loads::putIfAbsent);
      earlierNames.values().removeIf(name -> step.renewed.contains(name.keyword()));
      earlierNames.putAll(presentNames);
      last = step.loads;
    }
    if (!step.isBuckling() || reading.isCalculix(Rule.AFTER_BUCKLE)) {
      earlier.putAll(present);
    }
    present.clear();
    presentNames.clear();
  }
}
