package org.equipath.elements.internal.energy;

import org.equipath.element.internal.geometry.Geometry;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;
import org.equipath.materials.Hyperelastic;
import org.equipath.materials.Strain;

/** A material that differentiates its energy density by the strain. */
public sealed class EnergyLaw implements SolidMaterial {
  private static final Differentiator BY_STRAIN = new Differentiator(6);

  final Hyperelastic.Density density;

  public EnergyLaw(Hyperelastic.Density density) {
    this.density = density;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public void respond(SolidPoint point) {
    differentiate(density, point);
  }

  private static void differentiate(Hyperelastic.Density energy, SolidPoint point) {
    Differentiator.Derivatives found = derivatives(energy, point, point.wantsTangent());
    System.arraycopy(found.gradient(), 0, point.stress(), 0, 6);
    for (int i = 0; i < found.hessian().length; i++) {
      System.arraycopy(found.hessian()[i], 0, point.tangent()[i], 0, 6);
    }
  }

  private static Differentiator.Derivatives derivatives(
      Hyperelastic.Density energy, SolidPoint point, boolean withHessian) {
    return BY_STRAIN.of(
        strain -> energy.of(new GreenStrain(strain)), point.strain(), i -> 1, withHessian);
  }

  /** The law with a change of volume θ = J − 1 split off. */
  public static final class Split extends EnergyLaw implements SplitMaterial {
    private final double compressibility;

    public Split(Hyperelastic.Density density, double compressibility) {
      super(density);
      this.compressibility = compressibility;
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
      differentiate(strain -> density.of(strain).add(strain.j().multiply(meanStress)), point);
      System.arraycopy(
          derivatives(Strain::j, point, false).gradient(), 0, point.volumeGradient(), 0, 6);
    }
  }
}
