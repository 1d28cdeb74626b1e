package org.equipath.materials;

import java.util.Arrays;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;

/**
 * Hooke's law between Green-Lagrange strain and second Piola-Kirchhoff stress. It suits large
 * rotations with small strains. Its measure of volume change is θ = tr E.
 *
 * @param youngsModulus Young's modulus
 * @param poissonsRatio Poisson's ratio; 0.5 needs a hybrid element
 */
public record StVenantKirchhoff(double youngsModulus, double poissonsRatio)
    implements SplitMaterial {
  /** Refuses constants that no stable material has. */
  public StVenantKirchhoff {
    Moduli.shear(youngsModulus, poissonsRatio);
  }

  @Override
  public boolean dependsOnStrainAlone() {
    return true;
  }

  @Override
  public boolean isStressFreeAtRest() {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double compressibility() {
    return Moduli.compressibility(youngsModulus, poissonsRatio);
  }

  @Override
  public double volumeChange(double[] strain) {
    return strain[0] + strain[1] + strain[2];
  }

  @Override
  public void respond(SolidPoint point, double meanStress) {
    double shearModulus = youngsModulus / (2 + 2 * poissonsRatio);
    double[] strain = point.strain();
    double meanStrain = volumeChange(strain) / 3;
    for (int i = 0; i < 3; i++) {
      point.stress()[i] = 2 * shearModulus * (strain[i] - meanStrain) + meanStress;
      point.stress()[3 + i] = shearModulus * strain[3 + i];
      point.volumeGradient()[i] = 1;
      point.volumeGradient()[3 + i] = 0;
    }
    for (int i = 0; point.wantsTangent() && i < 6; i++) {
      double[] row = point.tangent()[i];
      Arrays.fill(row, 0);
      if (i < 3) {
        Arrays.fill(row, 0, 3, -2 * shearModulus / 3);
      }
      row[i] += i < 3 ? 2 * shearModulus : shearModulus;
    }
  }
}
