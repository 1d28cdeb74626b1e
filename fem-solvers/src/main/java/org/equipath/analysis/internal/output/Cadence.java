package org.equipath.analysis.internal.output;

import java.util.Set;

/** Says which points of a step are written. The last one is too, unless none is wanted. */
public interface Cadence {
  /** Every point up to the 1,000th, every tenth up to the 10,000th, and so on. */
  Cadence USUAL =
      (increment, before, now) ->
          increment % (int) Math.pow(10, Math.max(0, Integer.toString(increment).length() - 3))
              == 0;

  Cadence NEVER = (increment, before, now) -> false;

  /** Takes the number of the point in its step, and the load factors before it and at it. */
  boolean isDue(int increment, double before, double now);

  static Cadence every(int increments) {
    return increments == 0 ? NEVER : (increment, before, now) -> increment % increments == 0;
  }

  /** Returns the first point at or past each multiple of a share of the step. */
  static Cadence after(double share) {
    return (increment, before, now) ->
        Math.floor(now / share + 1e-9) != Math.floor(before / share + 1e-9);
  }

  static Cadence at(Set<Double> times) {
    return (increment, before, now) -> times.stream().anyMatch(time -> Math.abs(time - now) < 1e-9);
  }
}
