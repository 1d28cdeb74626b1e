package org.equipath.linear.internal.dense;

import java.nio.DoubleBuffer;

/** The part of a dense matrix, stored by columns, that begins at one of its entries. */
public record Submatrix(DoubleBuffer entries, int stride) {
  public Submatrix at(int row, int column) {
    int index = row + column * stride;
    return new Submatrix(entries.slice(index, entries.capacity() - index), stride);
  }

  double[] array() {
    return entries.array();
  }

  int offset() {
    return entries.arrayOffset();
  }
}
