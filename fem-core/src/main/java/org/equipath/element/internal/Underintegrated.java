package org.equipath.element.internal;

import org.equipath.element.ElementInput;

/** An element that may have too few integration points to feel every deformation. */
public interface Underintegrated {
  /**
   * The integral of δE : δE over an element, for the strain δE of a mode φ.
   *
   * @param felt by the element's own reduced rule
   * @param whole by the full rule
   * @param unfeltMotion the displacement that the difference amounts to: the root mean square of
   *     the strain that the reduced rule misses, times the element's size
   * @param stressWork ∫ S : ∇φᵀ∇φ, which is negative where compression drives the mode
   */
  record Strains(double felt, double whole, double unfeltMotion, double stressWork) {
    public static final Strains NONE = new Strains(0, 0, 0, 0);

    /**
     * Returns whether a critical mode is an artefact of reduced integration. That is so if it is
     * mostly an hourglass mode: the reduced rule misses more than half of its squared strain, and
     * more than a fifth of its motion. It is also so if the rule misses 1 % and no compression
     * drives the mode. The three shares are empirical.
     *
     * @param motion the largest displacement in the mode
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
