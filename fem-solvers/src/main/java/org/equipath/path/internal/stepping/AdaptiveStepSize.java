package org.equipath.path.internal.stepping;

import org.equipath.path.StepReport;
import org.equipath.path.StepSizeRule;

/** Sizes steps so that the path turns little, the predictor is close and the corrector quick. */
public final class AdaptiveStepSize implements StepSizeRule {
  private static final double LONGEST = 0.4;
  private static final double SHORTEST = 1e-9;
  private static final double TURN = 0.3;
  private static final double PREDICTOR_ERROR = 0.05;

  /** How far the path may stand off the chord, length·turn/8, so that plots look smooth. */
  private static final double SAG = 0.0015;

  @Override
  public double nextLength(StepReport last) {
    if (!last.accepted()) {
      double shorter = last.length() * (last.previousAccepted() ? 0.5 : 0.3);
      return shorter < SHORTEST ? 0 : shorter;
    }
    double growth = last.previousAccepted() ? 2 : 1;
    growth = Math.min(growth, TURN / last.turn());
    growth = Math.min(growth, Math.sqrt(8 * SAG / (last.length() * last.turn())));
    growth = Math.min(growth, Math.cbrt(PREDICTOR_ERROR / last.predictorError()));
    growth = Math.min(growth, Math.max(0.7, Math.sqrt(20.0 / last.iterations())));
    return Math.max(SHORTEST, Math.min(LONGEST, last.length() * Math.max(0.3, growth)));
  }
}
