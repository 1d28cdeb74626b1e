package org.equipath.analysis;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.equipath.analysis.internal.output.Output;
import org.equipath.analysis.internal.steps.BucklingTask;
import org.equipath.analysis.internal.steps.LocalDof;
import org.equipath.analysis.internal.steps.NegativeFactors;
import org.equipath.analysis.internal.steps.StaticTask;
import org.equipath.analysis.internal.steps.StaticTask.Flag;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.StepDefinition.Imperfection;
import org.equipath.analysis.internal.steps.StepLoad;
import org.equipath.analysis.internal.steps.Task;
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
  /** The number of buckling modes, or 0 for a static step. */
  private final int modes;

  private final Set<Flag> flags = EnumSet.of(Flag.LARGE_DISPLACEMENTS);
  private final Map<StepLoad, TimeVariation> loads = new LinkedHashMap<>();
  private final Map<LocalDof, Optional<TimeVariation>> supports = new LinkedHashMap<>();
  private final Set<String> renewed = new HashSet<>();

  /** Each takes the place of the step, which is known only once it is part of an analysis. */
  private final List<Function<String, Imperfection>> imperfections = new ArrayList<>();

  private OptionalDouble finalLoad = OptionalDouble.empty();
  private Optional<StepDefinition.DisplacementEnd> finalDisplacement = Optional.empty();

  private AnalysisStep(int modes, Flag... given) {
    this.modes = modes;
    flags.addAll(List.of(given));
  }

  /** Returns a step that ends at its full load, as {@code *STATIC} does. */
  public static AnalysisStep toFullLoad() {
    return new AnalysisStep(0).untilLoad(1);
  }

  /** Returns a step whose load is an unknown, as in {@code *STATIC, RIKS}. */
  public static AnalysisStep riks() {
    return new AnalysisStep(0, Flag.RIKS);
  }

  /** Returns a step that finds the lowest buckling factors, as {@code *BUCKLE} does. */
  public static AnalysisStep buckle(int modes) {
    requirePositive("the number of buckling modes", modes);
    return new AnalysisStep(modes);
  }

  /** Sets a force or moment of fixed direction. Within a step, those on one DOF add up. */
  public AnalysisStep load(int node, Field field, double value) {
    return add(new StepLoad.Concentrated("CLOAD", LocalDof.global(node, field)), value);
  }

  /**
   * Sets a load that follows the nodes. A later step changes it by naming an equal element.
   *
   * @param unitLoad an element without history, whose forces are the load of magnitude 1
   */
  public AnalysisStep followerLoad(Element unitLoad, double magnitude, int... nodes) {
    return add(
        new StepLoad.Follower("DLOAD", unitLoad, Arrays.stream(nodes).boxed().toList()), magnitude);
  }

  /** Holds fields of a node where the step finds them. */
  public AnalysisStep fix(int node, Field... fields) {
    for (Field field : fields) {
      supports.put(LocalDof.global(node, field), Optional.empty());
    }
    return this;
  }

  /** Moves a DOF to a value. */
  public AnalysisStep prescribe(int node, Field field, double value) {
    supports.put(LocalDof.global(node, field), Optional.of(TimeVariation.to(value)));
    return this;
  }

  /** Takes away the loads of earlier steps, as {@code OP=NEW} does. */
  public AnalysisStep removeEarlierLoads() {
    renewed.addAll(List.of("CLOAD", "DLOAD"));
    return this;
  }

  /** Takes away the supports of earlier steps. Those of the structure stay. */
  public AnalysisStep removeEarlierSupports() {
    renewed.add(StepDefinition.SUPPORTS);
    return this;
  }

  /** Uses the {@link Element#linearized} elements, as a step without {@code NLGEOM} does. */
  public AnalysisStep smallDisplacements() {
    flags.remove(Flag.LARGE_DISPLACEMENTS);
    return this;
  }

  /** Keeps to stable states, as {@code *STATIC, STABILIZE} does. See {@link PathTracer#stable}. */
  public AnalysisStep stabilized() {
    flags.add(Flag.STABILIZED);
    return this;
  }

  /** Moves the nodes by a mode of an earlier buckling step, both counted from 1, from here on. */
  public AnalysisStep imperfection(int bucklingStep, int mode, double amplitude) {
    requirePositive("the number of the mode", mode);
    imperfections.add(place -> new Imperfection(place, bucklingStep, mode, amplitude));
    return this;
  }

  /** Ends the step exactly at a load factor. */
  public AnalysisStep untilLoad(double loadFactor) {
    finalLoad = OptionalDouble.of(loadFactor);
    return this;
  }

  /** Ends the step exactly where a DOF has a value, unless it reaches its final load before. */
  public AnalysisStep untilDisplacement(int node, Field field, double value) {
    finalDisplacement =
        Optional.of(new StepDefinition.DisplacementEnd(new Dof(node, field), value));
    return this;
  }

  private AnalysisStep add(StepLoad load, double magnitude) {
    loads.merge(load, TimeVariation.to(magnitude), TimeVariation::plus);
    return this;
  }

  /** Returns the definition of this step as the one that follows others. */
  StepDefinition after(List<StepDefinition> earlier) {
    String place = "step " + (earlier.size() + 1);
    StaticTask path =
        new StaticTask(
            flags,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalInt.empty(),
            finalLoad,
            finalDisplacement,
            List.of());
    if (modes > 0 && path.hasEnd()) {
      throw new InvalidModelException(place + ": a buckling step has no path to end");
    }
    List<Imperfection> placed = imperfections.stream().map(one -> one.apply(place)).toList();
    for (Imperfection imperfection : placed) {
      int source = imperfection.step();
      if (source < 1 || source > earlier.size() || earlier.get(source - 1).task().modes() == 0) {
        throw new InvalidModelException(
            place
                + ": the imperfection needs an earlier buckling step, and step "
                + source
                + " is none");
      }
    }
    Task task =
        modes == 0
            ? path
            : new BucklingTask(modes, BucklingTask.Base.STRESSED, NegativeFactors.IGNORED);
    return new StepDefinition(
        place, task, loads, supports, List.of(), renewed, placed, List.of(), Output.NONE);
  }
}
