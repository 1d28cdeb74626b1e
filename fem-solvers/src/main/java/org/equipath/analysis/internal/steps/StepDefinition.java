package org.equipath.analysis.internal.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.output.History;
import org.equipath.analysis.internal.output.Output;
import org.equipath.model.Dof;
import org.equipath.problem.InvalidModelException;

/** One step: how it is solved, and what it changes about the loads and supports. */
public final class StepDefinition {
  /** What a step asks for. */
  public enum Kind {
    /** The state under the full load. */
    STATIC,
    /** The path, with the load as an unknown. */
    RIKS,
    /** Buckling factors and their modes. */
    BUCKLE
  }

  /** The state from which a buckling step starts. */
  public enum Base {
    /** That of the last static step; if that was linear, its stress on the undeformed shape. */
    STRESSED,
    /** That of the last static step, with its displacements even if it was linear. */
    DEFORMED,
    /** The structure at rest. */
    UNLOADED
  }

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

  /** Where the step is defined, for messages. */
  public final String place;

  public Kind kind = Kind.STATIC;
  public boolean largeDisplacements;

  /** Whether the step keeps to stable states, unless the options name a method. */
  public boolean isStabilized;

  public OptionalDouble firstIncrement = OptionalDouble.empty();
  public OptionalDouble largestIncrement = OptionalDouble.empty();
  public OptionalDouble finalLoad = OptionalDouble.empty();
  public Optional<DisplacementEnd> finalDisplacement = Optional.empty();

  /** Ends a RIKS step that has no other end. */
  public OptionalInt incrementCount = OptionalInt.empty();

  public Output output = Output.NONE;
  public final List<History> histories = new ArrayList<>();

  /** The sets that its supports name. */
  public final List<String> supportedSets = new ArrayList<>();

  public int bucklingModes;
  public Base base = Base.STRESSED;
  public NegativeFactors negativeFactors = NegativeFactors.IGNORED;

  /** Whether the step is solved even if it changes no load, as an initial stress asks. */
  public boolean mayRest;

  /** Whether its only loads are the forces in pre-tension sections. */
  public boolean onlyTightens;

  /** Times from 0 to 1 at which the path is to have a point. */
  public final Set<Double> timePoints = new TreeSet<>();

  public final Map<Load, TimeVariation> loads = new LinkedHashMap<>();

  /** Empty for a DOF that is held where it is. */
  public final Map<LocalDof, Optional<TimeVariation>> supports = new LinkedHashMap<>();

  /** The keywords that have OP=NEW. */
  public final Set<String> renewed = new HashSet<>();

  /** The imperfections that begin with this step. They stay in the later ones. */
  public final List<Imperfection> imperfections = new ArrayList<>();

  public StepDefinition(String place) {
    this.place = place;
  }

  /** Takes the parts of a whole step. */
  public StepDefinition(
      String place,
      Task task,
      Map<Load, TimeVariation> loads,
      Map<LocalDof, Optional<TimeVariation>> supports,
      List<String> supportedSets,
      Set<String> renewed,
      List<Imperfection> imperfections,
      List<History> histories,
      Output output) {
    this(place);
    this.loads.putAll(loads);
    this.supports.putAll(supports);
    this.supportedSets.addAll(supportedSets);
    this.renewed.addAll(renewed);
    this.imperfections.addAll(imperfections);
    this.histories.addAll(histories);
    this.output = output;
    kind = task.match(this::take, this::take);
  }

  /** Returns a step without imperfections or requests for output, which removes no earlier load. */
  public static StepDefinition of(
      String place,
      Task task,
      Map<Load, TimeVariation> loads,
      Map<LocalDof, Optional<TimeVariation>> supports) {
    return new StepDefinition(
        place, task, loads, supports, List.of(), Set.of(), List.of(), List.of(), Output.NONE);
  }

  private Kind take(StaticTask task) {
    largeDisplacements = task.needsLargeDisplacements();
    isStabilized = task.is(StaticTask.Flag.STABILIZED);
    mayRest = task.is(StaticTask.Flag.MAY_REST);
    onlyTightens = task.is(StaticTask.Flag.ONLY_TIGHTENS);
    firstIncrement = task.firstIncrement();
    largestIncrement = task.largestIncrement();
    incrementCount = task.incrementCount();
    finalLoad = task.finalLoad();
    finalDisplacement = task.finalDisplacement();
    timePoints.addAll(task.timePoints());
    return task.is(StaticTask.Flag.RIKS) ? Kind.RIKS : Kind.STATIC;
  }

  private Kind take(BucklingTask task) {
    bucklingModes = task.modes();
    base = Base.valueOf(task.base().name());
    negativeFactors = task.negativeFactors();
    return Kind.BUCKLE;
  }

  public Task task() {
    if (isBuckling()) {
      return new BucklingTask(
          bucklingModes, BucklingTask.Base.valueOf(base.name()), negativeFactors);
    }
    Set<StaticTask.Flag> flags = new HashSet<>();
    Map.of(
            StaticTask.Flag.RIKS,
            kind == Kind.RIKS,
            StaticTask.Flag.LARGE_DISPLACEMENTS,
            largeDisplacements,
            StaticTask.Flag.STABILIZED,
            isStabilized,
            StaticTask.Flag.MAY_REST,
            mayRest,
            StaticTask.Flag.ONLY_TIGHTENS,
            onlyTightens)
        .forEach(
            (flag, isSet) -> {
              if (isSet) {
                flags.add(flag);
              }
            });
    return new StaticTask(
        flags,
        firstIncrement,
        largestIncrement,
        incrementCount,
        finalLoad,
        finalDisplacement,
        List.copyOf(timePoints));
  }

  public String place() {
    return place;
  }

  public Map<Load, TimeVariation> loads() {
    return loads;
  }

  public Map<LocalDof, Optional<TimeVariation>> supports() {
    return supports;
  }

  public List<String> supportedSets() {
    return supportedSets;
  }

  public Set<String> renewed() {
    return renewed;
  }

  public List<Imperfection> imperfections() {
    return imperfections;
  }

  public List<History> histories() {
    return histories;
  }

  public Output output() {
    return output;
  }

  public boolean isBuckling() {
    return kind == Kind.BUCKLE;
  }

  public boolean hasEnd() {
    return finalLoad.isPresent() || finalDisplacement.isPresent();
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
