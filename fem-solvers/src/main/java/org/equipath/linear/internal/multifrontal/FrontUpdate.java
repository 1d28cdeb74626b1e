package org.equipath.linear.internal.multifrontal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.equipath.linear.internal.dense.Blas;
import org.equipath.linear.internal.dense.Submatrix;
import org.equipath.problem.internal.BufferPool;
import org.equipath.problem.internal.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * Subtracts L D Lᵀ of some pivots from some columns of a front, tile by tile through BLAS.
 *
 * <p>It is written as P Pᵀ − N Nᵀ, by the signs of D, since BLAS has a kernel for such squares.
 */
final class FrontUpdate {
  private static final int DEPTH = 384;
  private static final int TILE = 256;
  private static final int STRIP = 48;
  private static final double BLAS_WORK = 8_000;

  private final Front front;
  private final Blas blas;
  private final Panel roots;
  private final BufferPool<DoubleBuffer> tiles;

  /** What multiplies the panel from the right: itself, or that of the transposed front. */
  Panel across;

  /** The panel holds P and then N, from this row of the front on. */
  private int firstRow;

  private int positives;
  private int depth;

  FrontUpdate(Front front, Blas blas, Panel roots) {
    this.front = front;
    this.blas = blas;
    this.roots = roots;
    across = roots;
    tiles = new BufferPool<>(() -> blas.allocate(TILE * TILE));
  }

  /** Subtracts the pivots from a first one on from the candidates that remain. */
  void apply(int firstPivot, double[] scratch) {
    if (isSmall(firstPivot, front.eliminated, front.candidates)) {
      for (int j = front.eliminated; j < front.candidates; j++) {
        front.subtractPivots(firstPivot, front.eliminated, j, front.columns[j], j);
      }
      return;
    }
    for (int from = firstPivot; from < front.eliminated; from += DEPTH) {
      pack(from, front.eliminated, scratch);
      subtractTiles(front.eliminated, front.candidates, null, true);
    }
  }

  /**
   * Subtracts the latest pivots from the candidates, where the panel holds their Cholesky factor.
   */
  void applyPanel(int firstPivot) {
    firstRow = firstPivot;
    depth = front.eliminated - firstPivot;
    positives = depth;
    subtractTiles(front.eliminated, front.candidates, null, true);
  }

  /**
   * Writes −L D Lᵀ of all pivots into a triangle, for the columns beyond the candidates.
   *
   * @param isPacked whether the panel still holds all the pivots
   */
  void write(double[] triangle, boolean isPacked, double[] scratch) {
    if (isPacked) {
      subtractTiles(front.candidates, front.size, triangle, false);
    } else if (isSmall(0, front.candidates, front.size)) {
      for (int j = front.candidates; j < front.size; j++) {
        Arrays.fill(scratch, j, front.size, 0);
        front.subtractPivots(0, front.eliminated, j, scratch, j);
        System.arraycopy(scratch, j, triangle, front.originInUpdate(j) + j, front.size - j);
      }
    } else {
      for (int from = 0; from < front.eliminated; from += DEPTH) {
        pack(from, front.candidates, scratch);
        subtractTiles(front.candidates, front.size, triangle, from > 0);
      }
    }
  }

  /** As {@link #write}, for an unsymmetric front and its transpose together. */
  void writeWith(
      FrontUpdate mirror,
      double[] triangle,
      double[] mirrored,
      boolean isPacked,
      double[] scratch) {
    for (int from = 0; from < front.eliminated; from += DEPTH) {
      if (!isPacked) {
        pack(from, front.candidates, scratch);
        mirror.pack(from, front.candidates, scratch);
      }
      subtractTiles(front.candidates, front.size, triangle, from > 0);
      mirror.subtractTiles(front.candidates, front.size, mirrored, from > 0);
    }
  }

  private boolean isSmall(int firstPivot, int firstColumn, int endColumn) {
    double entries = (double) (front.size - firstColumn) * (endColumn - firstColumn);
    return entries * (front.eliminated - firstPivot) < BLAS_WORK;
  }

  /** Fills the panel with L V √|Λ|, where D = V Λ Vᵀ and V turns each 2 × 2 block to its axes. */
  private void pack(int from, int newFirstRow, double[] scratch) {
    firstRow = newFirstRow;
    depth = Math.min(DEPTH, front.eliminated - from);
    positives = 0;
    roots.reset(front.size - firstRow, depth);
    for (int t = from; t < from + depth; t++) {
      int other = front.partner[t];
      double own = front.diagonal[t];
      double between = front.offDiagonal[t];
      double gap = front.diagonal[Math.min(t, other)] - front.diagonal[Math.max(t, other)];
      double angle = t == other ? 0 : Math.atan(2 * between / gap) / (t < other ? 2 : -2);
      double eigenvalue = own + between * Math.tan(angle);
      double root = Math.sqrt(Math.abs(eigenvalue));
      combine(root * Math.cos(angle), t, root * Math.sin(angle), other, scratch);
      int negatives = t - from - positives;
      roots.set(eigenvalue < 0 ? depth - 1 - negatives : positives++, 0, scratch, firstRow);
    }
  }

  private void combine(double a, int first, double b, int second, double[] sum) {
    double[] x = front.columns[first];
    double[] y = front.columns[second];
    int end = front.size;
    for (int i = firstRow; i < end; i++) {
      sum[i] = a * x[i] + b * y[i];
    }
  }

  /** Works on the triangle, or without one on the front's own columns. */
  private void subtractTiles(int first, int end, double @Nullable [] triangle, boolean keeps) {
    int wide = (end - first + TILE - 1) / TILE;
    int[] edges = new int[wide + (front.size - end + TILE - 1) / TILE + 1];
    for (int k = 0; k < edges.length; k++) {
      edges[k] =
          k < wide
              ? first + (end - first) * k / wide
              : Math.min(front.size, end + (k - wide) * TILE);
    }
    // Numbered by their distance from the diagonal, so that the cheap tiles on it come last.
    int down = edges.length - 1;
    Tasks.run(
        wide * down,
        task -> {
          int j = task % wide;
          int i = j + down - 1 - task / wide;
          if (i < down) {
            subtractTile(edges[i], edges[i + 1], edges[j], edges[j + 1], triangle, keeps);
          }
        });
  }

  private void subtractTile(
      int top, int bottom, int left, int right, double @Nullable [] triangle, boolean keeps) {
    Submatrix tile = new Submatrix(tiles.take(), bottom - top);
    for (int j = left; keeps && j < right; j++) {
      copy(j, top, left, triangle, tile, true);
    }
    multiply(top, left, right - left, 0, positives, -1, keeps, tile);
    multiply(top, left, right - left, positives, depth, 1, keeps || positives > 0, tile);
    for (int j = left; j < right; j++) {
      copy(j, top, left, triangle, tile, false);
    }
    tiles.giveBack(tile.entries());
  }

  private void multiply(
      int top, int left, int width, int from, int to, double sign, boolean keeps, Submatrix tile) {
    if (from == to) {
      return;
    }
    Submatrix rows = roots.at(top - firstRow, from);
    double kept = keeps ? 1 : 0;
    if (top == left && across.equals(roots)) {
      blas.addSquare(width, to - from, sign, rows, kept, tile);
    } else if (top == left) {
      // Only the lower triangle counts, so the square is cut into strips.
      for (int j = 0; j < width; j += STRIP) {
        blas.addProduct(
            width - j,
            Math.min(STRIP, width - j),
            to - from,
            sign,
            rows.at(j, 0),
            across.at(left - firstRow + j, from),
            kept,
            tile.at(j, j));
      }
    } else {
      blas.addProduct(
          tile.stride(),
          width,
          to - from,
          sign,
          rows,
          across.at(left - firstRow, from),
          kept,
          tile);
    }
  }

  /** Copies the part of column j that is on or below the diagonal, into or out of a tile. */
  private void copy(
      int j, int top, int left, double @Nullable [] triangle, Submatrix tile, boolean inward) {
    int skipped = Math.max(0, j - top);
    int index = (j - left) * tile.stride() + skipped;
    double[] column = triangle == null ? front.columns[j] : triangle;
    int start = (triangle == null ? 0 : front.originInUpdate(j)) + top + skipped;
    if (inward) {
      tile.entries().put(index, column, start, tile.stride() - skipped);
    } else {
      tile.entries().get(index, column, start, tile.stride() - skipped);
    }
  }
}
