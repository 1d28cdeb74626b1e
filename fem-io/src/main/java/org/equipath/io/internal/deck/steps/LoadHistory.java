package org.equipath.io.internal.deck.steps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.elements.internal.kinematics.StructuralElement;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Spelling;

/** Says which loads of earlier steps a line replaces. Within a step, equal loads add up. */
final class LoadHistory {
  /** What a line is called: its keyword, its set or surface, and its DOF or load type. */
  private record Slot(String keyword, String name, String label) {}

  private final Reading reading;
  private final Clock clock;
  private final Map<Slot, Set<Load>> earlier = new HashMap<>();
  private final Map<Slot, Set<Load>> present = new HashMap<>();

  /** On a guess of the dialect: the slot under which each place was loaded before. */
  private final Map<Object, Slot> earlierSlots = new HashMap<>();

  private final Map<Object, Slot> presentSlots = new HashMap<>();
  private Map<Load, TimeVariation> last = Map.of();

  LoadHistory(Reading reading, Clock clock) {
    this.reading = reading;
    this.clock = clock;
  }

  /** In CalculiX, *DSLOAD is another way to write *DLOAD. */
  String keyword(Block card) {
    return card.is("DSLOAD") && reading.isCalculix() ? "DLOAD" : card.keyword;
  }

  /**
   * Returns what takes the loads of a line.
   *
   * @param hasPlace whether CalculiX knows them by their DOF or face, and not by the name of their
   *     set
   */
  ObjDoubleConsumer<Load> of(Block card, DataLine line, boolean hasPlace, StepDraft step) {
    DoubleFunction<TimeVariation> courses = clock.courses(card);
    String label = Spelling.squeezed(line.text(1));
    Slot plain = new Slot(card.keyword, Spelling.squeezed(line.text(0)), label);
    Slot directed =
        label.equals("GRAV")
            ? new Slot(
                card.keyword,
                plain.name(),
                label + Arrays.toString(StructuralElement.unit(line.vector(3))))
            : plain;
    if (label.equals("GRAV")) {
      watch(plain, directed, Rule.GRAVITY, line, step);
    }
    Slot slot = reading.isCalculix() ? directed : plain;
    return (load, magnitude) -> {
      if (hasPlace) {
        watch(
            load instanceof SideLoads.OnFace onFace ? onFace.face() : load,
            plain,
            Rule.LOAD_NAME,
            line,
            step);
      }
      Load key = hasPlace && reading.isCalculix() ? load : new Load.Named(slot.name(), load);
      step.loads.merge(key, courses.apply(magnitude), TimeVariation::plus);
      if (key instanceof Load.Named) {
        present.computeIfAbsent(slot, unused -> new LinkedHashSet<>()).add(key);
      }
    };
  }

  private void watch(Object place, Slot slot, Rule rule, DataLine line, StepDraft step) {
    if (!reading.isSure() && !step.isBuckling()) {
      Slot before = earlierSlots.getOrDefault(place, slot);
      if (!before.equals(slot) && !step.renewed.contains(before.keyword())) {
        reading.isCalculix(rule, line.place());
      }
      presentSlots.put(place, slot);
    }
  }

  /** Takes away what the step's lines have replaced, and adds the loads that go on changing. */
  void finish(StepDraft step, Map<Load, TimeVariation> inherited) {
    if (!step.isBuckling()) {
      present
          .keySet()
          .forEach(
              slot ->
                  earlier
                      .getOrDefault(slot, Set.of())
                      .forEach(load -> step.loads.putIfAbsent(load, TimeVariation.to(0))));
      last.forEach(
          (load, course) ->
              clock
                  .continued(course)
                  .filter(unused -> !step.renewed.contains(load.keyword()))
                  .ifPresent(next -> step.loads.putIfAbsent(load, next)));
      inherited.forEach(step.loads::putIfAbsent);
      earlierSlots.values().removeIf(slot -> step.renewed.contains(slot.keyword()));
      earlierSlots.putAll(presentSlots);
      last = step.loads;
    }
    if (!step.isBuckling() || reading.isCalculix()) {
      earlier.putAll(present);
    }
    present.clear();
    presentSlots.clear();
  }
}
