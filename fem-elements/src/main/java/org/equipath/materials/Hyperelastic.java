package org.equipath.materials;

import org.equipath.elements.internal.energy.EnergyLaw;
import org.equipath.elements.internal.energy.IsotropicEnergy;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * Materials given by their energy per undeformed volume alone. Stress and tangent are derived from
 * it by automatic differentiation, which is several times slower than a law written out by hand.
 *
 * <pre>{@code
 * SolidMaterial rubber = Hyperelastic.of(s ->
 *     s.i1().multiply(s.j().pow(-2.0 / 3)).multiply(c10).add(s.j().subtract(1).square().divide(d1)));
 * }</pre>
 */
public final class Hyperelastic {
  /** An energy density. It must be twice differentiable, at rest too. */
  @FunctionalInterface
  public interface Density {
    /** Returns the energy per undeformed volume. */
    DerivativeStructure of(Strain strain);
  }

  /** The energy density of an isotropic material. It is NaN in a state that cannot be reached. */
  @FunctionalInterface
  public interface IsotropicDensity {
    /** Returns the energy per undeformed volume. */
    DerivativeStructure of(Stretches stretches);
  }

  private Hyperelastic() {}

  /** Returns the material that has this energy. */
  public static SolidMaterial of(Density density) {
    return new EnergyLaw(EnergyLaw.general(density));
  }

  /**
   * Returns the material with the energy {@code density} + κ (J − 1)² / 2, which also serves hybrid
   * elements.
   *
   * @param bulkModulus κ, which is infinite for an incompressible material
   */
  public static SplitMaterial split(Density density, double bulkModulus) {
    return new EnergyLaw.Split(EnergyLaw.general(density), bulkModulus);
  }

  /**
   * Returns the isotropic material that has this energy. It is faster than one from {@link #of}.
   */
  public static SolidMaterial isotropic(IsotropicDensity density) {
    return new EnergyLaw(new IsotropicEnergy(density));
  }

  /** Returns the isotropic material with a bulk modulus, as {@link #split} adds it. */
  public static SplitMaterial isotropic(IsotropicDensity density, double bulkModulus) {
    return new EnergyLaw.Split(new IsotropicEnergy(density), bulkModulus);
  }
}
