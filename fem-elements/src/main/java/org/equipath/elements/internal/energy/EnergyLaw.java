package org.equipath.elements.internal.energy;

import org.equipath.element.internal.geometry.Geometry;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.equipath.materials.Hyperelastic;
import org.equipath.materials.Strain;
import org.equipath.problem.InvalidModelException;

/** A material that differentiates its energy density by the strain. */
public sealed class EnergyLaw implements SolidMaterial {

  private static final Differentiator BY_STRAIN = new Differentiator(6);

  /** An energy density W. */
  public interface Energy {
    /** Overwrites the stress and the tangent of a point with those of W + p J. */
    void differentiate(SolidPoint point, double meanStress);
  }

  final Energy energy;

  public EnergyLaw(Energy energy) {
    this.energy = energy;
  }

  /** Returns the energy that is differentiated by all six strains. */
  public static Energy general(Hyperelastic.Density density) {
    return (point, meanStress) -> {
      Differentiator.Derivatives found =
          BY_STRAIN.of(
              voigt -> {
                Strain strain = new GreenStrain(voigt);
                return meanStress == 0
                    ? density.of(strain)
                    : density.of(strain).add(strain.j().multiply(meanStress));
              },
              point.strain(),
              i -> 1,
              point.wantsTangent());
      System.arraycopy(found.gradient(), 0, point.stress(), 0, 6);
      for (int i = 0; i < found.hessian().length; i++) {
        System.arraycopy(found.hessian()[i], 0, point.tangent()[i], 0, 6);
      }
    };
  }

  @Override
  public boolean dependsOnStrainAlone() {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public void respond(SolidPoint point) {
    energy.differentiate(point, 0);
  }

  /** The law with a change of volume θ = J − 1 split off. */
  public static final class Split extends EnergyLaw implements SplitMaterial {
    private final double compressibility;

    public Split(Energy energy, double bulkModulus) {
      super(energy);
      if (!(bulkModulus > 0)) {
        throw new InvalidModelException("the bulk modulus must be positive, but is " + bulkModulus);
      }
      compressibility = 1 / bulkModulus;
    }

    @Override
    public boolean isRubber() {
      return true;
    }

    @Override
    public double compressibility() {
      return compressibility;
    }

    @Override
    public double volumeChange(double[] strain) {
      return Geometry.volumeChange(strain);
    }

    @Override
    public void respond(SolidPoint point) {
      SplitMaterial.super.respond(point);
    }

    @Override
    public void respond(SolidPoint point, double meanStress) {
      energy.differentiate(point, meanStress);
      // ∂J/∂E = J C⁻¹
      Voigt.invertStretch(point.strain(), 1 + volumeChange(point.strain()), point.volumeGradient());
    }
  }
}
