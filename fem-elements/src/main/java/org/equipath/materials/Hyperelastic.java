package org.equipath.materials;

import org.equipath.elements.internal.energy.EnergyLaw;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;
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

  private Hyperelastic() {}

  /** Returns the material that has this energy. */
  public static SolidMaterial of(Density density) {
    return new EnergyLaw(density);
  }

  /**
   * Returns the material with the energy {@code density} + κ (J − 1)² / 2, which also serves hybrid
   * elements.
   *
   * @param bulkModulus κ, which is infinite for an incompressible material
   */
  public static SplitMaterial split(Density density, double bulkModulus) {
    if (!(bulkModulus > 0)) {
      throw new InvalidModelException("the bulk modulus must be positive, but is " + bulkModulus);
    }
    return new EnergyLaw.Split(density, 1 / bulkModulus);
  }
}
