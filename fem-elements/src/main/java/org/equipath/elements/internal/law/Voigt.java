package org.equipath.elements.internal.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/** Symmetric tensors as 11, 22, 33, 12, 13 and 23, in which a strain has its shears doubled. */
@SuppressWarnings("MutablePublicArray")
public final class Voigt {
  /** The place of each entry of a 3 × 3 matrix, and the row and the column of each place. */
  public static final int[] INDEX = {0, 3, 4, 3, 1, 5, 4, 5, 2};

  public static final int[] ROW = {0, 1, 2, 0, 0, 1};
  public static final int[] COLUMN = {0, 1, 2, 1, 2, 2};

  private Voigt() {}

  /** Writes Q, by rows, such that Q ε is the strain A ε Aᵀ. Stress goes back by Qᵀ. */
  public static void congruence(double[] a, double[] q) {
    for (int v = 0; v < 6; v++) {
      int i = 3 * ROW[v];
      int j = 3 * COLUMN[v];
      double factor = v < 3 ? 0.5 : 1;
      double x = factor * a[i];
      double y = factor * a[i + 1];
      double z = factor * a[i + 2];
      q[6 * v] = 2 * x * a[j];
      q[6 * v + 1] = 2 * y * a[j + 1];
      q[6 * v + 2] = 2 * z * a[j + 2];
      q[6 * v + 3] = x * a[j + 1] + y * a[j];
      q[6 * v + 4] = x * a[j + 2] + z * a[j];
      q[6 * v + 5] = y * a[j + 2] + z * a[j + 1];
    }
  }

  /** Returns the matrix that takes a strain into other axes. */
  public static RealMatrix intoAxes(double[][] axes) {
    double[] q = new double[36];
    congruence(MathArrays.concatenate(axes), q);
    return MatrixUtils.createRealMatrix(
        IntStream.range(0, 6)
            .mapToObj(v -> Arrays.copyOfRange(q, 6 * v, 6 * v + 6))
            .toArray(double[][]::new));
  }

  /** Replaces x by Q x, or by Qᵀ x, among some components. */
  public static void apply(
      double[] q, boolean isTransposed, int[] components, double[] x, double[] scratch) {
    int byRow = isTransposed ? 1 : 6;
    int byColumn = isTransposed ? 6 : 1;
    if (components.length == 6) {
      applyWhole(q, byRow, byColumn, x);
      return;
    }
    for (int v : components) {
      double sum = 0;
      for (int w : components) {
        sum += q[byRow * v + byColumn * w] * x[w];
      }
      scratch[v] = sum;
    }
    for (int v : components) {
      x[v] = scratch[v];
    }
  }

  private static void applyWhole(double[] q, int byRow, int byColumn, double[] x) {
    double a = x[0];
    double b = x[1];
    double c = x[2];
    double d = x[3];
    double e = x[4];
    double f = x[5];
    for (int v = 0, k = 0; v < 6; v++, k += byRow) {
      x[v] =
          (q[k] * a + q[k + byColumn] * b + q[k + 2 * byColumn] * c)
              + (q[k + 3 * byColumn] * d + q[k + 4 * byColumn] * e + q[k + 5 * byColumn] * f);
    }
  }

  /**
   * Replaces C by Qᵀ C Q, where Q acts on the given components and leaves any other rows and
   * columns of C in place.
   */
  public static void pullBack(double[] q, int[] components, double[][] c, double[] scratch) {
    for (double[] row : c) {
      apply(q, true, components, row, scratch);
    }
    for (int column = 0; column < c.length; column++) {
      if (components.length == 6) {
        for (int v = 0; v < 6; v++) {
          scratch[v] = c[v][column];
        }
        applyWhole(q, 1, 6, scratch);
      }
      for (int k = 0; components.length < 6 && k < components.length; k++) {
        int v = components[k];
        double sum = 0;
        for (int w : components) {
          sum += q[6 * w + v] * c[w][column];
        }
        scratch[v] = sum;
      }
      for (int v : components) {
        c[v][column] = scratch[v];
      }
    }
  }

  /** Writes the cofactors of C = I + 2E over a divisor. Over det C, they are its inverse. */
  public static void invertStretch(double[] strain, double divisor, double[] inverse) {
    double a = 1 + 2 * strain[0];
    double b = 1 + 2 * strain[1];
    double c = 1 + 2 * strain[2];
    inverse[0] = (b * c - strain[5] * strain[5]) / divisor;
    inverse[1] = (a * c - strain[4] * strain[4]) / divisor;
    inverse[2] = (a * b - strain[3] * strain[3]) / divisor;
    inverse[3] = (strain[4] * strain[5] - strain[3] * c) / divisor;
    inverse[4] = (strain[3] * strain[5] - strain[4] * b) / divisor;
    inverse[5] = (strain[3] * strain[4] - a * strain[5]) / divisor;
  }

  /**
   * Returns the stress U S U / det U in a surface as 11, 22 and 12: the force per deformed length,
   * in axes that turn with the material. The stretch is U = (C + √det C·I) / √(tr C + 2√det C).
   */
  public static double[] turnedStress(double[] e, double[] s) {
    double area = Math.sqrt((1 + 2 * e[0]) * (1 + 2 * e[1]) - e[3] * e[3]);
    double a = 1 + 2 * e[0] + area;
    double b = 1 + 2 * e[1] + area;
    double c = e[3];
    return Vectors.scaled(
        1 / (area * (a + b)),
        new double[] {
          a * a * s[0] + 2 * a * c * s[3] + c * c * s[1],
          c * c * s[0] + 2 * b * c * s[3] + b * b * s[1],
          a * c * s[0] + (a * b + c * c) * s[3] + b * c * s[1]
        });
  }
}
