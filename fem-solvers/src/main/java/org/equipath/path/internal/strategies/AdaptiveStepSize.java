package org.equipath.path.internal.strategies;

import org.equipath.path.StepReport;
import org.equipath.path.StepSizeRule;

/** Sizes steps so that the path turns little, the predictor is close and the corrector quick. */
public final class AdaptiveStepSize implements StepSizeRule {
  /** Lengths are shares of the extent of the path. A straight path grows by 40 % in a step. */
  private static final double LONGEST = 0.4;

  /**
   * The rule gives up at a hundredth of the corrector's tolerance. By then each policy has had its
   * turn.
   */
  private static final double SHORTEST = 1e-9;

  /** The turn to aim at, in radians: some twenty steps for a full circle. */
  private static final double TURN = 0.3;

  /**
   * The predictor error to aim at, over the length. The corrector may stray ten times as far, so
   * the next step is safe even if the error grows by much.
   */
  private static final double PREDICTOR_ERROR = 0.05;

  /** How far the path may stand off the chord, length·turn/8: about a pixel of a plot. */
  private static final double SAG = 0.0015;

  /** The iterations to aim at: as many as one set of factors serves. */
  private static final double ITERATIONS = 20;

  @Override
  public double nextLength(StepReport last) {
    if (!last.accepted()) {
      double shorter = last.length() * (last.previousAccepted() ? 0.5 : 0.3);
      return shorter < SHORTEST ? 0 : shorter;
    }
    // A step grows by at most 2, and not right after a failure. It shrinks to no less than 0.3, and
    // for slow iterations alone to no less than 0.7, since those cost little.
    double growth = last.previousAccepted() ? 2 : 1;
    growth = Math.min(growth, TURN / last.turn());
    growth = Math.min(growth, Math.sqrt(8 * SAG / (last.length() * last.turn())));
    growth = Math.min(growth, Math.cbrt(PREDICTOR_ERROR / last.predictorError()));
    growth = Math.min(growth, Math.max(0.7, Math.sqrt(ITERATIONS / last.iterations())));
    return Math.max(SHORTEST, Math.min(LONGEST, last.length() * Math.max(0.3, growth)));
  }
}
