package org.equipath.path.internal.events;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Units;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/**
 * Cuts an increment whose cubic is not in equilibrium at its middle, as when a snap lies inside it.
 *
 * <p>Each equation is judged on its own: its residual against |K|·|Δu|, the forces that the
 * increment brings to it. So a small part counts as much as a large one. If the part that fails is
 * too small to show in the arc length, it gets an axis of its own there.
 */
public final class MidpointCheck implements EventDetector {
  private static final double TOLERANCE = 0.02;

  /** A motion below this share of the model's size may be amplified rounding. */
  private static final double LEAST_MOTION = 1e-8;

  /** Unknowns with less than this share of the increment's length do not show in it. */
  private static final double HIDDEN = 0.02;

  /**
   * After a predictor error above this, equilibrium is also sought at the middle, within a
   * distance.
   */
  private static final double SURPRISING = 0.06;

  private static final double OFF_THE_CUBIC = 0.03;

  private static final double INEXACT = 1e-6;
  private static final double SHORTEST = 1e-6;

  private static final double FAINT = 1e-3;

  private final Sampler sampler;
  private final Evaluator evaluator;
  private final PathScaling scaling;

  public MidpointCheck(Sampler sampler) {
    this.sampler = sampler;
    evaluator = sampler.evaluator();
    scaling = sampler.scaling();
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();
    if (!evaluator.isSmooth() || step.length() < SHORTEST) {
      return Optional.of(increment);
    }
    double[] travel = step.travel();
    // The ends are not exact, so a little of the whole motion counts as well.
    Arrays.setAll(travel, i -> travel[i] + INEXACT * Math.abs(step.end().x()[i]));
    double[] forces = evaluator.absoluteProduct(travel);
    Vectors.addTo(
        forces,
        1,
        evaluator.forcesOfMotion(
            LEAST_MOTION + Math.abs(supportMotion(step.end()) - supportMotion(step.start()))));
    IntPredicate isJudged = judged();
    if (!evaluator.evaluate(increment.recent().head().state(), step.at(0.5), false)) {
      return Optional.empty();
    }
    double[] residual = evaluator.residual();
    double[] load = evaluator.referenceLoad();
    int[] failing =
        IntStream.range(0, residual.length)
            .filter(
                i ->
                    isJudged.test(i)
                        && Math.abs(residual[i])
                            > TOLERANCE * (forces[i] + Math.abs(load[i] * Vectors.last(travel))))
            .toArray();
    boolean holds = failing.length == 0 || isHarmless(failing, travel, increment);
    if (holds && increment.predictorError() > SURPRISING) {
      holds =
          sampler.passesNear(
              increment.recent(), step.at(0.5), step.slopeAt(0.5), OFF_THE_CUBIC * step.length());
    }
    return holds ? Optional.of(increment) : Optional.empty();
  }

  /**
   * A hidden part that is linear over its own motion cannot snap, and shows only the error of its
   * ends.
   */
  private boolean isHarmless(int[] failing, double[] travel, Increment increment) {
    Segment step = increment.segment();
    double[] part = new double[travel.length];
    Arrays.stream(failing).forEach(i -> part[i] = step.chord()[i]);
    if (scaling.norm(part) >= HIDDEN * step.length()) {
      return false;
    }
    double[] motion = evaluator.units().stripped(part);
    if (Math.abs(motion[Vectors.largest(motion)]) < LEAST_MOTION) {
      return true;
    }
    State from = increment.recent().head().state();
    double[] linear = evaluator.tangent().times(Vectors.withoutLast(part));
    evaluator.evaluate(from, step.end().x(), false);
    double[] expected = Vectors.minus(evaluator.residual(), linear);
    evaluator.evaluate(from, Vectors.minus(step.end().x(), part), false);
    double[] forces = evaluator.absoluteProduct(travel);
    int[] nonlinear =
        Arrays.stream(failing)
            .filter(
                i -> !(Math.abs(evaluator.residual()[i] - expected[i]) <= TOLERANCE * forces[i]))
            .toArray();
    if (nonlinear.length > 0) {
      scaling.magnify(failing, step.end().x());
    }
    return nonlinear.length == 0;
  }

  /**
   * Leaves out multipliers, and nodes that only they hold: no stiffness gives their forces a scale.
   */
  private IntPredicate judged() {
    Units units = evaluator.units();
    double[] unit = units.withUnits(1);
    if (Arrays.stream(unit).allMatch(size -> size > 0)) {
      return i -> true;
    }
    double[] coupling =
        evaluator.absoluteProduct(Arrays.stream(unit).map(size -> size > 0 ? 0 : 1).toArray());
    double[] stiffness = Vectors.times(evaluator.forcesOfMotion(1), unit);
    double usual =
        IntStream.range(0, unit.length)
            .filter(i -> coupling[i] > 0)
            .mapToDouble(i -> stiffness[i])
            .average()
            .orElse(0);
    return i -> unit[i] > 0 && (coupling[i] == 0 || stiffness[i] > FAINT * usual);
  }

  private double supportMotion(ConvergedPoint point) {
    return evaluator.problem().supportMotion(point.loadFactor());
  }
}
