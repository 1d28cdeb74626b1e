package org.equipath.element.internal;

import java.util.Arrays;
import org.equipath.problem.internal.Vectors;

/** Arithmetic on small dense matrices, each an array of rows. */
public final class Matrices {
  private Matrices() {}

  /** Returns A x. */
  public static double[] times(double[][] a, double[] x) {
    return Arrays.stream(a).mapToDouble(row -> Vectors.dot(row, x)).toArray();
  }

  /** Returns A B. */
  public static double[][] product(double[][] a, double[][] b) {
    return Arrays.stream(a).map(row -> weightedSum(row, b)).toArray(double[][]::new);
  }

  /** Returns Σ weights_i rows_i. */
  public static double[] weightedSum(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < weights.length; i++) {
      Vectors.addTo(sum, weights[i], rows[i]);
    }
    return sum;
  }

  /** Adds factor · a bᵀ to a matrix. */
  public static void addDyad(double[][] matrix, double factor, double[] a, double[] b) {
    for (int i = 0; i < matrix.length; i++) {
      Vectors.addTo(matrix[i], factor * a[i], b);
    }
  }

  /** Copies the lower triangle to the upper one. */
  public static void mirror(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        matrix[j][i] = matrix[i][j];
      }
    }
  }

  public static void clear(double[][] matrix) {
    for (double[] row : matrix) {
      Arrays.fill(row, 0);
    }
  }
}
