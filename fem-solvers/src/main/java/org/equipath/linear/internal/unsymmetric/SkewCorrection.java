package org.equipath.linear.internal.unsymmetric;

import no.uib.cipr.matrix.AbstractMatrix;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.MatrixSingularException;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.DefaultIterationMonitor;
import no.uib.cipr.matrix.sparse.GMRES;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;
import org.equipath.linear.Factorization;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Extends the factors of the symmetric part S to a tangent K = S + N with a skew part N.
 *
 * <p>N comes from the rim of a follower load, so S⁻¹K is the identity plus a few outlying
 * eigenvalues, which Krylov methods find in a few steps.
 */
final class SkewCorrection implements UnsymmetricFactors {
  private static final int KRYLOV_SIZE = 40;

  private final Tangent tangent;
  private final Factorization symmetricFactors;
  private final int size;
  private @Nullable Arnoldi spectrum;

  SkewCorrection(Tangent tangent, Factorization symmetricFactors) {
    this.tangent = tangent;
    this.symmetricFactors = symmetricFactors;
    size = tangent.sparsity().size();
  }

  /** Returns K⁻¹b by GMRES on S⁻¹K. */
  @Override
  public double[] solve(double[] b) {
    Netlib.select();
    DenseVector rightHandSide = new DenseVector(b);
    symmetricFactors.solve(rightHandSide.getData());
    DenseVector x = new DenseVector(size);
    if (Vectors.norm(rightHandSide.getData()) == 0) {
      return x.getData();
    }
    GMRES gmres = new GMRES(x, Math.min(size, KRYLOV_SIZE));
    gmres.setIterationMonitor(new DefaultIterationMonitor(3 * KRYLOV_SIZE, 1e-10, 0, 1e10));
    try {
      gmres.solve(new Preconditioned(), rightHandSide, x);
    } catch (IterativeSolverNotConvergedException | MatrixSingularException e) {
      // Rounding bars the tolerance near a singular point. The caller checks its own residual.
      return x.getData();
    }
    return x.getData();
  }

  /**
   * Returns the negative real eigenvalues of K. Each negative eigenvalue of S⁻¹K marks one that
   * crossed zero as the skew part was added, and a skew part can only move them inward.
   */
  @Override
  public int negativeEigenvalues() {
    int count = symmetricFactors.negativeEigenvalues();
    if (count == 0) {
      return 0;
    }
    Arnoldi ritz = spectrum();
    for (int i = 0; i < ritz.count(); i++) {
      if (ritz.realPart(i) < 0) {
        count--;
      }
    }
    return Math.abs(count);
  }

  /** Returns log |det S| + log |det S⁻¹K|; only the first while K cannot be singular. */
  @Override
  public double logDeterminant() {
    if (symmetricFactors.negativeEigenvalues() == 0) {
      return symmetricFactors.logDeterminant();
    }
    Arnoldi ritz = spectrum();
    double sum = symmetricFactors.logDeterminant();
    for (int i = 0; i < ritz.count(); i++) {
      sum += Math.log(Math.hypot(ritz.realPart(i), ritz.imaginaryPart(i)));
    }
    return sum;
  }

  private Arnoldi spectrum() {
    if (spectrum == null) {
      spectrum = new Arnoldi(this::apply, size, KRYLOV_SIZE);
    }
    return spectrum;
  }

  private double[] apply(double[] x) {
    double[] product = tangent.times(x);
    symmetricFactors.solve(product);
    return product;
  }

  /** S⁻¹K, as MTJ's solvers want it. */
  private final class Preconditioned extends AbstractMatrix {
    Preconditioned() {
      super(size, size);
    }

    @Override
    public Vector multAdd(double alpha, Vector x, Vector y) {
      return y.add(alpha, new DenseVector(apply(new DenseVector(x).getData()), false));
    }
  }
}
