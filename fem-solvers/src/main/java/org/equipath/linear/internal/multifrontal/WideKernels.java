package org.equipath.linear.internal.multifrontal;

/**
 * Solves with one block of four columns of L for four interleaved right-hand sides. Each pass takes
 * two of them, so that its numbers fit the registers. The second pass finds the block in the cache.
 *
 * <p>The block begins at {@code k} with its six entries below the diagonal, and goes on row by row.
 */
final class WideKernels {

  private WideKernels() {}

  static void forward(double[] l, int k, double[] y, int column, int size) {
    int top = 4 * column;
    for (int r = top; r < top + 4; r++) {
      y[r + 4] -= l[k] * y[r];
      y[r + 8] -= l[k + 1] * y[r] + l[k + 2] * y[r + 4];
      y[r + 12] -= l[k + 3] * y[r] + l[k + 4] * y[r + 4] + l[k + 5] * y[r + 8];
    }
    int shift = k + 6 - top - 16;
    for (int r = 0; r < 4; r += 2) {
      double a0 = y[top + r];
      double a1 = y[top + r + 1];
      double b0 = y[top + r + 4];
      double b1 = y[top + r + 5];
      double c0 = y[top + r + 8];
      double c1 = y[top + r + 9];
      double d0 = y[top + r + 12];
      double d1 = y[top + r + 13];
      for (int i = top + 16; i < 4 * size; i += 4) {
        double a = l[shift + i];
        double b = l[shift + i + 1];
        double c = l[shift + i + 2];
        double d = l[shift + i + 3];
        y[i + r] -= (a * a0 + b * b0) + (c * c0 + d * d0);
        y[i + r + 1] -= (a * a1 + b * b1) + (c * c1 + d * d1);
      }
    }
  }

  static void backward(double[] l, int k, double[] y, int column, int size) {
    int top = 4 * column;
    int shift = k + 6 - top - 16;
    for (int r = 0; r < 4; r += 2) {
      double a0 = 0;
      double a1 = 0;
      double b0 = 0;
      double b1 = 0;
      double c0 = 0;
      double c1 = 0;
      double d0 = 0;
      double d1 = 0;
      for (int i = 4 * size - 4; i >= top + 16; i -= 4) {
        double first = y[i + r];
        double second = y[i + r + 1];
        a0 += l[shift + i] * first;
        a1 += l[shift + i] * second;
        b0 += l[shift + i + 1] * first;
        b1 += l[shift + i + 1] * second;
        c0 += l[shift + i + 2] * first;
        c1 += l[shift + i + 2] * second;
        d0 += l[shift + i + 3] * first;
        d1 += l[shift + i + 3] * second;
      }
      substitute(l, k, y, top + r, a0, b0, c0, d0);
      substitute(l, k, y, top + r + 1, a1, b1, c1, d1);
    }
  }

  private static void substitute(
      double[] l, int k, double[] y, int r, double a, double b, double c, double d) {
    y[r + 12] -= d;
    y[r + 8] -= c + l[k + 5] * y[r + 12];
    y[r + 4] -= b + l[k + 4] * y[r + 12] + l[k + 2] * y[r + 8];
    y[r] -= a + l[k + 3] * y[r + 12] + l[k + 1] * y[r + 8] + l[k] * y[r + 4];
  }
}
