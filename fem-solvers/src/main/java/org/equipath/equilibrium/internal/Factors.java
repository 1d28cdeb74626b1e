package org.equipath.equilibrium.internal;

import org.equipath.linear.Factorization;
import org.equipath.linear.LinearSolver;
import org.equipath.linear.internal.unsymmetric.UnsymmetricFactors;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.jspecify.annotations.Nullable;

/** The factors of one matrix after another on one pattern, symmetric or not. Counts the work. */
final class Factors {
  private final Factorization symmetric;
  private final int maximized;
  private final boolean expectsRepeats;
  private final WorkCounters work;
  private @Nullable UnsymmetricFactors unsymmetric;

  /** A hash of the matrix that is factored, if repeats are expected and it is symmetric; else 0. */
  private long fingerprint;

  /** Takes how many negative eigenvalues a stable tangent has. */
  Factors(
      LinearSolver solver,
      Sparsity pattern,
      int maximized,
      boolean expectsRepeats,
      WorkCounters work) {
    this.maximized = maximized;
    this.expectsRepeats = expectsRepeats;
    this.work = work;
    long began = System.nanoTime();
    symmetric = solver.analyze(pattern);
    work.addOrdering(System.nanoTime() - began);
  }

  void factor(Tangent matrix, boolean isSymmetric) {
    long hash = expectsRepeats && isSymmetric ? hash(matrix) : 0;
    if (hash != 0 && hash == fingerprint) {
      return;
    }
    fingerprint = hash;
    long began = System.nanoTime();
    unsymmetric = isSymmetric ? null : UnsymmetricFactors.of(matrix, symmetric, maximized);
    if (isSymmetric) {
      symmetric.factor(matrix);
    }
    work.addFactorization(System.nanoTime() - began);
  }

  /** Fibonacci hashing: the multiplier is 2⁶⁴ over the golden ratio. */
  private static long hash(Tangent matrix) {
    long hash = 1;
    for (double entry : matrix.symmetricPart()) {
      hash = Long.rotateLeft(hash ^ Double.doubleToRawLongBits(entry), 29) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  /** Overwrites each right-hand side with its solution. */
  void solve(double[]... sides) {
    long began = System.nanoTime();
    if (unsymmetric == null) {
      symmetric.solve(sides);
    } else {
      for (double[] side : sides) {
        System.arraycopy(unsymmetric.solve(side), 0, side, 0, side.length);
      }
    }
    work.addSolve(System.nanoTime() - began);
  }

  int unstableModes() {
    int negative =
        unsymmetric == null ? symmetric.negativeEigenvalues() : unsymmetric.negativeEigenvalues();
    return Math.max(0, negative - maximized);
  }

  double logDeterminant() {
    return unsymmetric == null ? symmetric.logDeterminant() : unsymmetric.logDeterminant();
  }

  void close() {
    symmetric.close();
  }
}
