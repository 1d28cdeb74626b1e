package org.equipath.elements.internal.structure.properties;

import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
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

  /** The constants of an isotropic law at small strain. */
  public record Initial(double shear, double poissonsRatio) {}

  public static Initial atRest(SolidMaterial law) {
    SolidPoint point = new SolidPoint(law);
    double compressibility;
    if (law instanceof SplitMaterial split) {
      split.respond(point, 0);
      compressibility = split.compressibility();
    } else {
      law.respond(point);
      compressibility = 3 / (point.tangent()[0][0] + 2 * point.tangent()[0][1]);
    }
    double shear = point.tangent()[3][3];
    return new Initial(
        shear, (3 - 2 * shear * compressibility) / (6 + 2 * shear * compressibility));
  }
}
