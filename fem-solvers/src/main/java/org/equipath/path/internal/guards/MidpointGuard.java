package org.equipath.path.internal.guards;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Newton;
import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.stepping.Corrector;
import org.equipath.problem.internal.Vectors;

/**
 * Cuts an increment whose cubic is not in equilibrium at its middle, as when a snap lies inside it.
 *
 * <p>Each equation is judged on its own: its residual against |K|·|Δu|, the forces that the
 * increment brings to it. So a small part counts as much as a large one. If the part that fails is
 * too small to show in the arc length, it gets an axis of its own there.
 */
public record MidpointGuard(PathState path) implements Guard {
  /**
   * The share of its forces that an equation may leave. On an arc that turns by the most allowed,
   * the cubic is off by 0.3 % of the length. Across a snap it is off by the height of the snap.
   */
  private static final double TOLERANCE = 0.02;

  /** A motion below this share of the model's size may be rounding that a soft mode amplifies. */
  private static final double LEAST_MOTION = 1e-8;

  /** The ends are off by about this share of the whole motion: ten times their tolerance. */
  private static final double INEXACT = 10 * Corrector.TOLERANCE;

  /** Unknowns with less than this share of the length are within the error of the predictor. */
  private static final double HIDDEN = 0.02;

  /**
   * Increments are sized for a predictor error of 0.05. After more than this, the residual is not
   * trusted alone, since beside a soft mode it is small even far from the path. Equilibrium is then
   * sought at the middle, and must lie within the following share of the length.
   */
  private static final double SURPRISING = 0.06;

  private static final double OFF_THE_CUBIC = 0.03;

  /** That search needs its distance to a hundredth only. */
  private static final double ROUGHLY = 100;

  private static final int MOST_ITERATIONS = 30;

  /**
   * A node with less than this share of the usual stiffness is held by multipliers alone.
   * Empirical.
   */
  private static final double FAINT = 1e-3;

  @Override
  public boolean appliesTo(Regime regime) {
    return regime == Regime.SMOOTH;
  }

  @Override
  public boolean accepts(Increment increment) {
    Segment segment = increment.segment();
    if (segment.isWithinTolerance()) {
      return true;
    }
    Linearization end = increment.endTangent(path);
    double[] travel = segment.travel();
    Arrays.setAll(travel, i -> travel[i] + INEXACT * Math.abs(segment.end().x()[i]));
    double supports =
        path.problem().supportMotion(segment.end().loadFactor())
            - path.problem().supportMotion(segment.start().loadFactor());
    double[] forces =
        Vectors.plus(
            end.absoluteProduct(travel), 1, end.forcesOfMotion(LEAST_MOTION + Math.abs(supports)));
    Optional<double[]> residual = path.evaluator().residual(increment.from(), segment.at(0.5));
    if (residual.isEmpty()) {
      return false;
    }
    double[] load = Vectors.scaled(Vectors.last(travel), end.referenceLoad());
    int[] failing =
        judged(end)
            .filter(i -> Math.abs(residual.get()[i]) > TOLERANCE * (forces[i] + Math.abs(load[i])))
            .toArray();
    return (failing.length == 0 || isHarmless(failing, travel, segment, end))
        && (increment.predictorError() <= SURPRISING || pathPassesMiddle(increment));
  }

  /** Leaves out multipliers, and nodes that only they hold: no stiffness gives those a scale. */
  private IntStream judged(Linearization end) {
    double[] unit = path.units().withUnits(1);
    IntStream all = IntStream.range(0, unit.length);
    if (Arrays.stream(unit).allMatch(size -> size > 0)) {
      return all;
    }
    double[] coupling =
        end.absoluteProduct(Arrays.stream(unit).map(size -> size > 0 ? 0 : 1).toArray());
    double[] stiffness = Vectors.times(end.forcesOfMotion(1), unit);
    double usual =
        IntStream.range(0, unit.length)
            .filter(i -> coupling[i] > 0)
            .mapToDouble(i -> stiffness[i])
            .average()
            .orElse(0);
    return all.filter(i -> unit[i] > 0 && (coupling[i] == 0 || stiffness[i] > FAINT * usual));
  }

  /**
   * Returns whether the failing unknowns are a hidden part that is linear over its own motion. Such
   * a part cannot snap, and shows only the error of its ends. A hidden part that is not linear is
   * magnified, so that the next attempt sees it.
   */
  private boolean isHarmless(int[] failing, double[] travel, Segment segment, Linearization end) {
    double[] part = new double[travel.length];
    Arrays.stream(failing).forEach(i -> part[i] = segment.chord()[i]);
    if (path.scaling().norm(part) >= HIDDEN * segment.length()) {
      return false;
    }
    if (path.units().largestMotion(part) < LEAST_MOTION) {
      return true;
    }
    double[] linear = Vectors.minus(end.residual(), end.tangent().times(Vectors.withoutLast(part)));
    double[] forces = end.absoluteProduct(travel);
    boolean isLinear =
        path.evaluator()
            .residual(end.from(), Vectors.minus(end.x(), part))
            .filter(
                real ->
                    Arrays.stream(failing)
                        .allMatch(i -> Math.abs(real[i] - linear[i]) <= TOLERANCE * forces[i]))
            .isPresent();
    if (!isLinear) {
      path.scaling().magnify(failing, end.x());
    }
    return isLinear;
  }

  private boolean pathPassesMiddle(Increment increment) {
    Segment segment = increment.segment();
    PathScaling scaling = path.scaling();
    double[] middle = segment.at(0.5);
    double radius = OFF_THE_CUBIC * segment.length();
    Newton.Test test =
        Newton.Test.until(
            iterate ->
                iterate.number() > 1
                    && iterate.relativeCorrection() * scaling.extentUpTo(middle) < radius / ROUGHLY,
            MOST_ITERATIONS);
    Newton.Control across = Newton.Control.plane(scaling.weighted(segment.slopeAt(0.5)));
    return new Newton(path.evaluator(), scaling, Newton.Reuse.ACCELERATED, test)
        .solve(new Newton.Task(increment.from(), middle, across, radius, true))
        .x()
        .isPresent();
  }
}
