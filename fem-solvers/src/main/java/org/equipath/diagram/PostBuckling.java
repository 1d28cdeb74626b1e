package org.equipath.diagram;

/**
 * How the branch of a simple bifurcation begins, after Koiter. Implemented by Equipath only.
 *
 * <pre>λ / λc = 1 + slope·ξ + curvature·ξ²</pre>
 *
 * <p>ξ is the largest displacement of the mode, counted from the path. Where λc is zero, the left
 * side is 1 + λ.
 */
public interface PostBuckling {
  /** What the load does on the branch. */
  enum Kind {
    /** It falls on one side. An imperfection ε lowers the peak in proportion to √ε. */
    ASYMMETRIC,
    /** It rises on both sides, and a small imperfection causes no peak. */
    STABLE_SYMMETRIC,
    /** It falls on both sides. An imperfection ε lowers the peak in proportion to ε^(2/3). */
    UNSTABLE_SYMMETRIC
  }

  /** Returns what the load does. */
  Kind kind();

  /** Returns the factor of ξ. */
  double slope();

  /** Returns the factor of ξ². */
  double curvature();
}
