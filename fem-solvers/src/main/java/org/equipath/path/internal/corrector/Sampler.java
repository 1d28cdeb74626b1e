package org.equipath.path.internal.corrector;

import java.util.Map;
import java.util.Optional;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;

/** Finds further equilibrium points inside a step, from the history at which that step began. */
public final class Sampler {
  /** Tighter than for a step, because a sample may lie next to a singular point. */
  private static final ConvergenceTest TEST = ConvergenceTest.relative(1e-9, 40);

  private final Evaluator evaluator;
  private final PathScaling scaling;
  private final Corrector corrector;
  private final Corrector newton;

  public Sampler(Evaluator evaluator, PathScaling scaling) {
    this.evaluator = evaluator;
    this.scaling = scaling;
    corrector = new Corrector(evaluator, scaling, TangentReuse.ACCELERATED, TEST);
    newton =
        new Corrector(evaluator, scaling, TangentReuse.NONE, ConvergenceTest.relative(1e-9, 12));
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public PathScaling scaling() {
    return scaling;
  }

  /** Returns the point where the plane through a guess, normal to a direction, cuts the path. */
  public Optional<ConvergedPoint> across(
      RecentPoints recent, double[] guess, double[] direction, double radius) {
    return near(recent, guess, Plane.normalTo(direction, scaling), radius)
        .map(point -> point.facing(direction, scaling));
  }

  public Optional<ConvergedPoint> near(
      RecentPoints recent, double[] guess, Constraint constraint, double radius) {
    // The factors at hand mostly do. Where they do not, the sample must not count as missing.
    Corrector.Task task = new Corrector.Task(recent, guess, constraint, radius, true);
    Optional<ConvergedPoint> point =
        evaluator.isSmooth() ? corrector.correct(task).point() : Optional.empty();
    return point.or(() -> newton.correct(task).point());
  }

  /** As {@link #across}, to the tolerance of an increment. */
  public Optional<ConvergedPoint> roughlyAcross(
      RecentPoints recent, double[] guess, double[] direction, double radius) {
    return roughlyNear(recent, guess, Plane.normalTo(direction, scaling), radius)
        .map(point -> point.facing(direction, scaling));
  }

  public Optional<ConvergedPoint> roughlyNear(
      RecentPoints recent, double[] guess, Constraint constraint, double radius) {
    return new Corrector(
            evaluator, scaling, TangentReuse.ACCELERATED, ConvergenceTest.relative(1e-7, 40))
        .correct(new Corrector.Task(recent, guess, constraint, radius, false))
        .point();
  }

  /** Returns whether the path cuts the plane through a guess within a distance of it. */
  public boolean passesNear(
      RecentPoints recent, double[] guess, double[] direction, double distance) {
    ConvergenceTest roughly =
        iteration -> {
          if (iteration.isAtRoundingLevel()
              || (iteration.number() > 1
                  && iteration.relativeCorrection() * scaling.filledUpTo(guess) < distance / 100)) {
            return ConvergenceTest.Verdict.CONVERGED;
          }
          return iteration.number() < 30
              ? ConvergenceTest.Verdict.CONTINUE
              : ConvergenceTest.Verdict.FAILED;
        };
    return new Corrector(evaluator, scaling, TangentReuse.ACCELERATED, roughly)
        .converges(
            new Corrector.Task(recent, guess, Plane.normalTo(direction, scaling), distance, true));
  }

  /** Returns whether a point is in equilibrium without any pins. */
  public boolean isBalanced(RecentPoints recent, ConvergedPoint point) {
    double load = scaling.loadUpTo(point.x()) * evaluator.units().work(evaluator.referenceLoad());
    Map<Integer, Double> pins = evaluator.restraints().pins();
    evaluator.restraints().pin(Map.of());
    boolean finite = evaluator.evaluate(recent.head().state(), point.x(), false);
    evaluator.restraints().pin(pins);
    return finite
        && (evaluator.units().work(evaluator.residual()) <= 1e-5 * load
            || evaluator.isAtRoundingLevel());
  }

  /** Returns the point at x as it is, whether or not it is in equilibrium. */
  public Optional<ConvergedPoint> linearizedAt(RecentPoints recent, double[] x) {
    return evaluator.evaluate(recent.head().state(), x, true)
        ? Optional.of(ConvergedPoint.at(x, evaluator, 1))
        : Optional.empty();
  }
}
