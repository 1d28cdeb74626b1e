package org.equipath.path.internal.points;

/**
 * Accepts a converged increment, or has it cut and tried again. A guard may evaluate whatever it
 * needs, whichever ran before it. One that cuts may change the pins or the scaling for the next
 * attempt, and {@link #amend} changes what later guards see.
 */
public interface Guard {
  /** Returns whether this guard can judge an increment of a regime. If not, it is not asked. */
  default boolean appliesTo(Regime regime) {
    return regime != Regime.MANY_CORNERS;
  }

  boolean accepts(Increment increment);

  /** Returns an increment that this guard has accepted, with any flaw mended that needs no cut. */
  default Increment amend(Increment increment) {
    return increment;
  }

  /** Returns the longest increment that may follow an accepted one, as a multiple of that. */
  default double mostGrowthAfter(Increment increment) {
    return Double.POSITIVE_INFINITY;
  }
}
