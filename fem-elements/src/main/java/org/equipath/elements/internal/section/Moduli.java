package org.equipath.elements.internal.section;

import org.equipath.problem.InvalidModelException;

/** Conversions between the constants of isotropic elasticity. */
public final class Moduli {
  private Moduli() {}

  /** Returns the shear modulus, and refuses constants that no stable material has. */
  public static double shear(double youngsModulus, double poissonsRatio) {
    InvalidModelException.requirePositive("Young's modulus", youngsModulus);
    if (!(poissonsRatio > -1 && poissonsRatio <= 0.5)) {
      throw new InvalidModelException(
          "Poisson's ratio must be above -1 and at most 0.5, but is " + poissonsRatio);
    }
    return youngsModulus / (2 + 2 * poissonsRatio);
  }

  /** Returns one over the bulk modulus. */
  public static double compressibility(double youngsModulus, double poissonsRatio) {
    return 3 * (1 - 2 * poissonsRatio) / youngsModulus;
  }
}
