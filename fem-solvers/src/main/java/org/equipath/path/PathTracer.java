package org.equipath.path;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.equipath.linear.LinearSolver;
import org.equipath.path.internal.Tracing;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.presets.Configured;
import org.equipath.path.internal.presets.Presets;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * A method of path following, with its ends. Immutable: each {@code with} and {@code until} returns
 * a changed copy. Of several ends, the first that is reached counts.
 *
 * <pre>{@code
 * PathResult path = PathTracer.auto().untilLoad(2.5).trace(model);
 * }</pre>
 */
public final class PathTracer extends Configured<PathTracer> {
  private PathTracer(Settings settings) {
    super(settings, PathTracer::new);
  }

  /**
   * Returns the default method, which needs no tuning and locates critical points.
   *
   * <p>With no end and no cap on steps, it stops when a displacement is as large as the model. If
   * its ends can be reached only with a falling load, it starts that way.
   */
  public static PathTracer auto() {
    return new PathTracer(Presets.auto());
  }

  /**
   * Returns the method that shows what a test rig would: the load only moves one way, and only
   * stable states are kept. At a bifurcation it takes a stable branch. Where there is none, and at
   * a limit point, the structure jumps at constant load to the stable state in which it comes to
   * rest.
   */
  public static PathTracer stable() {
    return new PathTracer(Presets.stable());
  }

  /** Returns the paper's algorithm, with ψ = 1. Its first increment sets the longest step. */
  public static PathTracer kadapa() {
    return new PathTracer(Presets.kadapa());
  }

  /** Returns the paper's algorithm with the tangent predictor and Crisfield's constraint. */
  public static PathTracer crisfield() {
    return new PathTracer(Presets.crisfield());
  }

  /** Returns the paper's algorithm with the tangent predictor and Riks's constraint. */
  public static PathTracer riks() {
    return new PathTracer(Presets.riks());
  }

  /** Returns Newton's method in equal steps of load. It fails or jumps at a limit point. */
  public static PathTracer loadControl() {
    return displacementControl(Gauge.LOAD_FACTOR);
  }

  /** Returns Newton's method in equal steps of a gauge. It fails or jumps at a snap-back. */
  public static PathTracer displacementControl(Gauge control) {
    requireMoving(control);
    return new PathTracer(Presets.control(control));
  }

  /** Swaps the predictor. */
  public PathTracer withPredictor(Predictor predictor) {
    return changed(s -> s.withPredictor(predictor));
  }

  /** Swaps the constraint. */
  public PathTracer withConstraint(Constraint constraint) {
    return changed(s -> s.withConstraint(constraint));
  }

  /** Swaps the reuse of factorizations. */
  public PathTracer withTangentReuse(TangentReuse reuse) {
    return changed(s -> s.withTangentReuse(reuse));
  }

  /** Swaps the convergence test. */
  public PathTracer withConvergenceTest(ConvergenceTest test) {
    return changed(s -> s.withConvergenceTest(test));
  }

  /** Swaps the rule that sizes steps. */
  public PathTracer withStepSizeRule(StepSizeRule rule) {
    return changed(s -> s.withStepSizeRule(rule));
  }

  /** Swaps the linear solver. */
  public PathTracer withLinearSolver(LinearSolver solver) {
    return changed(s -> s.withLinearSolver(solver));
  }

  /** Adds a listener, which is handed each point as it is read. */
  public PathTracer withListener(Consumer<PathPoint> listener) {
    return changed(s -> s.withListener(listener));
  }

  /**
   * Sets the first change of the load factor, or of the gauge under displacement control. Its sign
   * sets the direction. {@link #auto()} takes a smaller one where this is too large.
   */
  public PathTracer withFirstIncrement(double increment) {
    requirePositive("the size of the first increment", Math.abs(increment));
    return changed(s -> s.withFirstIncrement(increment));
  }

  /** Limits the change of the load factor in a step. The paper's algorithm has no such limit. */
  public PathTracer withMaxLoadIncrement(double increment) {
    requirePositive("the largest increment", increment);
    return changed(s -> s.withMaxLoadIncrement(increment));
  }

  /** Sets ψ in the paper's arc length, Δs² = ΔuᵀΔu + ψ Δλ² FᵀF. Other methods have no ψ. */
  public PathTracer withPsi(double psi) {
    if (!(psi >= 0 && Double.isFinite(psi))) {
      throw new InvalidModelException("psi must be zero or positive, but is " + psi);
    }
    return changed(s -> s.withPsi(psi));
  }

  /** Caps the attempted steps. The default is 1,000 without an end, and 100,000 with one. */
  public PathTracer withMaxSteps(int steps) {
    requirePositive("the cap on steps", steps);
    return changed(s -> s.withMaxSteps(steps));
  }

  /** Sets whether limit points and bifurcations are located and become points of the path. */
  public PathTracer withCriticalPoints(boolean locate) {
    return changed(s -> s.withCriticalPoints(locate));
  }

  /**
   * Leaves the path at its Nth bifurcation, counted from 1. The branch is entered on the side where
   * the largest entry of the mode grows; −N takes the other side.
   */
  public PathTracer withBranch(int bifurcation) {
    requirePositive("the number of the bifurcation", Math.abs(bifurcation));
    return changed(s -> s.withBranch(bifurcation));
  }

  /**
   * Keeps the load going where the path would turn back at a bifurcation, by taking the other
   * branch. So a buckled structure that is unloaded straightens, and does not buckle the other way.
   */
  public PathTracer withLoadRamp() {
    return changed(Settings::withLoadRamp);
  }

  /** Puts a point exactly on each crossing of these load factors. */
  public PathTracer withPointsAtLoads(double... loadFactors) {
    PathTracer tracer = this;
    for (double loadFactor : loadFactors) {
      tracer = tracer.withTarget(Gauge.LOAD_FACTOR, loadFactor, Target.NEVER_ENDS);
    }
    return tracer;
  }

  /** Ends exactly where the load factor first has this value. */
  public PathTracer untilLoad(double loadFactor) {
    return until(Gauge.LOAD_FACTOR, loadFactor);
  }

  /** Ends exactly where a gauge first has this value. The starting state does not count. */
  public PathTracer until(Gauge gauge, double value) {
    return until(gauge, value, 1);
  }

  /** Ends exactly where a gauge has this value for the Nth time, counted from 1. */
  public PathTracer until(Gauge gauge, double value, int crossing) {
    requirePositive("the number of the crossing", crossing);
    return withTarget(gauge, value, crossing);
  }

  /** Ends at the first point, after the starting state, that a rule accepts. */
  public PathTracer until(Predicate<PathPoint> stopRule) {
    return changed(s -> s.until(stopRule));
  }

  /** Ends exactly on the Nth limit point or bifurcation, counted from 1. */
  public PathTracer untilCriticalPoint(int count) {
    requirePositive("the number of the critical point", count);
    return changed(s -> s.untilCriticalPoint(count));
  }

  /**
   * Traces the whole path.
   *
   * @throws InvalidModelException if the problem has no load, or is free to move at its start
   */
  public PathResult trace(Problem problem) {
    try (Warnings warnings = Warnings.collect();
        PathIterator path = start(problem)) {
      return new PathResult(path, warnings);
    }
  }

  /**
   * Checks the problem, and returns its path to be computed point by point.
   *
   * @throws InvalidModelException if the problem has no load, or is free to move at its start
   */
  public PathIterator start(Problem problem) {
    return Tracing.start(problem, Settings.of(this));
  }

  private PathTracer withTarget(Gauge gauge, double value, int endingCrossing) {
    requireMoving(gauge);
    if (!Double.isFinite(value)) {
      throw new InvalidModelException(gauge.name() + " cannot reach " + value);
    }
    return changed(s -> s.withTarget(new Target(gauge, value, endingCrossing)));
  }

  private static void requireMoving(Gauge gauge) {
    if (gauge.isConstant()) {
      throw new InvalidModelException(
          gauge.name() + " is held fixed, so it can neither control nor end a path");
    }
  }

  private PathTracer changed(UnaryOperator<Settings> change) {
    return Settings.change(this, change);
  }
}
