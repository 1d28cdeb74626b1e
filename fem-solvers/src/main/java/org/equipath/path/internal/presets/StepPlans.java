package org.equipath.path.internal.presets;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.path.Predictor;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.stepping.Corrector;
import org.equipath.path.internal.stepping.StepPlan;
import org.equipath.path.internal.stepping.Stepper;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/** How each method measures, begins and aims its increments. */
final class StepPlans {
  /**
   * The first increment, as a share of the range in which the response is roughly linear. It is to
   * turn by half as much as later ones, since nothing is known of the path yet.
   */
  private static final double FIRST_STEP = 0.15;

  /** The corrector may stray by half an increment. Further off, it may be on another branch. */
  private static final double RADIUS = 0.5;

  /** An increment is stretched by up to a tenth to reach an end, which spares a tiny last one. */
  private static final double STRETCH = 1.1;

  /** Load or displacement control reaches its end in so many increments, unless one is given. */
  private static final int CONTROLLED_INCREMENTS = 20;

  /** A gauge that makes up less than this share of the first response moves by rounding only. */
  private static final double AT_REST = 1e-10;

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private StepPlans() {}

  static StepPlan of(Settings settings, PathState path, Linearization origin) {
    double natural = FIRST_STEP / path.scaling().norm(origin.loadDirection());
    double given = (settings.startsBackward ? -1 : 1) * settings.firstIncrement.orElse(natural);
    Corrector corrector = new Corrector(settings.reuse, settings.test);
    return switch (settings.measure) {
      case RELATIVE ->
          new StepPlan(
              forgetfulAmongCorners(settings.predictor, path),
              settings.constraint,
              corrector,
              settings.stepSize,
              path.scaling(),
              new StepPlan.Opening(Math.copySign(Math.min(Math.abs(given), natural), given), false),
              new StepPlan.Bounds(settings.maxLoadIncrement, STRETCH, RADIUS));
      case PAPER ->
          new StepPlan(
              settings.predictor::increment,
              settings.constraint,
              corrector,
              settings.stepSize,
              paperMetric(origin, settings.psi),
              new StepPlan.Opening(given, true),
              new StepPlan.Bounds(UNLIMITED, 0, UNLIMITED));
      case CONTROL -> {
        double[] gradient = settings.control.gradient(origin.x().length - 1);
        yield new StepPlan(
            settings.predictor::increment,
            settings.constraint,
            corrector,
            settings.stepSize,
            change -> Vectors.scaled(Vectors.dot(gradient, change), gradient),
            new StepPlan.Opening(controlledLoad(settings, path, origin).orElse(natural), false),
            new StepPlan.Bounds(settings.maxLoadIncrement, 1 + Stepper.ROUNDING, UNLIMITED));
      }
    };
  }

  /** While material flows, the tangents of earlier points are too rough to extrapolate from. */
  private static Function<RecentPoints, double[]> forgetfulAmongCorners(
      Predictor predictor, PathState path) {
    return recent ->
        predictor.increment(
            path.regime() == Regime.MANY_CORNERS ? recent.restartedAt(recent.head()) : recent);
  }

  /** Returns ΔuᵀΔu + ψ Δλ² FᵀF, without the multipliers. */
  private static Metric paperMetric(Linearization origin, double psi) {
    double[] load = origin.referenceLoad();
    double[] weights = new double[load.length + 1];
    for (int i = 0; i < load.length; i++) {
      weights[i] = origin.units().isMultiplier(i) ? 0 : 1;
      weights[load.length] += psi * weights[i] * load[i] * load[i];
    }
    if (Vectors.dot(load, Vectors.times(load, weights)) == 0) {
      // The load acts on multipliers alone or, if it is zero, only moves supports.
      weights[load.length] = Vectors.norm(load) == 0 ? 1 : psi * Vectors.dot(load, load);
    }
    return change -> Vectors.times(weights, change);
  }

  /** Returns the change of the load that goes with the first change of the control gauge. */
  private static OptionalDouble controlledLoad(
      Settings settings, PathState path, Linearization origin) {
    Gauge control = settings.control;
    double[] gradient = control.gradient(origin.x().length - 1);
    double speed = Vectors.dot(gradient, origin.loadDirection());
    double[] alone = Vectors.scaled(speed / Vectors.dot(gradient, gradient), gradient);
    if (!(path.scaling().norm(alone) > AT_REST * path.scaling().norm(origin.loadDirection()))) {
      throw new InvalidModelException(
          "the load does not move "
              + control.name()
              + " at the start, so it cannot control the path");
    }
    if (settings.firstIncrement.isPresent()) {
      return OptionalDouble.of(settings.firstIncrement.getAsDouble() / speed);
    }
    return settings.targets.stream()
        .filter(end -> end.endingCrossing() == 1 && end.gauge().equals(control))
        .mapToDouble(end -> -end.excess(origin.x()) / (CONTROLLED_INCREMENTS * speed))
        .filter(increment -> increment != 0)
        .findFirst();
  }
}
