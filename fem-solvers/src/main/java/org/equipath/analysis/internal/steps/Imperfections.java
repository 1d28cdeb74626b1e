package org.equipath.analysis.internal.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.equipath.element.Field;
import org.equipath.model.ModeShape;
import org.equipath.model.internal.Definition;
import org.equipath.problem.InvalidModelException;

/** The imperfections that are in force, with the shapes that they are made of. */
public final class Imperfections {
  /** The motion of the nodes in a mode, or at the end of a step. */
  public interface NodalShape extends ToDoubleBiFunction<Integer, Field> {}

  private final Map<Integer, List<NodalShape>> ofOwnSteps = new HashMap<>();
  private final IdentityHashMap<AnalysisDefinition, List<NodalShape>> ofOtherJobs =
      new IdentityHashMap<>();
  private final List<StepDefinition.Imperfection> inForce = new ArrayList<>();
  private final Function<AnalysisDefinition, List<NodalShape>> solver;
  private List<NodalShape> latestModes = List.of();

  /** Takes what runs another job, and returns the shapes of its last step. */
  public Imperfections(Function<AnalysisDefinition, List<NodalShape>> solver) {
    this.solver = solver;
  }

  public void addModes(int step, List<ModeShape> modes) {
    latestModes = modes.stream().<NodalShape>map(mode -> mode::value).toList();
    ofOwnSteps.put(step, latestModes);
  }

  /** Returns the modes of the latest step that has found any. */
  public List<NodalShape> latestModes() {
    return latestModes;
  }

  void begin(StepDefinition step) {
    inForce.addAll(step.imperfections());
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
