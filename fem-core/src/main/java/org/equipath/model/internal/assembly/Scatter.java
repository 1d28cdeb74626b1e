package org.equipath.model.internal.assembly;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.BitSet;
import org.equipath.model.internal.constraints.Elimination;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.jspecify.annotations.Nullable;

/** Adds the matrix of one cell to the global tangent. */
final class Scatter {
  private static final int[] NONE = {};

  private final Elimination elimination;
  private final int[] dofs;
  private final boolean symmetric;

  /**
   * A run is a row of local DOFs whose unknowns follow each other, as those of a node do. It has
   * its first DOF, the one after its last, and its first unknown. They are ordered by that.
   */
  private final int[] runs;

  /**
   * For each pair of runs, how far into the rows of the later one the earlier begins. Null if the
   * DOFs are mixed.
   */
  private final int @Nullable [] entries;

  /** For mixed DOFs: the unknowns in ascending order, and the place of each term among them. */
  private final int[] coupled;

  private final int[] placeOfTerm;

  Scatter(
      Elimination elimination,
      Sparsity sparsity,
      BitSet repeatsRowBefore,
      int[] dofs,
      boolean symmetric) {
    this.elimination = elimination;
    this.dofs = dofs;
    this.symmetric = symmetric;
    runs = runs(repeatsRowBefore);
    entries = isDirect() ? offsets(sparsity) : null;
    int[] terms = entries == null ? unknowns(elimination, dofs) : NONE;
    int[] own = entries == null ? Arrays.stream(terms).sorted().distinct().toArray() : NONE;
    coupled = own;
    placeOfTerm =
        entries == null
            ? Arrays.stream(terms).map(unknown -> Arrays.binarySearch(own, unknown)).toArray()
            : NONE;
  }

  /** Returns the unknowns that a cell with these DOFs couples. */
  static int[] unknowns(Elimination elimination, int[] dofs) {
    IntArrayList unknowns = new IntArrayList(dofs.length);
    for (int dof : dofs) {
      for (int t = elimination.termStart(dof); t < elimination.termStart(dof + 1); t++) {
        unknowns.add(elimination.termUnknown(t));
      }
    }
    return unknowns.toArray();
  }

  private int[] runs(BitSet repeatsRowBefore) {
    IntArrayList found = new IntArrayList();
    for (int i = 0; i < dofs.length; i++) {
      if (elimination.termStart(dofs[i] + 1) == elimination.termStart(dofs[i])) {
        continue;
      }
      int last = found.size() - 3;
      if (last >= 0
          && found.get(last + 1) == i
          && found.get(last + 2) + i - found.get(last) == unknown(i)
          && repeatsRowBefore.get(unknown(i))) {
        found.set(last + 1, i + 1);
        continue;
      }
      found.add(i, i + 1, unknown(i));
    }
    int[] order =
        IndirectSort.mergesort(
            0,
            found.size() / 3,
            (a, b) -> Integer.compare(found.get(3 * a + 2), found.get(3 * b + 2)));
    int[] sorted = new int[found.size()];
    for (int k = 0; k < sorted.length; k++) {
      sorted[k] = found.get(3 * order[k / 3] + k % 3);
    }
    return sorted;
  }

  /** Returns whether each DOF is held, or is an unknown that no other one is. */
  private boolean isDirect() {
    for (int dof : dofs) {
      int terms = elimination.termStart(dof + 1) - elimination.termStart(dof);
      if (terms > 1 || (terms == 1 && elimination.termWeight(elimination.termStart(dof)) != 1)) {
        return false;
      }
    }
    for (int r = 3; r < runs.length; r += 3) {
      if (runs[r - 1] + runs[r - 2] - runs[r - 3] > runs[r + 2]) {
        return false;
      }
    }
    return true;
  }

  private int[] offsets(Sparsity pattern) {
    int[] offsets = new int[runs.length / 3 * (runs.length / 3 + 1) / 2];
    for (int r = 0, k = 0; r < runs.length; r += 3) {
      for (int c = 0; c <= r; c += 3) {
        offsets[k++] = pattern.indexOf(runs[r + 2], runs[c + 2]) - pattern.rowStart(runs[r + 2]);
      }
    }
    return offsets;
  }

  /** Returns entry [i][j] of a cell's matrix, of which a symmetric cell gives the lower half. */
  double entry(double[][] local, int i, int j) {
    return symmetric && j > i ? local[j][i] : local[i][j];
  }

  void add(double factor, double[][] local, Tangent tangent) {
    if (entries == null) {
      addTransformed(factor, local, tangent);
      return;
    }
    double[] values = tangent.symmetricPart();
    for (int r = 0, first = 0; r < runs.length; r += 3, first += r / 3) {
      for (int i = runs[r]; i < runs[r + 1]; i++) {
        int start = tangent.sparsity().rowStart(runs[r + 2] + i - runs[r]);
        for (int c = 0; c <= r; c += 3) {
          int shift = start + entries[first + c / 3] - runs[c];
          int end = c == r ? i + 1 : runs[c + 1];
          if (!symmetric) {
            addUnsymmetric(factor, local, i, runs[c], end, shift, tangent);
          } else if (runs[c] <= i) {
            double[] row = local[i];
            for (int j = runs[c]; j < end; j++) {
              values[shift + j] += factor * row[j];
            }
          } else {
            for (int j = runs[c]; j < end; j++) {
              values[shift + j] += factor * local[j][i];
            }
          }
        }
      }
    }
  }

  private static void addUnsymmetric(
      double factor, double[][] local, int i, int from, int to, int shift, Tangent tangent) {
    for (int j = from; j < to; j++) {
      tangent.symmetricPart()[shift + j] += factor * (local[i][j] + local[j][i]) / 2;
      tangent.skewPart()[shift + j] += factor * (local[i][j] - local[j][i]) / 2;
    }
  }

  /** Returns the rows that have the columns of the row before, and then their own. */
  static BitSet repeatedRows(Sparsity pattern) {
    BitSet repeated = new BitSet();
    for (int row = 1; row < pattern.size(); row++) {
      int length = pattern.rowStart(row) - pattern.rowStart(row - 1);
      boolean isAlike = pattern.diagonal(row) - pattern.rowStart(row) == length;
      for (int k = pattern.rowStart(row); isAlike && k < pattern.diagonal(row); k++) {
        isAlike = pattern.column(k) == pattern.column(k - length);
      }
      repeated.set(row, isAlike);
    }
    return repeated;
  }

  private int unknown(int local) {
    return elimination.termUnknown(elimination.termStart(dofs[local]));
  }

  /** Adds Tᵀ K T, row by row on the cell's own unknowns. */
  private void addTransformed(double factor, double[][] local, Tangent tangent) {
    int[] own = coupled;
    double[][] left = new double[own.length][dofs.length];
    for (int i = 0, term = 0; i < dofs.length; i++) {
      for (int s = elimination.termStart(dofs[i]); s < elimination.termStart(dofs[i] + 1); s++) {
        double[] row = left[placeOfTerm[term++]];
        double weight = factor * elimination.termWeight(s);
        for (int j = 0; j < dofs.length; j++) {
          row[j] += weight * entry(local, i, j);
        }
      }
    }
    double[] row = new double[own.length];
    Sparsity pattern = tangent.sparsity();
    for (int r = 0; r < own.length; r++) {
      Arrays.fill(row, 0);
      for (int j = 0, term = 0; j < dofs.length; j++) {
        for (int t = elimination.termStart(dofs[j]); t < elimination.termStart(dofs[j] + 1); t++) {
          row[placeOfTerm[term++]] += left[r][j] * elimination.termWeight(t);
        }
      }
      for (int c = 0; !symmetric && c < own.length; c++) {
        tangent.add(own[r], own[c], row[c]);
      }
      // Both the unknowns and the columns of a row ascend.
      for (int c = 0, entry = pattern.rowStart(own[r]); symmetric && c <= r; c++, entry++) {
        entry = pattern.column(entry) == own[c] ? entry : pattern.indexOf(own[r], own[c]);
        tangent.symmetricPart()[entry] += row[c];
      }
    }
  }
}
