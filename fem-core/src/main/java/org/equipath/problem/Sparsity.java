package org.equipath.problem;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.problem.internal.Incidence;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric pattern of matrix entries, stored as the rows of its lower triangle. Immutable.
 *
 * <p>Columns ascend within a row, and every row ends with its diagonal entry.
 */
public final class Sparsity {
  private final int[] rowStarts;
  private final int[] columns;

  private Sparsity(int[] rowStarts, int[] columns) {
    this.rowStarts = rowStarts;
    this.columns = columns;
  }

  /** Returns the pattern in which every unknown is coupled with every other. */
  public static Sparsity dense(int size) {
    return of(size, List.of(IntStream.range(0, size).toArray()));
  }

  /** Returns the pattern in which the unknowns of each group are coupled with one another. */
  public static Sparsity of(int size, List<int[]> groups) {
    int[][] members = groups.toArray(int[][]::new);
    Incidence groupsOf = new Incidence(size, groups);
    int[] rowStarts = new int[size + 1];
    IntArrayList columns = new IntArrayList();
    int[] lastRow = new int[size];
    Arrays.fill(lastRow, -1);
    for (int row = 0; row < size; row++) {
      if (groupsOf.isLikePrevious(row)) {
        // As the DOFs of one node are: the row is the one before, and its own diagonal.
        columns.add(columns.buffer, rowStarts[row - 1], rowStarts[row] - rowStarts[row - 1]);
      } else {
        for (int g = groupsOf.start(row); g < groupsOf.start(row + 1); g++) {
          addNew(members[groupsOf.group(g)], row, lastRow, columns);
        }
        Arrays.sort(columns.buffer, rowStarts[row], columns.size());
      }
      columns.add(row);
      rowStarts[row + 1] = columns.size();
    }
    return new Sparsity(rowStarts, columns.toArray());
  }

  private static void addNew(int[] group, int row, int[] lastRow, IntArrayList columns) {
    for (int column : group) {
      if (column < row && lastRow[column] != row) {
        lastRow[column] = row;
        columns.add(column);
      }
    }
  }

  /** Returns the number of rows. */
  public int size() {
    return rowStarts.length - 1;
  }

  /** Returns the number of stored entries. */
  public int entries() {
    return columns.length;
  }

  /** Returns the index of a row's first entry; for {@code row == size()}, {@link #entries()}. */
  public int rowStart(int row) {
    return rowStarts[row];
  }

  /** Returns the column of an entry. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns the index of a row's diagonal entry. */
  public int diagonal(int row) {
    return rowStarts[row + 1] - 1;
  }

  /**
   * Returns the index of the entry that couples two unknowns, or a negative number if none does.
   */
  public int indexOf(int first, int second) {
    int row = Math.max(first, second);
    return Arrays.binarySearch(
        columns, rowStarts[row], rowStarts[row + 1], Math.min(first, second));
  }

  /** Patterns are equal if they have the same entries. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sparsity pattern
        && Arrays.equals(rowStarts, pattern.rowStarts)
        && Arrays.equals(columns, pattern.columns);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rowStarts);
  }
}
