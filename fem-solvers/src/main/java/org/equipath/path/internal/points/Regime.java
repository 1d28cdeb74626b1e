package org.equipath.path.internal.points;

/** How smooth the path is in an increment. It decides which guards and locators can judge that. */
public enum Regime {
  /** The tangent changes continuously. */
  SMOOTH,
  /** The tangent may jump, as where a bar yields or a gap closes. Each corner is located. */
  FEW_CORNERS,
  /** So many points yield that their corners blend into a rough curve. None is located. */
  MANY_CORNERS;

  /**
   * Among many corners, an increment shorter than this may be filled by a single one. A twentieth
   * of the longest increment, it is where cutting stops making the path look smoother.
   */
  public static final double ONE_CORNER = 0.02;

  /** An increment that fails at a hundredth of {@link #ONE_CORNER} has met a sharp corner. */
  public static final double SHARP_CORNER = ONE_CORNER / 100;
}
