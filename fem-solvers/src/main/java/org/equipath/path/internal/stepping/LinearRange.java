package org.equipath.path.internal.stepping;

import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Units;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.yielding.PlasticFlow;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/** Estimates the change of the load factor over which the response stays roughly linear. */
public final class LinearRange {
  /** The range ends at the latest when the motion is this share of the model's size. */
  private static final double LARGE_MOTION = 0.2;

  private LinearRange() {}

  /** Returns the extent to begin with. The evaluator must be linearized at the point. */
  public static PathScaling at(ConvergedPoint point, Evaluator evaluator) {
    Units units = evaluator.units();
    double[] direction = evaluator.loadDirection();
    double speed = units.size(direction);
    double range = Math.min(LARGE_MOTION / speed, bucklingLoad(evaluator, point.state()));
    if (!Double.isFinite(range)) {
      range = 1;
    }
    if (evaluator.problem().plasticStrains(point.state()).length > 0) {
      range = untilYield(point, evaluator, range);
    }
    // With u = λ v + λ² w, the second term equals the first at λ = |v| / |w|.
    if (speed > 0 && evaluator.problem().isSmooth()) {
      double probe = 1e-3 * range;
      // A central difference, since in a thin structure the third order is huge.
      double[] curvature = Vectors.scaled(-1, evaluator.residual());
      boolean finite = true;
      for (int side = -1; side <= 1; side += 2) {
        finite &=
            evaluator.evaluate(
                point.state(), Vectors.plus(point.x(), side * probe, direction), false);
        curvature = Vectors.plus(curvature, 0.5, evaluator.residual());
      }
      range =
          finite
              ? Math.min(range, speed * probe * probe / units.size(evaluator.solve(curvature)))
              : range;
    }
    double motion = speed > 0 ? Math.max(Units.LEAST_MOTION, speed * range) : LARGE_MOTION;
    return new PathScaling(units, point.x(), motion, range);
  }

  /** Shortens the range until the linear response yields no more than one increment may. */
  private static double untilYield(ConvergedPoint point, Evaluator evaluator, double longest) {
    double range = longest;
    for (int cuts = 0; cuts < 40; cuts++) {
      double excess =
          PlasticFlow.toward(
                  evaluator,
                  point.state(),
                  Vectors.plus(point.x(), range, evaluator.loadDirection()))
              .map(PlasticFlow::excess)
              .orElse(100.0);
      if (excess < 1) {
        break;
      }
      range /= Math.max(1.5, Math.pow(excess, 0.4));
    }
    return range;
  }

  private static double bucklingLoad(Evaluator evaluator, State state) {
    return 1 / spectralRadius(evaluator, evaluator.stressStiffness(state), 1);
  }

  /** Returns roughly the largest magnitude of an eigenvalue of K⁻¹G, by power iteration. */
  public static double spectralRadius(
      Evaluator evaluator, Tangent stressStiffness, int leastSweeps) {
    Units units = evaluator.units();
    double[] mode = Vectors.random(evaluator.residual().length, 0);
    double radius = 0;
    for (int sweep = 0; sweep < 10; sweep++) {
      mode = Vectors.scaled(1 / units.size(mode), mode);
      // Two products at a time, because eigenvalues may come in pairs of opposite sign.
      for (int twice = 0; twice < 2; twice++) {
        mode = evaluator.solve(stressStiffness.times(mode));
      }
      double previous = radius;
      radius = Math.sqrt(units.size(mode));
      if (sweep + 1 >= leastSweeps && !(Math.abs(radius - previous) > 0.01 * radius)) {
        break;
      }
    }
    return Double.isFinite(radius) ? radius : 0;
  }
}
