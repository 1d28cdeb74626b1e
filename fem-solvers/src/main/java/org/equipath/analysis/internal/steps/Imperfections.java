package org.equipath.analysis.internal.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.element.Field;
import org.equipath.model.ModeShape;
import org.equipath.model.internal.Definition;
import org.equipath.problem.InvalidModelException;
import org.jspecify.annotations.Nullable;

/** The imperfections that are in force, with the shapes that they are made of. */
public final class Imperfections {
  /** The motion of the nodes in a mode, or at the end of a step. */
  public interface NodalShape extends ToDoubleBiFunction<Integer, Field> {}

  private final Map<Integer, List<NodalShape>> ofOwnSteps = new HashMap<>();
  private final IdentityHashMap<AnalysisDefinition, List<NodalShape>> ofOtherJobs =
      new IdentityHashMap<>();
  private final List<StepDefinition.Imperfection> inForce = new ArrayList<>();
  private final Function<AnalysisDefinition, List<NodalShape>> solver;
  private boolean areIgnored;
  private @Nullable StepDefinition replacedIn;
  private double[] amplitudes = {};

  /** Takes what runs another job, and returns the shapes of its last step. */
  public Imperfections(Function<AnalysisDefinition, List<NodalShape>> solver) {
    this.solver = solver;
  }

  /** Returns those of a model that is only looked at, for which nothing may be solved. */
  public static Imperfections ignored() {
    Imperfections none = new Imperfections(job -> List.of());
    none.areIgnored = true;
    return none;
  }

  public static List<NodalShape> of(List<ModeShape> modes) {
    return modes.stream().<NodalShape>map(mode -> mode::value).toList();
  }

  public void addModes(int step, List<ModeShape> modes) {
    ofOwnSteps.put(step, of(modes));
  }

  /**
   * Gives a step amplitudes of the last buckling modes before it, in place of all imperfections.
   */
  public void replace(StepDefinition step, double[] ofModes) {
    replacedIn = step;
    amplitudes = ofModes;
    areIgnored = true;
  }

  void begin(StepDefinition step) {
    if (step.equals(replacedIn)) {
      int source = Collections.max(ofOwnSteps.keySet());
      IntStream.range(0, amplitudes.length)
          .forEach(
              k ->
                  inForce.add(
                      new StepDefinition.Imperfection(step.place, source, k + 1, amplitudes[k])));
    }
    if (!areIgnored) {
      inForce.addAll(step.imperfections);
    }
  }

  void addTo(Definition definition) {
    for (StepDefinition.Imperfection imperfection : inForce) {
      StepDefinition.at(
          imperfection.place(),
          () -> {
            NodalShape shape = shape(imperfection);
            definition.addImperfection(
                (node, field) -> {
                  int source = imperfection.source().applyAsInt(node);
                  return source == 0 && node != 0 ? 0 : shape.applyAsDouble(source, field);
                },
                imperfection.amplitude());
            return definition;
          });
    }
  }

  private NodalShape shape(StepDefinition.Imperfection imperfection) {
    List<NodalShape> shapes =
        imperfection
            .job()
            .map(job -> ofOtherJobs.computeIfAbsent(job, solver))
            .orElseGet(() -> ofOwnSteps.getOrDefault(imperfection.step(), List.of()));
    if (imperfection.mode() > shapes.size()) {
      throw new InvalidModelException(
          "step " + imperfection.step() + " found only " + shapes.size() + " buckling modes");
    }
    return shapes.get(imperfection.mode() - 1);
  }
}
