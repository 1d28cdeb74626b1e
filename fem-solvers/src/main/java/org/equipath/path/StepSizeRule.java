package org.equipath.path;

import org.equipath.path.internal.strategies.AdaptiveStepSize;

/** Sizes the next step. */
@FunctionalInterface
public interface StepSizeRule {
  /** Returns the length of the next attempt, or 0 to give up. */
  double nextLength(StepReport last);

  /**
   * Returns the paper's rule. A failure halves the step, and a further one quarters it. Two
   * successes in a row double it. It stays between the first length and 1/1024 of that.
   */
  static StepSizeRule cutAndRecover() {
    return last -> {
      double shortest = last.firstLength() / 1024;
      if (last.accepted()) {
        return last.previousAccepted()
            ? Math.min(Math.max(2 * last.length(), shortest), last.firstLength())
            : last.length();
      }
      return last.length() <= shortest
          ? 0
          : Math.max(last.length() / (last.previousAccepted() ? 2 : 4), shortest);
    };
  }

  /**
   * Returns the rule of {@link PathTracer#auto()}, which sizes steps by curvature and effort. It
   * takes lengths as fractions of the extent of the path, as that method measures them.
   */
  static StepSizeRule adaptive() {
    return new AdaptiveStepSize();
  }
}
