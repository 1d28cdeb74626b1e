package org.equipath.linear.internal.multifrontal;

import java.nio.DoubleBuffer;
import org.equipath.linear.internal.dense.Blas;
import org.equipath.linear.internal.dense.Submatrix;
import org.equipath.problem.internal.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a front, copied to where BLAS reads, and Cholesky's method on them.
 *
 * <p>Most fronts of a structure are positive definite even where the structure is unstable. They
 * need no search for pivots, so nearly all of their work can go to BLAS.
 */
final class Panel {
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

  /** Replaces the columns by their Cholesky factor, and returns whether there is one. */
  boolean factor(int columns) {
    if (!factorSquare(matrix, columns)) {
      return false;
    }
    int tasks = (rows - columns + ROWS_OF_A_TASK - 1) / ROWS_OF_A_TASK;
    Tasks.run(
        tasks,
        task -> {
          int top = columns + (rows - columns) * task / tasks;
          int bottom = columns + (rows - columns) * (task + 1) / tasks;
          blas.divide(bottom - top, columns, matrix, at(top, 0));
        });
    return true;
  }

  /**
   * Replaces the columns of an unsymmetric matrix, and those of its transpose, by L and M with A =
   * L Mᵀ. Returns false at a zero pivot.
   */
  boolean factorWith(Panel mirror, int columns) {
    if (!factorSquares(matrix, mirror.matrix, columns)) {
      return false;
    }
    int tasks = (rows - columns + ROWS_OF_A_TASK - 1) / ROWS_OF_A_TASK;
    Tasks.run(
        2 * tasks,
        task -> {
          int top = columns + (rows - columns) * (task / 2) / tasks;
          int bottom = columns + (rows - columns) * (task / 2 + 1) / tasks;
          blas.divide(
              bottom - top,
              columns,
              task % 2 == 0 ? mirror.matrix : matrix,
              (task % 2 == 0 ? this : mirror).at(top, 0));
        });
    return true;
  }

  private boolean factorSquares(Submatrix a, Submatrix b, int size) {
    if (size <= UNBLOCKED) {
      return factorSmall(a, b, size);
    }
    int half = half(size);
    int rest = size - half;
    if (!factorSquares(a, b, half)) {
      return false;
    }
    blas.divide(rest, half, b, a.at(half, 0));
    blas.divide(rest, half, a, b.at(half, 0));
    blas.addProduct(rest, rest, half, -1, a.at(half, 0), b.at(half, 0), 1, a.at(half, half));
    blas.addProduct(rest, rest, half, -1, b.at(half, 0), a.at(half, 0), 1, b.at(half, half));
    return factorSquares(a.at(half, half), b.at(half, half), rest);
  }

  private boolean factorSquare(Submatrix a, int size) {
    if (size <= UNBLOCKED) {
      return factorSmall(a, null, size);
    }
    int half = half(size);
    if (!factorSquare(a, half)) {
      return false;
    }
    blas.divide(size - half, half, a, a.at(half, 0));
    blas.addSquare(size - half, half, -1, a.at(half, 0), 1, a.at(half, half));
    return factorSquare(a.at(half, half), size - half);
  }

  /** Rounded to the width of the kernels of BLAS. */
  private static int half(int size) {
    return (size + 7) / 8 * 4;
  }

  /** Takes the transpose, unless the matrix is symmetric. M takes the sign of a pivot. */
  private boolean factorSmall(Submatrix a, @Nullable Submatrix b, int size) {
    boolean isSymmetric = b == null;
    double[] other = isSymmetric ? small : smallMirror;
    for (int j = 0; j < size; j++) {
      double pivot = reduce(a, j, size, small, other);
      if (!((isSymmetric ? pivot : Math.abs(pivot)) >= Front.TINY)) {
        return false;
      }
      double inverse = 1 / Math.sqrt(Math.abs(pivot));
      if (b != null) {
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
