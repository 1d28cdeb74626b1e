package org.equipath.linear.internal.unsymmetric;

import org.equipath.linear.Factorization;
import org.equipath.problem.Tangent;

/** What solves with a tangent that is not symmetric. */
public interface UnsymmetricFactors {
  /** Factors a tangent, with the help of a factorization for its symmetric part where that pays. */
  static UnsymmetricFactors of(Tangent tangent, Factorization symmetric) {
    if (DenseLu.suits(tangent.sparsity())) {
      return new DenseLu(tangent);
    }
    symmetric.factor(tangent);
    return new SkewCorrection(tangent, symmetric);
  }

  double[] solve(double[] b);

  /** Returns a count that changes by an odd number exactly where the determinant changes sign. */
  int negativeEigenvalues();

  double logDeterminant();
}
