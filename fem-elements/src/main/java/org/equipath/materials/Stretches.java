package org.equipath.materials;

import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The principal stretches λ₁, λ₂ and λ₃ at a point, by sums that stay smooth where two are equal.
 * The numbers carry their derivatives. Implemented by Equipath only.
 */
public interface Stretches {

  /** Returns the ratio of volumes, J = λ₁ λ₂ λ₃. */
  DerivativeStructure j();

  /**
   * Returns Σ λ̄^α − 3, where λ̄ = λ/∛J. For 2 it is Ī₁ − 3, and for −2, Ī₂ − 3. An energy must ask
   * for the same exponents in every state.
   */
  DerivativeStructure distortion(double exponent);

  /** Returns λ₁^α + λ₂^α + λ₃^α. */
  default DerivativeStructure sum(double exponent) {
    return distortion(exponent).add(3).multiply(j().pow(exponent / 3));
  }
}
