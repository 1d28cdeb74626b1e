package org.equipath.analysis;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;
import org.equipath.path.PathTracer;
import org.equipath.problem.InvalidModelException;

/**
 * Collects one step of an {@link Analysis}, as a {@link ModelBuilder} collects a model: each method
 * changes the step and returns it.
 *
 * <p>Loads and supports carry over from the step before, unless this one gives them a new value.
 * They move from the old to the new value as the load factor goes from 0 to 1. Those of a buckling
 * step come on top of the old ones, and end with it. Displacements are large by default.
 */
public final class AnalysisStep {
  private final StepDefinition.Kind kind;
  private final List<Consumer<StepDefinition>> changes = new ArrayList<>();

  private AnalysisStep(StepDefinition.Kind kind) {
    this.kind = kind;
  }

  /** Returns a step that ends at its full load, as {@code *STATIC} does. */
  public static AnalysisStep toFullLoad() {
    return new AnalysisStep(StepDefinition.Kind.STATIC).untilLoad(1);
  }

  /** Returns a step whose load is an unknown, as in {@code *STATIC, RIKS}. */
  public static AnalysisStep riks() {
    return new AnalysisStep(StepDefinition.Kind.RIKS);
  }

  /** Returns a step that finds the lowest buckling factors, as {@code *BUCKLE} does. */
  public static AnalysisStep buckle(int modes) {
    requirePositive("the number of buckling modes", modes);
    return new AnalysisStep(StepDefinition.Kind.BUCKLE).change(step -> step.bucklingModes = modes);
  }

  /** Sets a force or moment of fixed direction. Within a step, those on one DOF add up. */
  public AnalysisStep load(int node, Field field, double value) {
    return add(new Load.Concentrated("CLOAD", LocalDof.global(node, field)), value);
  }

  /**
   * Sets a load that follows the nodes. A later step changes it by naming an equal element.
   *
   * @param unitLoad an element without history, whose forces are the load of magnitude 1
   */
  public AnalysisStep followerLoad(Element unitLoad, double magnitude, int... nodes) {
    return add(
        new Load.Follower("DLOAD", unitLoad, Arrays.stream(nodes).boxed().toList()), magnitude);
  }

  /** Holds fields of a node where the step finds them. */
  public AnalysisStep fix(int node, Field... fields) {
    for (Field field : fields) {
      change(step -> step.supports.put(LocalDof.global(node, field), Optional.empty()));
    }
    return this;
  }

  /** Moves a DOF to a value. */
  public AnalysisStep prescribe(int node, Field field, double value) {
    return change(
        step ->
            step.supports.put(LocalDof.global(node, field), Optional.of(TimeVariation.to(value))));
  }

  /** Takes away the loads of earlier steps, as {@code OP=NEW} does. */
  public AnalysisStep removeEarlierLoads() {
    return change(step -> step.renewed.addAll(List.of("CLOAD", "DLOAD")));
  }

  /** Takes away the supports of earlier steps. Those of the structure stay. */
  public AnalysisStep removeEarlierSupports() {
    return change(step -> step.renewed.add("BOUNDARY"));
  }

  /** Uses the {@link Element#linearized} elements, as a step without {@code NLGEOM} does. */
  public AnalysisStep smallDisplacements() {
    return change(step -> step.largeDisplacements = false);
  }

  /** Keeps to stable states, as {@code *STATIC, STABILIZE} does. See {@link PathTracer#stable}. */
  public AnalysisStep stabilized() {
    return change(step -> step.isStabilized = true);
  }

  /** Moves the nodes by a mode of an earlier buckling step, both counted from 1, from here on. */
  public AnalysisStep imperfection(int bucklingStep, int mode, double amplitude) {
    requirePositive("the number of the mode", mode);
    return change(
        step ->
            step.imperfections.add(
                new StepDefinition.Imperfection(step.place, bucklingStep, mode, amplitude)));
  }

  /** Ends the step exactly at a load factor. */
  public AnalysisStep untilLoad(double loadFactor) {
    return change(step -> step.finalLoad = OptionalDouble.of(loadFactor));
  }

  /** Ends the step exactly where a DOF has a value, unless it reaches its final load before. */
  public AnalysisStep untilDisplacement(int node, Field field, double value) {
    StepDefinition.DisplacementEnd end =
        new StepDefinition.DisplacementEnd(new Dof(node, field), value);
    return change(step -> step.finalDisplacement = Optional.of(end));
  }

  private AnalysisStep add(Load load, double magnitude) {
    return change(step -> step.loads.merge(load, TimeVariation.to(magnitude), TimeVariation::plus));
  }

  private AnalysisStep change(Consumer<StepDefinition> change) {
    changes.add(change);
    return this;
  }

  /** Returns the definition of this step as the one that follows others. */
  StepDefinition after(List<StepDefinition> earlier) {
    StepDefinition step = new StepDefinition("step " + (earlier.size() + 1));
    step.kind = kind;
    step.largeDisplacements = true;
    changes.forEach(change -> change.accept(step));
    if (step.isBuckling() && step.hasEnd()) {
      throw new InvalidModelException(step.place + ": a buckling step has no path to end");
    }
    for (StepDefinition.Imperfection imperfection : step.imperfections) {
      int source = imperfection.step();
      if (source < 1 || source > earlier.size() || !earlier.get(source - 1).isBuckling()) {
        throw new InvalidModelException(
            step.place
                + ": the imperfection needs an earlier buckling step, and step "
                + source
                + " is none");
      }
    }
    return step;
  }
}
