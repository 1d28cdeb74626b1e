package org.equipath.elements.internal.section;

import static org.equipath.problem.InvalidModelException.requirePositive;

import org.equipath.elements.internal.kinematics.Form;
import org.equipath.elements.internal.kinematics.StrainEnergy;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.hipparchus.util.MathArrays;

/**
 * The elastic wall of a shell.
 *
 * @param offset how far the nodes lie above the mid-surface, in thicknesses
 */
public record ShellWall(
    double thickness, double youngsModulus, double poissonsRatio, double offset) {
  public ShellWall {
    requirePositive("the thickness", thickness);
    Moduli.shear(youngsModulus, poissonsRatio);
  }

  public double membrane() {
    return youngsModulus * thickness / (1 - poissonsRatio * poissonsRatio);
  }

  public double bending() {
    return membrane() * thickness * thickness / 12;
  }

  public double shear() {
    return 5.0 / 6 * thickness * youngsModulus / (2 + 2 * poissonsRatio);
  }

  /** Adds Hooke's plane stress energy of the strains 11, 22 and 2·12. */
  public void add(StrainEnergy energy, double rigidity, Form[] strain) {
    energy.add(rigidity, strain[0].plus(poissonsRatio, strain[1]));
    energy.add(rigidity * (1 - poissonsRatio * poissonsRatio), strain[1]);
    energy.add(rigidity * (1 - poissonsRatio) / 2, strain[2]);
  }

  /** Returns the forces, the moments, and the stresses on the top and the bottom. */
  public double[] results(double[] stretch, double[] curvature) {
    double[] force = hooke(membrane(), stretch);
    double[] moment = hooke(bending(), curvature);
    double[] direct = MathArrays.scale(1 / thickness, force);
    double[] bent = MathArrays.scale(6 / (thickness * thickness), moment);
    return MathArrays.concatenate(
        force, moment, MathArrays.ebeAdd(direct, bent), MathArrays.ebeSubtract(direct, bent));
  }

  private double[] hooke(double rigidity, double[] e) {
    return new double[] {
      rigidity * (e[0] + poissonsRatio * e[1]),
      rigidity * (e[1] + poissonsRatio * e[0]),
      rigidity * (1 - poissonsRatio) / 2 * e[2]
    };
  }
}
