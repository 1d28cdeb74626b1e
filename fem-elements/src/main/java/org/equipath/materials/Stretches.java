package org.equipath.materials;

import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The principal stretches λ₁, λ₂ and λ₃ at a point, by sums that stay smooth where two are equal.
 * The numbers carry their derivatives. Implemented by Equipath only.
 */
public interface Stretches {

  /** Returns the ratio of volumes, J = λ₁ λ₂ λ₃. */
  DerivativeStructure j();

  /** Returns λ₁^α + λ₂^α + λ₃^α. An energy must ask for the same exponents in every state. */
  DerivativeStructure sum(double exponent);

  /** Returns that sum without the change of volume, less 3. For 2 it is Ī₁ − 3, and for −2, Ī₂ − 3. */
  default DerivativeStructure distortion(double exponent) {
    return sum(exponent).multiply(j().pow(-exponent / 3)).subtract(3);
  }
}
