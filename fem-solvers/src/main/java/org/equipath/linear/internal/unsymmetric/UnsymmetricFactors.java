package org.equipath.linear.internal.unsymmetric;

import org.equipath.linear.Factorization;
import org.equipath.linear.internal.multifrontal.Multifrontal;
import org.equipath.problem.Tangent;

/** What solves with a tangent that is not symmetric. */
public interface UnsymmetricFactors {
  /**
   * Factors a tangent by LU, or else its symmetric part. Takes how many negative eigenvalues it has
   * if it is stable.
   */
  static UnsymmetricFactors of(Tangent tangent, Factorization symmetric, int maximized) {
    if (DenseLu.suits(tangent.sparsity())) {
      return new DenseLu(tangent);
    }
    if (symmetric instanceof Multifrontal builtin && builtin.factorWhole(tangent)) {
      return new SparseLu(tangent, builtin, maximized);
    }
    symmetric.factor(tangent);
    return new SkewCorrection(tangent, symmetric);
  }

  double[] solve(double[] b);

  /** Returns a count that changes by an odd number exactly where the determinant changes sign. */
  int negativeEigenvalues();

  double logDeterminant();
}
