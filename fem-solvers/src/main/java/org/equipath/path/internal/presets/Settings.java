package org.equipath.path.internal.presets;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equipath.linear.LinearSolver;
import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.PathPoint;
import org.equipath.path.PathTracer;
import org.equipath.path.Predictor;
import org.equipath.path.StepSizeRule;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.points.EndConditions;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PointObserver;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.policies.BranchPolicy;
import org.equipath.path.internal.stepping.Corrector;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Choices;

/**
 * The choices behind a tracer, at first those of the default method. Immutable. {@link PathTracer}
 * documents and checks those that a user can make.
 */
public final class Settings extends Choices<Settings> {
  /** What is done about unstable states. */
  enum Stability {
    /** The path is followed through them. */
    IGNORED,
    /** It is followed until it stops gaining load. Then the rest is as with {@link #KEPT}. */
    KEPT_IF_LOST,
    /** The structure leaves them at once. */
    KEPT
  }

  Measure measure = Measure.RELATIVE;
  Gauge control = Gauge.LOAD_FACTOR;
  double psi = 1;
  Predictor predictor = Predictor.polynomial();
  Constraint constraint = Constraint.normalPlane();
  TangentReuse reuse = TangentReuse.ACCELERATED;
  ConvergenceTest test = ConvergenceTest.relative(Corrector.TOLERANCE, Corrector.MOST_ITERATIONS);
  StepSizeRule stepSize = StepSizeRule.adaptive();
  LinearSolver solver = LinearSolver.builtin();
  OptionalDouble firstIncrement = OptionalDouble.empty();
  double maxLoadIncrement = Double.POSITIVE_INFINITY;
  boolean startsBackward;
  boolean isLinear;

  boolean locatesCriticalPoints = true;
  int branch;
  BranchPolicy.Ramp ramp = BranchPolicy.Ramp.NEVER;
  Stability stability = Stability.IGNORED;

  List<Target> targets = List.of();
  List<Predicate<PathPoint>> stopRules = List.of();
  int lastCriticalPoint;
  OptionalInt maxSteps = OptionalInt.empty();
  int pointsBeforeCollapse = Integer.MAX_VALUE;
  List<LocatedPoint> junctions = List.of();

  List<Consumer<PathPoint>> listeners = List.of();
  PointObserver observer = (located, index, path) -> {};

  Settings() {}

  public static Settings of(Configured<?> tracer) {
    return tracer.settings;
  }

  /** Returns a tracer with other settings. */
  public static <T> T change(Configured<T> tracer, UnaryOperator<Settings> change) {
    return tracer.factory.apply(change.apply(tracer.settings));
  }

  public Settings withPredictor(Predictor other) {
    return changed(s -> s.predictor = other);
  }

  public Settings withConstraint(Constraint other) {
    return changed(s -> s.constraint = other);
  }

  public Settings withTangentReuse(TangentReuse other) {
    return changed(s -> s.reuse = other);
  }

  public Settings withConvergenceTest(ConvergenceTest other) {
    return changed(s -> s.test = other);
  }

  public Settings withStepSizeRule(StepSizeRule other) {
    return changed(s -> s.stepSize = other);
  }

  public Settings withLinearSolver(LinearSolver other) {
    return changed(s -> s.solver = other);
  }

  public Settings withPsi(double weight) {
    return changed(s -> s.psi = weight);
  }

  public Settings withFirstIncrement(double increment) {
    return changed(s -> s.firstIncrement = OptionalDouble.of(increment));
  }

  public Settings withMaxLoadIncrement(double increment) {
    return changed(s -> s.maxLoadIncrement = increment);
  }

  /**
   * Takes the first and the largest increment of load that a step suggests, where the method has a
   * use for them and none is set. Under load control, a first increment that is set is the largest.
   */
  public Settings withSuggestedIncrements(OptionalDouble first, OptionalDouble largest) {
    boolean isByLoad = control.equals(Gauge.LOAD_FACTOR) && firstIncrement.isEmpty();
    boolean isBounded = isGuarded() || (measure == Measure.CONTROL && isByLoad);
    Settings begun = isByLoad ? changed(s -> s.firstIncrement = first) : this;
    return isBounded && largest.isPresent() && Double.isInfinite(maxLoadIncrement)
        ? begun.withMaxLoadIncrement(largest.getAsDouble())
        : begun;
  }

  public Settings startingBackward() {
    return changed(s -> s.startsBackward = true);
  }

  public Settings withCriticalPoints(boolean locate) {
    return changed(s -> s.locatesCriticalPoints = locate);
  }

  public Settings withBranch(int bifurcation) {
    return withCriticalPoints(true).changed(s -> s.branch = bifurcation);
  }

  public Settings withLoadRamp() {
    return changed(s -> s.ramp = BranchPolicy.Ramp.ALWAYS);
  }

  /**
   * Lets a path that is to end at a load leave its branch for it, unless the method has no guards.
   * If it {@code mustArrive}, it also turns to the stable method when it is stuck. If not, it only
   * takes the branch on which the load goes on from a stable state.
   */
  public Settings divertingToLoad(boolean mustArrive) {
    if (!isGuarded() || stability != Stability.IGNORED) {
      return this;
    }
    if (mustArrive) {
      return changed(s -> s.stability = Stability.KEPT_IF_LOST);
    }
    return ramp == BranchPolicy.Ramp.NEVER
        ? changed(s -> s.ramp = BranchPolicy.Ramp.FROM_STABLE_STATES)
        : this;
  }

  public Settings withTarget(Target target) {
    return changed(s -> s.targets = plus(targets, target));
  }

  public Settings until(Predicate<PathPoint> stopRule) {
    return changed(s -> s.stopRules = plus(stopRules, stopRule));
  }

  public Settings untilCriticalPoint(int count) {
    return withCriticalPoints(true).changed(s -> s.lastCriticalPoint = count);
  }

  public Settings withMaxSteps(int steps) {
    return changed(s -> s.maxSteps = OptionalInt.of(steps));
  }

  /** After so many points, a path that has yielded also ends where its load is half the peak. */
  public Settings untilCollapseAfter(int points) {
    return changed(s -> s.pointsBeforeCollapse = points);
  }

  /** Ends a branch on any of these bifurcations. */
  public Settings endingAt(List<LocatedPoint> bifurcations) {
    return changed(s -> s.junctions = bifurcations);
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

  public Settings withListener(Consumer<PathPoint> listener) {
    return changed(s -> s.listeners = plus(listeners, listener));
  }

  public Settings withObserver(PointObserver other) {
    return changed(s -> s.observer = other);
  }

  /** Returns the settings of a trial, whose points nobody is to see. */
  public Settings withoutListeners() {
    return changed(s -> s.listeners = List.of()).withObserver((located, index, path) -> {});
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  boolean isGuarded() {
    return measure == Measure.RELATIVE;
  }

  /** Returns whether the method promises no particular points, so that one solve may replace it. */
  public boolean choosesItsPoints() {
    return isGuarded();
  }

  /** Returns whether the method may choose to start with a falling load. */
  public boolean mayStartBackward() {
    return isGuarded() && firstIncrement.orElse(1) > 0;
  }

  public boolean keepsToStableStates() {
    return stability == Stability.KEPT;
  }

  /** Returns whether the problem is known to be linear. */
  public boolean isLinear() {
    return isLinear;
  }

  public LinearSolver solver() {
    return solver;
  }

  public int branch() {
    return branch;
  }

  public EndConditions ends() {
    return new EndConditions(targets, stopRules, lastCriticalPoint, maxSteps, pointsBeforeCollapse);
  }

  public List<Consumer<PathPoint>> listeners() {
    return listeners;
  }

  public PointObserver observer() {
    return observer;
  }

  /** Returns the gauges that control, sample or end the path. */
  public List<Gauge> gauges() {
    return Stream.concat(Stream.of(control), targets.stream().map(Target::gauge)).toList();
  }

  public boolean readsUnknowns() {
    return !gauges().stream().allMatch(Gauge.LOAD_FACTOR::equals);
  }
}
