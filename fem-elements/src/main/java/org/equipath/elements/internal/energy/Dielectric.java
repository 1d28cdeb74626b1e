package org.equipath.elements.internal.energy;

import org.equipath.elements.Continuum;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.materials.Strain;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The electric enthalpy of an ideal dielectric, −ε/2 J g·C⁻¹g with g = ∇φ, which holds the Maxwell
 * stress. Anisotropy and piezoelectricity are fixed in the material: they add −g·Δ g/2 + g·e E.
 *
 * @param permittivity ε, the least in any direction
 * @param excess Δ, by which the permittivity exceeds that
 * @param piezoelectric e, the stress coefficients by field direction and strain
 */
public record Dielectric(double permittivity, double[][] excess, double[][] piezoelectric)
    implements Continuum.Coupling, Differentiator.Regular {

  @Override
  public DerivativeStructure of(Strain strain, DerivativeStructure[] g) {
    DerivativeStructure energy =
        strain.inverseForm(g).multiply(strain.j()).multiply(-permittivity / 2);
    for (int i = 0; i < 3; i++) {
      for (int v = 0; v < 6; v++) {
        if (v < 3 && excess[i][v] != 0) {
          energy = energy.add(g[i].multiply(g[v]).multiply(-excess[i][v] / 2));
        }
        if (piezoelectric[i][v] != 0) {
          energy =
              energy.add(
                  g[i].multiply(strain.green(Voigt.ROW[v], Voigt.COLUMN[v]))
                      .multiply((v < 3 ? 1 : 2) * piezoelectric[i][v]));
        }
      }
    }
    return energy;
  }
}
