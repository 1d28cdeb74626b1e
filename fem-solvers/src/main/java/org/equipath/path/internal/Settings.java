package org.equipath.path.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equipath.linear.LinearSolver;
import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.PathPoint;
import org.equipath.path.PathTracer;
import org.equipath.path.Predictor;
import org.equipath.path.StepSizeRule;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.branching.Departure;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Choices;
import org.jspecify.annotations.Nullable;

/** The choices behind a tracer, with those of the default method. */
public final class Settings extends Choices<Settings> {
  /** How the length of a step is measured, and with it how the path is begun. */
  public enum Measure {
    /** Relative to the extent of the path so far. Steps that may have left the path fail. */
    RELATIVE,
    /** ΔuᵀΔu + ψ Δλ² FᵀF, after a first step under load control. */
    PAPER,
    /** The change of the control gauge. */
    CONTROL
  }

  /**
   * Where the load would turn back at a bifurcation, when to take the branch on which it goes on.
   */
  public enum Ramp {
    NEVER,
    FROM_STABLE_STATES,
    ALWAYS
  }

  /** What is done about unstable states. */
  public enum Stability {
    /** The path is followed through them. */
    IGNORED,
    /** It is followed until it stops gaining load. Then the rest is as with {@link #KEPT}. */
    KEPT_IF_LOST,
    /** The structure leaves them at once. */
    KEPT
  }

  private static @Nullable Function<PathTracer, Settings> unwrap;
  private static @Nullable Function<Settings, PathTracer> wrap;

  public Measure measure = Measure.RELATIVE;
  public Gauge control = Gauge.LOAD_FACTOR;
  public double psi = 1;
  public Predictor predictor = Predictor.polynomial();
  public Constraint constraint = Constraint.normalPlane();
  public TangentReuse reuse = TangentReuse.ACCELERATED;
  public ConvergenceTest test = ConvergenceTest.relative(1e-7, 40);
  public StepSizeRule stepSize = StepSizeRule.adaptive();
  public LinearSolver solver = LinearSolver.builtin();
  public OptionalDouble firstIncrement = OptionalDouble.empty();
  public double maxLoadIncrement = Double.POSITIVE_INFINITY;
  public OptionalInt maxSteps = OptionalInt.empty();

  /**
   * After so many increments, a path that yields also ends where its load is below half the peak.
   */
  public int incrementsToCollapse = Integer.MAX_VALUE;

  public boolean locatesCriticalPoints = true;
  public Ramp ramp = Ramp.NEVER;
  public Stability stability = Stability.IGNORED;
  public boolean startsBackward;

  /** Whether the problem is known to be linear, so that its range need not be probed. */
  public boolean isLinear;

  public int branch;
  public int lastCriticalPoint;

  /** Sees each point that is published, with what the tracer knows there. */
  public interface Observer {
    void see(LocatedPoint located, int index, Map<Integer, Double> pins, PathScaling scaling);
  }

  public Observer observer = (located, index, pins, scaling) -> {};

  /** Set for a branch, which begins at a bifurcation and not at the start. */
  public @Nullable Departure departure;

  public List<Target> targets = List.of();
  public List<Predicate<PathPoint>> stopRules = List.of();
  public List<Consumer<PathPoint>> listeners = List.of();

  /** Lets an analysis read a tracer without getters that would be public for good. */
  public static void setAccess(
      Function<PathTracer, Settings> settingsOf, Function<Settings, PathTracer> tracerOf) {
    unwrap = settingsOf;
    wrap = tracerOf;
  }

  public static Settings of(PathTracer tracer) {
    return requireNonNull(unwrap).apply(tracer);
  }

  public PathTracer tracer() {
    return requireNonNull(wrap).apply(this);
  }

  /** Returns the method alone: no ends, no sampled readings and no branch. */
  public Settings withoutEnds() {
    return changed(
        s -> {
          s.targets = List.of();
          s.stopRules = List.of();
          s.lastCriticalPoint = 0;
          s.branch = 0;
        });
  }

  /** Returns whether increments that may have left the path are rejected. */
  public boolean isGuarded() {
    return measure == Measure.RELATIVE;
  }

  /** Returns the gauges that control, sample or end the path. */
  public List<Gauge> gauges() {
    return Stream.concat(Stream.of(control), targets.stream().map(Target::gauge)).toList();
  }

  public boolean readsUnknowns() {
    return !gauges().stream().allMatch(Gauge.LOAD_FACTOR::equals);
  }

  public boolean hasEnd() {
    return lastCriticalPoint > 0
        || !stopRules.isEmpty()
        || targets.stream().anyMatch(target -> target.endingCrossing() != Target.NEVER_ENDS);
  }
}
