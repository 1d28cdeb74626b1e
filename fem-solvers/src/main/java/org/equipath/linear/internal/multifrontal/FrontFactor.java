package org.equipath.linear.internal.multifrontal;

import java.util.Arrays;

/** The columns of L and the blocks of D that one front leaves, and the solves with them. */
final class FrontFactor {
  /** Solves take this many columns at a time, to spare the traffic on the right-hand side. */
  private static final int BLOCK = 4;

  /** The entries of a block that lie in its own rows. */
  private static final int CORNER = BLOCK * (BLOCK - 1) / 2;

  /** How many right-hand sides a solve takes at once, if it has several. */
  static final int WIDE = 4;

  int[] variables = new int[0];
  int pivots;
  int negativePivots;
  double logDeterminant;

  /** Where the variables that are not eliminated here stand in the parent. */
  int[] places = new int[0];

  /**
   * The part of a right-hand side on this front. After {@link #forward}, the parent takes its rest.
   */
  private double[] local = new double[0];

  /**
   * L below the diagonal: each block of columns row by row, then the columns that are left over. A
   * solve thus reads one stream, which memory delivers twice as fast as four.
   */
  private double[] lower = new double[0];

  private int offset;
  private int room;

  private double[] inverseDiagonal = new double[0];
  private double[] inverseOffDiagonal = new double[0];
  private int[] partner = new int[0];

  void storeIn(double[] slab, int first, int entries) {
    lower = slab;
    offset = first;
    room = entries;
  }

  void copyFrom(Front front) {
    int size = front.size;
    pivots = front.eliminated;
    if (variables.length != size || partner.length != pivots) {
      variables = new int[size];

      places = new int[size - pivots];
      partner = new int[pivots];
      inverseDiagonal = new double[pivots];
      inverseOffDiagonal = new double[pivots];
    }
    System.arraycopy(front.variables, 0, variables, 0, size);
    System.arraycopy(front.partner, 0, partner, 0, pivots);
    int entries = Math.toIntExact(pivots * (2L * size - pivots - 1) / 2);
    if (room < entries) {
      storeIn(new double[entries], 0, entries);
    }
    Arrays.fill(inverseOffDiagonal, 0);
    negativePivots = 0;
    logDeterminant = 0;
    for (int t = 0; t < blocked(); t += BLOCK) {
      interleave(front.columns, t);
    }
    for (int t = blocked(); t < pivots; t++) {
      System.arraycopy(front.columns[t], t + 1, lower, start(t), size - t - 1);
    }
    for (int t = 0; t < pivots; t++) {
      invertPivot(t, front.diagonal[t], front.diagonal[partner[t]], front.offDiagonal[t]);
    }
  }

  private void interleave(double[][] columns, int t) {
    double[] a = columns[t];
    double[] b = columns[t + 1];
    double[] c = columns[t + 2];
    double[] d = columns[t + 3];
    double[] l = lower;
    int k = start(t);
    for (int i = 1; i < BLOCK; i++) {
      for (int j = 0; j < i; j++) {
        l[k++] = columns[t + j][t + i];
      }
    }
    int origin = k - BLOCK * (t + BLOCK);
    for (int i = t + BLOCK; i < variables.length; i++) {
      l[origin + BLOCK * i] = a[i];
      l[origin + BLOCK * i + 1] = b[i];
      l[origin + BLOCK * i + 2] = c[i];
      l[origin + BLOCK * i + 3] = d[i];
    }
  }

  private void invertPivot(int t, double own, double other, double between) {
    if (partner[t] == t) {
      inverseDiagonal[t] = 1 / own;
      negativePivots += own < 0 ? 1 : 0;
      logDeterminant += Math.log(Math.abs(own));
      return;
    }
    double determinant = own * other - between * between;
    inverseDiagonal[t] = other / determinant;
    inverseOffDiagonal[t] = -between / determinant;
    if (partner[t] > t) {
      negativePivots += determinant < 0 ? 1 : own < 0 ? 2 : 0;
      logDeterminant += Math.log(Math.abs(determinant));
    }
  }

  /** Returns the number of columns that are in blocks. */
  private int blocked() {
    return pivots - pivots % BLOCK;
  }

  /** Returns where a block, or a column that is left over, begins. */
  private int start(int column) {
    return offset + Triangles.origin(column, variables.length - 1) + column;
  }

  /** Applies D⁻¹ L⁻¹. Children hand up their sums, so no two fronts write to one place. */
  void forward(double[] x, int width, int[] children, FrontFactor[] all) {
    double[] y = gather(x, width, pivots);
    Arrays.fill(y, width * pivots, width * variables.length, 0);
    for (int child : children) {
      all[child].addRestTo(y, width);
    }
    for (int t = 0; t < blocked(); t += BLOCK) {
      if (width == 1) {
        forwardBlock(t);
      } else {
        WideKernels.forward(lower, start(t), y, t, variables.length);
      }
    }
    for (int r = 0; r < width; r++) {
      for (int t = blocked(); t < pivots; t++) {
        forwardColumn(t, width, r);
      }
      for (int i = 0; i < pivots; i++) {
        x[width * variables[i] + r] =
            inverseDiagonal[i] * y[width * i + r]
                + inverseOffDiagonal[i] * y[width * partner[i] + r];
      }
    }
  }

  private void addRestTo(double[] parent, int width) {
    for (int r = 0; r < width; r++) {
      for (int i = 0; i < places.length; i++) {
        parent[width * places[i] + r] += local[width * (pivots + i) + r];
      }
    }
  }

  private void forwardBlock(int t) {
    double[] y = local;
    double[] l = lower;
    int k = start(t);
    double a = y[t];
    double b = y[t + 1] - l[k] * a;
    double c = y[t + 2] - l[k + 1] * a - l[k + 2] * b;
    double d = y[t + 3] - l[k + 3] * a - l[k + 4] * b - l[k + 5] * c;
    y[t + 1] = b;
    y[t + 2] = c;
    y[t + 3] = d;
    int origin = k + CORNER - BLOCK * (t + BLOCK);
    for (int i = t + BLOCK; i < variables.length; i++) {
      int row = origin + BLOCK * i;
      y[i] -= (l[row] * a + l[row + 1] * b) + (l[row + 2] * c + l[row + 3] * d);
    }
  }

  private void forwardColumn(int t, int width, int r) {
    double[] y = local;
    double known = y[width * t + r];
    int origin = start(t) - t - 1;
    for (int i = t + 1; i < variables.length; i++) {
      y[width * i + r] -= lower[origin + i] * known;
    }
  }

  /** Applies L⁻ᵀ. It reads L from its last entry to its first. */
  void backward(double[] x, int width) {
    double[] y = gather(x, width, variables.length);
    for (int r = 0; r < width; r++) {
      for (int t = pivots - 1; t >= blocked(); t--) {
        backwardColumn(t, width, r);
      }
    }
    for (int t = blocked() - BLOCK; t >= 0; t -= BLOCK) {
      if (width == 1) {
        backwardBlock(t);
      } else {
        WideKernels.backward(lower, start(t), y, t, variables.length);
      }
    }
    for (int r = 0; r < width; r++) {
      for (int i = 0; i < pivots; i++) {
        x[width * variables[i] + r] = y[width * i + r];
      }
    }
  }

  private void backwardColumn(int t, int width, int r) {
    double[] y = local;
    double sum = 0;
    int origin = start(t) - t - 1;
    for (int i = variables.length - 1; i > t; i--) {
      sum += lower[origin + i] * y[width * i + r];
    }
    y[width * t + r] -= sum;
  }

  private void backwardBlock(int t) {
    double[] y = local;
    double[] l = lower;
    int k = start(t);
    int origin = k + CORNER - BLOCK * (t + BLOCK);
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int i = variables.length - 1; i >= t + BLOCK; i--) {
      int row = origin + BLOCK * i;
      d += l[row + 3] * y[i];
      c += l[row + 2] * y[i];
      b += l[row + 1] * y[i];
      a += l[row] * y[i];
    }
    y[t + 3] -= d;
    y[t + 2] -= c + l[k + 5] * y[t + 3];
    y[t + 1] -= b + l[k + 4] * y[t + 3] + l[k + 2] * y[t + 2];
    y[t] -= a + l[k + 3] * y[t + 3] + l[k + 1] * y[t + 2] + l[k] * y[t + 1];
  }

  private double[] gather(double[] x, int width, int count) {
    if (local.length < width * variables.length) {
      local = new double[width * variables.length];
    }
    for (int r = 0; r < width; r++) {
      for (int i = 0; i < count; i++) {
        local[width * i + r] = x[width * variables[i] + r];
      }
    }
    return local;
  }
}
