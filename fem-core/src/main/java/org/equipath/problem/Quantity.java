package org.equipath.problem;

/** What an unknown measures. Solvers use it to keep unlike units apart. */
public enum Quantity {
  /** A displacement. */
  LENGTH,
  /** A rotation in radians, or any other unknown without a unit. */
  ROTATION,
  /**
   * A pressure, a potential or another unknown that is no motion. It takes no part in the arc
   * length.
   */
  MULTIPLIER
}
