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
  private static final int UNBLOCKED = 12;
  private static final int ROWS_OF_A_TASK = 512;

  private final Blas blas;
  private final double[] small = new double[UNBLOCKED * UNBLOCKED];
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

  private boolean factorSquare(Submatrix a, int size) {
    if (size <= UNBLOCKED) {
      return factorSmall(a, size);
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

  private boolean factorSmall(Submatrix a, int size) {
    for (int j = 0; j < size; j++) {
      a.entries().get(j * a.stride(), small, j * size, size);
      for (int k = 0; k < j; k++) {
        double multiplier = small[k * size + j];
        for (int i = j; i < size; i++) {
          small[j * size + i] -= multiplier * small[k * size + i];
        }
      }
      if (!(small[j * size + j] >= Front.TINY)) {
        return false;
      }
      double inverse = 1 / Math.sqrt(small[j * size + j]);
      for (int i = j; i < size; i++) {
        small[j * size + i] *= inverse;
      }
      a.entries().put(j * a.stride(), small, j * size, size);
    }
    return true;
  }
}
