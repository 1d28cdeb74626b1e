package org.equipath.elements.internal.law;

import java.util.Arrays;

/** Finds the principal values and axes of a strain. One thread uses it. */
public final class PrincipalAxes {
  private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  /** The square of a smaller strain would vanish. */
  private static final double UNDERFLOW = 1e-150;

  /** The strain in the axes found so far, and those axes by rows. */
  private final double[] matrix = new double[9];

  private final double[] axes = new double[9];

  /**
   * Diagonalizes a strain within its first axes, and writes the 6 × 6 matrix that takes strains
   * into its principal axes.
   */
  public void find(double[] strain, int dimension, double[] into) {
    Arrays.fill(matrix, 0);
    System.arraycopy(IDENTITY, 0, axes, 0, 9);
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        matrix[3 * i + j] = strain[Voigt.INDEX[3 * i + j]] * (i == j ? 1 : 0.5);
      }
    }
    diagonalize();
    Voigt.congruence(axes, into);
  }

  public double value(int axis) {
    return matrix[4 * axis];
  }

  /**
   * Jacobi's method, until the entries off the diagonal are below the rounding error of the others.
   * It converges quadratically, so ten sweeps are ample.
   */
  private void diagonalize() {
    double size = Math.abs(matrix[0]) + Math.abs(matrix[4]) + Math.abs(matrix[8]);
    for (int sweep = 0; sweep < 10; sweep++) {
      for (int v = 3; v < 6; v++) {
        if (Math.abs(matrix[3 * Voigt.ROW[v] + Voigt.COLUMN[v]]) > 1e-17 * size + UNDERFLOW) {
          rotate(Voigt.ROW[v], Voigt.COLUMN[v]);
        }
      }
      if (!(Math.abs(matrix[1]) + Math.abs(matrix[2]) + Math.abs(matrix[5]) > 3e-17 * size)) {
        return;
      }
    }
  }

  private void rotate(int p, int q) {
    double off = matrix[3 * p + q];
    double half = (matrix[4 * q] - matrix[4 * p]) / 2;
    // The last sweeps turn so little that the roots round to 1.
    boolean isSlight = Math.abs(off) < 1e-8 * Math.abs(half);
    double tan =
        isSlight
            ? off / (2 * half)
            : off / (half + Math.copySign(Math.sqrt(half * half + off * off), half));
    double cos = isSlight ? 1 : 1 / Math.sqrt(1 + tan * tan);
    matrix[4 * p] -= tan * off;
    matrix[4 * q] += tan * off;
    matrix[3 * p + q] = 0;
    matrix[3 * q + p] = 0;
    int r = 3 - p - q;
    turn(matrix, 3 * p + r, 3 * q + r, cos, tan * cos);
    turn(matrix, 3 * r + p, 3 * r + q, cos, tan * cos);
    for (int k = 0; k < 3; k++) {
      turn(axes, 3 * p + k, 3 * q + k, cos, tan * cos);
    }
  }

  private static void turn(double[] x, int first, int second, double cos, double sin) {
    double old = x[first];
    x[first] = cos * old - sin * x[second];
    x[second] = sin * old + cos * x[second];
  }
}
