package org.equipath.materials;

import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The strain at a point, in numbers that carry their derivatives. C = FᵀF is the right Cauchy-Green
 * tensor, and axes count from 0. Implemented by Equipath only.
 */
public interface Strain {
  /** Returns an entry of the Green-Lagrange strain E = (C − I) / 2. */
  DerivativeStructure green(int row, int column);

  /** Returns I₁ = tr C. */
  DerivativeStructure i1();

  /** Returns I₂ = ((tr C)² − tr C²) / 2. */
  DerivativeStructure i2();

  /** Returns the ratio of volumes, J = det F. */
  DerivativeStructure j();

  /** Returns aᵀ C a: for a unit vector, the square of the stretch of a fibre along it. */
  DerivativeStructure stretchSquared(double... direction);

  /** Returns aᵀ C⁻¹ a, as the energy of an electric or a magnetic field needs it. */
  DerivativeStructure inverseForm(DerivativeStructure... vector);
}
