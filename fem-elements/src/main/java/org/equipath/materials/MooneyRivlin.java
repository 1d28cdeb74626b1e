package org.equipath.materials;

import static org.equipath.elements.internal.law.Voigt.COLUMN;
import static org.equipath.elements.internal.law.Voigt.ROW;

import org.equipath.element.internal.geometry.Geometry;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;

/**
 * The rubber-like energy C₁₀(Ī₁ − 3) + C₀₁(Ī₂ − 3) + (J − 1)²/D₁, with Abaqus's constants. Without
 * C₀₁ it is Neo-Hookean.
 *
 * @param c10 C₁₀; the shear modulus is 2(C₁₀ + C₀₁)
 * @param c01 C₀₁
 * @param d1 D₁, which is 2 over the bulk modulus; zero needs a hybrid element
 */
public record MooneyRivlin(double c10, double c01, double d1) implements SplitMaterial {

  /** Refuses constants that no stable material has. */
  public MooneyRivlin {
    InvalidModelException.requirePositive("C10 + C01", c10 + c01);
    if (!(d1 >= 0 && Double.isFinite(d1))) {
      throw new InvalidModelException("D1 must not be negative, but is " + d1);
    }
  }

  /** Returns the Neo-Hookean material that has these constants at small strain. */
  public static MooneyRivlin neoHooke(double youngsModulus, double poissonsRatio) {
    return new MooneyRivlin(
        Moduli.shear(youngsModulus, poissonsRatio) / 2,
        0,
        2 * Moduli.compressibility(youngsModulus, poissonsRatio));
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
  public boolean isRubber() {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double compressibility() {
    return d1 / 2;
  }

  /** Returns J − 1. */
  @Override
  public double volumeChange(double[] strain) {
    return Geometry.volumeChange(strain);
  }

  @Override
  public void respond(SolidPoint point, double meanStress) {
    double[] strain = point.strain();
    double volume = 1 + volumeChange(strain);
    // It holds C⁻¹ until the end, where it becomes ∂J/∂E = J C⁻¹.
    double[] inverse = point.volumeGradient();
    Voigt.invertStretch(strain, volume * volume, inverse);
    double i1 = 3 + 2 * (strain[0] + strain[1] + strain[2]);
    double i2 = volume * volume * (inverse[0] + inverse[1] + inverse[2]);
    double isochoric = 1 / Math.cbrt(volume * volume);
    double w1 = 2 * c10 * isochoric;
    double w2 = 2 * c01 * isochoric * isochoric;
    // S = fictitious + spherical·C⁻¹, where fictitious = w1 I + w2 (I₁ I − C)
    double spherical = meanStress * volume - (w1 * i1 + 2 * w2 * i2) / 3;
    for (int i = 0; i < 6; i++) {
      point.stress()[i] = fictitious(w1, w2, i1, strain, i) + spherical * inverse[i];
    }
    double dyad = meanStress * volume + 2 * (w1 * i1 + 4 * w2 * i2) / 9;
    for (int i = 0; i < 6 && point.wantsTangent(); i++) {
      int first = 3 * ROW[i];
      int second = 3 * COLUMN[i];
      for (int j = 0; j < 6; j++) {
        double crossed =
            inverse[Voigt.INDEX[first + ROW[j]]] * inverse[Voigt.INDEX[second + COLUMN[j]]]
                + inverse[Voigt.INDEX[first + COLUMN[j]]] * inverse[Voigt.INDEX[second + ROW[j]]];
        // I ⊗ I minus the symmetric identity
        double identities = i < 3 && j < 3 ? (i == j ? 0 : 1) : (i == j ? -0.5 : 0);
        point.tangent()[i][j] =
            2 * w2 * identities
                - 2.0 / 3 * fictitious(w1, 2 * w2, i1, strain, i) * inverse[j]
                - 2.0 / 3 * fictitious(w1, 2 * w2, i1, strain, j) * inverse[i]
                + dyad * inverse[i] * inverse[j]
                - spherical * crossed;
      }
    }
    for (int i = 0; i < 6; i++) {
      inverse[i] *= volume;
    }
  }

  private static double fictitious(double w1, double w2, double i1, double[] strain, int i) {
    return i < 3 ? w1 + w2 * (i1 - 1 - 2 * strain[i]) : -w2 * strain[i];
  }
}
