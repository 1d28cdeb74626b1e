package org.equipath.linear.internal.unsymmetric;

import com.github.fommil.netlib.LAPACK;
import java.util.Arrays;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.EVD;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.NotConvergedException;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.netlib.util.intW;

/**
 * LU factors of a small full matrix. Plain equations may come in any order, so their symmetric part
 * means nothing, and may even be singular.
 */
final class DenseLu implements UnsymmetricFactors {
  /** Up to this size, all eigenvalues at each point of a path are affordable. */
  private static final int LARGEST = 200;

  /** A zero pivot becomes this share of the largest entry, which is below any rounding error. */
  private static final double TINY_PIVOT = 1e-20;

  private final DenseMatrix matrix;
  private final DenseMatrix factors;
  private final int[] pivots;
  private int negative = -1;

  static boolean suits(Sparsity pattern) {
    return pattern.size() <= LARGEST
        && 2 * pattern.entries() == pattern.size() * (pattern.size() + 1);
  }

  DenseLu(Tangent tangent) {
    Netlib.select();
    int n = tangent.sparsity().size();
    matrix = new DenseMatrix(n, n);
    Arrays.setAll(matrix.getData(), k -> tangent.get(k % n, k / n));
    factors = matrix.copy();
    pivots = new int[n];
    LAPACK.getInstance().dgetrf(n, n, factors.getData(), n, pivots, new intW(0));
    double tiny = TINY_PIVOT * matrix.norm(Matrix.Norm.Maxvalue);
    for (int i = 0; i < n; i++) {
      factors.set(i, i, factors.get(i, i) == 0 ? tiny : factors.get(i, i));
    }
  }

  @Override
  public double[] solve(double[] b) {
    double[] x = b.clone();
    LAPACK
        .getInstance()
        .dgetrs("N", b.length, 1, factors.getData(), b.length, pivots, x, b.length, new intW(0));
    return x;
  }

  /**
   * Counts the negative real parts. If the sign of the determinant contradicts that count, rounding
   * has flipped the eigenvalue nearest to zero, and the determinant decides.
   */
  @Override
  public int negativeEigenvalues() {
    if (negative < 0) {
      double[] realParts;
      try {
        realParts = new EVD(pivots.length, false, false).factor(matrix.copy()).getRealEigenvalues();
      } catch (NotConvergedException e) {
        throw new IllegalStateException("the eigenvalues of a small matrix did not converge", e);
      }
      long flips =
          IntStream.range(0, pivots.length)
              .filter(i -> (pivots[i] != i + 1) != (factors.get(i, i) < 0))
              .count();
      int count = (int) Arrays.stream(realParts).filter(part -> part < 0).count();
      double nearest =
          Arrays.stream(realParts).reduce((a, b) -> Math.abs(a) < Math.abs(b) ? a : b).orElse(0);
      negative = (count + flips) % 2 == 0 ? count : count + (nearest < 0 ? -1 : 1);
    }
    return negative;
  }

  @Override
  public double logDeterminant() {
    return IntStream.range(0, pivots.length)
        .mapToDouble(i -> Math.log(Math.abs(factors.get(i, i))))
        .sum();
  }
}
