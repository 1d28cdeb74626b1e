package org.equipath.linear.internal.unsymmetric;

import org.equipath.linear.internal.multifrontal.Multifrontal;
import org.equipath.problem.Tangent;

/** The LU factors of a tangent, on the tree of the built-in solver. */
final class SparseLu implements UnsymmetricFactors {

  private final Tangent tangent;
  private final Multifrontal factors;
  private final int maximized;
  private int negative = -1;

  SparseLu(Tangent tangent, Multifrontal factors, int maximized) {
    this.tangent = tangent;
    this.factors = factors;
    this.maximized = maximized;
  }

  @Override
  public double[] solve(double[] b) {
    double[] x = b.clone();
    factors.solve(x);
    return x;
  }

  /**
   * The negative pivots of LU give the sign of the determinant, but no count: a pair of them can
   * come from the order of elimination alone. So with two or more beyond those of a stable tangent,
   * the count comes from the symmetric part, and the pivots only decide whether it is odd.
   */
  @Override
  public int negativeEigenvalues() {
    if (negative < 0) {
      negative = factors.negativeEigenvalues();
      if (negative != maximized && negative != maximized + 1) {
        Multifrontal symmetric = factors.spare();
        symmetric.factor(tangent);
        int count = new SkewCorrection(tangent, symmetric).negativeEigenvalues();
        negative = (count + negative) % 2 == 0 ? count : count + Integer.signum(negative - count);
      }
    }
    return negative;
  }

  @Override
  public double logDeterminant() {
    return factors.logDeterminant();
  }
}
