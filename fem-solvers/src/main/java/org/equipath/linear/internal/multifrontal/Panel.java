package org.equipath.linear.internal.multifrontal;

import java.nio.DoubleBuffer;
import org.equipath.linear.internal.dense.Blas;
import org.equipath.linear.internal.dense.Submatrix;
import org.equipath.problem.internal.Tasks;

/**
 * Some columns of a front, copied to where BLAS reads, and Cholesky's method on them.
 *
 * <p>Most fronts of a structure are positive definite even where the structure is unstable. They
 * need no search for pivots, so nearly all of their work can go to BLAS.
 */
final class Panel {
  /** Up to this size a square is factored by plain loops, since calls of BLAS would cost more. */
  private static final int UNBLOCKED = 12;

  private static final int ROWS_OF_A_TASK = 512;

  private final Blas blas;
  private final double[] small = new double[UNBLOCKED * UNBLOCKED];
  private final double[] smallMirror = small.clone();
  private Submatrix matrix = new Submatrix(DoubleBuffer.allocate(0), 0);
  private int rows;

  Panel(Blas blas) {
    this.blas = blas;
  }

  /** Makes room for a matrix, whose entries are undefined. */
  void reset(int newRows, int columns) {
    rows = newRows;
    DoubleBuffer entries = matrix.entries();
    int size = Math.multiplyExact(rows, columns);
    matrix =
        new Submatrix(
            entries.capacity() <= size ? blas.allocate(size + size / 2 + 1) : entries, rows);
  }

  Submatrix at(int row, int column) {
    return matrix.at(row, column);
  }

  /** Sets a column from a first row on, which is {@code source[from]}. */
  void set(int column, int firstRow, double[] source, int from) {
    matrix.entries().put(column * rows + firstRow, source, from, rows - firstRow);
  }

  void get(int column, int firstRow, double[] target, int from) {
    matrix.entries().get(column * rows + firstRow, target, from, rows - firstRow);
  }

  /**
   * Replaces the columns of a matrix, and those of its transpose, by L and M with A = L Mᵀ. Returns
   * false at a zero pivot.
   *
   * @param mirror holds the transpose. If it is this panel, the matrix is symmetric, L = M is its
   *     Cholesky factor, and a negative pivot fails too.
   */
  boolean factor(Panel mirror, int columns) {
    boolean isSymmetric = mirror.equals(this);
    if (!factorSquare(matrix, mirror.matrix, columns, isSymmetric)) {
      return false;
    }
    int sides = isSymmetric ? 1 : 2;
    int strips = (rows - columns + ROWS_OF_A_TASK - 1) / ROWS_OF_A_TASK;
    Tasks.run(
        sides * strips,
        task -> {
          int top = columns + (rows - columns) * (task / sides) / strips;
          int bottom = columns + (rows - columns) * (task / sides + 1) / strips;
          Panel own = task % sides == 0 ? this : mirror;
          Panel other = task % sides == 0 ? mirror : this;
          blas.divide(bottom - top, columns, other.matrix, own.at(top, 0));
        });
    return true;
  }

  /** Factors the leading square of a matrix a and of its transpose b, one half after the other. */
  private boolean factorSquare(Submatrix a, Submatrix b, int size, boolean isSymmetric) {
    if (size <= UNBLOCKED) {
      return factorSmall(a, b, size, isSymmetric);
    }
    int half = half(size);
    int rest = size - half;
    if (!factorSquare(a, b, half, isSymmetric)) {
      return false;
    }
    blas.divide(rest, half, b, a.at(half, 0));
    if (isSymmetric) {
      blas.addSquare(rest, half, -1, a.at(half, 0), 1, a.at(half, half));
    } else {
      blas.divide(rest, half, a, b.at(half, 0));
      blas.addProduct(rest, rest, half, -1, a.at(half, 0), b.at(half, 0), 1, a.at(half, half));
      blas.addProduct(rest, rest, half, -1, b.at(half, 0), a.at(half, 0), 1, b.at(half, half));
    }
    return factorSquare(a.at(half, half), b.at(half, half), rest, isSymmetric);
  }

  /** Returns half the size, rounded up to a multiple of 4, the width of the kernels of BLAS. */
  private static int half(int size) {
    return (size + 7) / 8 * 4;
  }

  /** Factors a small square column by column. L takes the sign of a negative pivot. */
  private boolean factorSmall(Submatrix a, Submatrix b, int size, boolean isSymmetric) {
    double[] other = isSymmetric ? small : smallMirror;
    for (int j = 0; j < size; j++) {
      double pivot = reduce(a, j, size, small, other);
      if (!((isSymmetric ? pivot : Math.abs(pivot)) >= Front.TINY)) {
        return false;
      }
      double inverse = 1 / Math.sqrt(Math.abs(pivot));
      if (!isSymmetric) {
        reduce(b, j, size, other, small);
        other[j * size + j] = pivot;
        store(b, j, size, other, inverse);
      }
      store(a, j, size, small, Math.copySign(inverse, pivot));
    }
    return true;
  }

  /** Loads a column, subtracts the earlier ones, and returns its pivot. */
  private static double reduce(Submatrix a, int j, int size, double[] own, double[] other) {
    a.entries().get(j * a.stride(), own, j * size, size);
    for (int k = 0; k < j; k++) {
      double multiplier = other[k * size + j];
      for (int i = j; i < size; i++) {
        own[j * size + i] -= multiplier * own[k * size + i];
      }
    }
    return own[j * size + j];
  }

  private static void store(Submatrix a, int j, int size, double[] own, double factor) {
    for (int i = j; i < size; i++) {
      own[j * size + i] *= factor;
    }
    a.entries().put(j * a.stride(), own, j * size, size);
  }
}
