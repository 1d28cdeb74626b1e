package org.equipath.elements.internal.structure.properties;

import java.util.Arrays;
import org.equipath.problem.InvalidModelException;

/**
 * The strength of a ply in plane stress. Sizes in compression are positive.
 *
 * @param interaction Tsai and Wu's F₁₂
 */
public record Strength(
    double tension1,
    double compression1,
    double tension2,
    double compression2,
    double shear,
    double interaction) {
  /**
   * The results that hold each criterion. It grows in proportion to the stress, and is 1 at
   * failure.
   */
  public static final String MAXIMUM_STRESS = "failure_maximum_stress";

  public static final String TSAI_WU = "failure_tsai_wu";

  /**
   * Returns the strength from five limits, the cross term f* of Tsai and Wu, and the equal biaxial
   * limit, which replaces f* unless it is 0.
   */
  public static Strength of(double[] c) {
    double[] x =
        Arrays.stream(c, 0, 5)
            .map(limit -> InvalidModelException.requirePositive("a stress limit", Math.abs(limit)))
            .toArray();
    double first = 1 / (x[0] * x[1]);
    double second = 1 / (x[2] * x[3]);
    double linear = 1 / x[0] - 1 / x[1] + 1 / x[2] - 1 / x[3];
    double interaction =
        c[6] == 0
            ? c[5] * Math.sqrt(first * second)
            : (1 - linear * c[6] - (first + second) * c[6] * c[6]) / (2 * c[6] * c[6]);
    if (Math.abs(interaction) > (1 + 1e-12) * Math.sqrt(first * second)) {
      throw new InvalidModelException(
          "the cross term of Tsai-Wu must be from -1 to 1, or some stress would never fail");
    }
    return new Strength(x[0], x[1], x[2], x[3], x[4], interaction);
  }

  /**
   * Returns the largest ratio of a stress to its limit, for the stresses 11, 22 and 12 in the axes
   * of the ply.
   */
  public double maximumStress(double[] s) {
    return Math.max(
        Math.max(s[0] / tension1, -s[0] / compression1),
        Math.max(Math.max(s[1] / tension2, -s[1] / compression2), Math.abs(s[2]) / shear));
  }

  /** Returns the R for which σ/R lies on the surface F_i σ_i + F_ij σ_i σ_j = 1. */
  public double tsaiWu(double[] s) {
    double linear =
        s[0] * (1 / tension1 - 1 / compression1) + s[1] * (1 / tension2 - 1 / compression2);
    double square =
        s[0] * s[0] / (tension1 * compression1)
            + s[1] * s[1] / (tension2 * compression2)
            + s[2] * s[2] / (shear * shear)
            + 2 * interaction * s[0] * s[1];
    return (linear + Math.sqrt(linear * linear + 4 * Math.max(0, square))) / 2;
  }
}
