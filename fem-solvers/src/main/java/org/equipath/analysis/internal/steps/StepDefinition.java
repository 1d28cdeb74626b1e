package org.equipath.analysis.internal.steps;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.equipath.analysis.internal.output.History;
import org.equipath.analysis.internal.output.Output;
import org.equipath.model.Dof;
import org.equipath.problem.InvalidModelException;

/**
 * One step: what it asks for, and what it changes about the loads and supports.
 *
 * @param place where the step is defined, for messages
 * @param supports has no variation for a DOF that is held where it is
 * @param supportedSets the sets that the supports name
 * @param renewed the groups of earlier loads that the step removes, by their {@link
 *     StepLoad#keyword}, with {@link #SUPPORTS} if it removes the earlier supports
 * @param imperfections those that begin with this step. They stay in the later ones.
 */
public record StepDefinition(
    String place,
    Task task,
    Map<StepLoad, TimeVariation> loads,
    Map<LocalDof, Optional<TimeVariation>> supports,
    List<String> supportedSets,
    Set<String> renewed,
    List<Imperfection> imperfections,
    List<History> histories,
    Output output) {

  /** The name of the supports among the groups that a step may renew. */
  public static final String SUPPORTS = "BOUNDARY";

  /**
   * A shape by which the nodes are moved: a buckling mode of a step, both counted from 1, or the
   * end of a static step.
   *
   * @param job the other analysis that has the step; empty for an earlier step of this one
   * @param source for each of our nodes, the node of that analysis whose motion it takes, or 0
   */
  public record Imperfection(
      String place,
      int step,
      int mode,
      double amplitude,
      Optional<AnalysisDefinition> job,
      IntUnaryOperator source) {
    public Imperfection(String place, int step, int mode, double amplitude) {
      this(place, step, mode, amplitude, Optional.empty(), node -> node);
    }
  }

  /** A displacement at which a step ends. */
  public record DisplacementEnd(Dof dof, double value) {}

  /** Copies the collections. The maps keep their order, in which the loads are summed. */
  public StepDefinition {
    loads = Collections.unmodifiableMap(new LinkedHashMap<>(loads));
    supports = Collections.unmodifiableMap(new LinkedHashMap<>(supports));
    supportedSets = List.copyOf(supportedSets);
    renewed = Set.copyOf(renewed);
    imperfections = List.copyOf(imperfections);
    histories = List.copyOf(histories);
  }

  /** Returns a step without imperfections or requests for output, which removes no earlier load. */
  public static StepDefinition of(
      String place,
      Task task,
      Map<StepLoad, TimeVariation> loads,
      Map<LocalDof, Optional<TimeVariation>> supports) {
    return new StepDefinition(
        place, task, loads, supports, List.of(), Set.of(), List.of(), List.of(), Output.NONE);
  }

  StepDefinition with(List<Imperfection> others) {
    return new StepDefinition(
        place, task, loads, supports, supportedSets, renewed, others, histories, output);
  }

  /** Runs an action, and puts a place before the message of any fault that it finds. */
  public static <T> T at(String place, Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidModelException e) {
      throw new InvalidModelException(place + ": " + e.getMessage());
    }
  }
}
