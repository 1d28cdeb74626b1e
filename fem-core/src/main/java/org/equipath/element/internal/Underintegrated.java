package org.equipath.element.internal;

import org.equipath.element.ElementInput;

/** An element that may have too few integration points to feel every deformation. */
public interface Underintegrated {
  /**
   * The squared strain of a mode, integrated over an element.
   *
   * @param felt by the element's own points
   * @param whole by enough points
   * @param unfeltMotion the motion that the difference amounts to: its mean strain times the size
   * @param stressWork ∫ S : ∇φᵀ∇φ, which is negative where compression drives the mode
   */
  record Strains(double felt, double whole, double unfeltMotion, double stressWork) {
    public static final Strains NONE = new Strains(0, 0, 0, 0);

    /**
     * Returns whether a critical mode with this largest motion comes from the missing points.
     * Either it is mostly an hourglass mode. Or it is partly one, and has no compression to make it
     * buckle.
     */
    public boolean isSpurious(double motion) {
      return (whole > 2 * felt && unfeltMotion > 0.2 * motion)
          || (whole > 1.01 * felt && stressWork > 0);
    }

    public Strains plus(Strains other) {
      return new Strains(
          felt + other.felt,
          whole + other.whole,
          Math.max(unfeltMotion, other.unfeltMotion),
          stressWork + other.stressWork);
    }
  }

  /** Returns {@link Strains#NONE} if the element is fully integrated. */
  Strains strainsOf(ElementInput in, double[] mode);
}
