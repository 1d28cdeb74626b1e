package org.equipath.linear.internal.unsymmetric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.UnaryOperator;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.EVD;
import no.uib.cipr.matrix.NotConvergedException;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.internal.Vectors;

/** The outermost eigenvalues of an unsymmetric operator, from its projection on a Krylov space. */
public final class Arnoldi {
  /** One starting vector would show only one of the equal eigenvalues of a symmetric structure. */
  private static final int BLOCK = 3;

  private final List<double[]> basis = new ArrayList<>();
  private final EVD projection;

  /** Projects an operator on vectors of a size, on up to {@code steps} of them. */
  public Arnoldi(UnaryOperator<double[]> operator, int size, int steps) {
    Netlib.select();
    List<double[]> images = new ArrayList<>();
    Queue<double[]> candidates = new ArrayDeque<>();
    for (int seed = 0; seed < BLOCK; seed++) {
      candidates.add(Vectors.random(size, seed));
    }
    while (basis.size() < Math.min(size, steps) && !candidates.isEmpty()) {
      double[] next = candidates.remove();
      double before = Vectors.norm(next);
      for (int pass = 0; pass < 2; pass++) {
        for (double[] member : basis) {
          next = Vectors.plus(next, -Vectors.dot(next, member), member);
        }
      }
      if (Vectors.norm(next) > 1e-13 * before) {
        basis.add(Vectors.scaled(1 / Vectors.norm(next), next));
        images.add(operator.apply(basis.get(basis.size() - 1)));
        candidates.add(images.get(images.size() - 1));
      }
    }
    DenseMatrix projected = new DenseMatrix(basis.size(), basis.size());
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j < basis.size(); j++) {
        projected.set(i, j, Vectors.dot(basis.get(i), images.get(j)));
      }
    }
    try {
      projection = EVD.factorize(projected);
    } catch (NotConvergedException e) {
      throw new IllegalStateException("the eigenvalues of a small matrix did not converge", e);
    }
  }

  public int count() {
    return basis.size();
  }

  public double realPart(int index) {
    return projection.getRealEigenvalues()[index];
  }

  public double imaginaryPart(int index) {
    return projection.getImaginaryEigenvalues()[index];
  }

  /**
   * Returns whether an eigenvalue is real. Rounding may split a repeated one into a complex pair.
   */
  public boolean isReal(int index) {
    return Math.abs(imaginaryPart(index)) <= 1e-5 * Math.abs(realPart(index));
  }

  /** Returns the eigenvector of a real eigenvalue. */
  public double[] vector(int index) {
    double[] sum = new double[basis.get(0).length];
    for (int i = 0; i < basis.size(); i++) {
      sum = Vectors.plus(sum, projection.getRightEigenvectors().get(i, index), basis.get(i));
    }
    return sum;
  }
}
