package org.equipath.model.internal.assembly;

import com.carrotsearch.hppc.IntArrayList;
import org.equipath.model.internal.constraints.Elimination;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.jspecify.annotations.Nullable;

/** Adds the matrix of one cell to the global tangent. */
final class Scatter {
  private final Elimination elimination;
  private final int[] dofs;
  private final boolean symmetric;

  /** The global entry of each local one in the lower triangle; null if the DOFs are mixed. */
  private final int @Nullable [] entries;

  Scatter(Elimination elimination, Sparsity sparsity, int[] dofs, boolean symmetric) {
    this.elimination = elimination;
    this.dofs = dofs;
    this.symmetric = symmetric;
    this.entries = directEntries(sparsity);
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

  private int @Nullable [] directEntries(Sparsity sparsity) {
    int[] unknowns = new int[dofs.length];
    int[] direct = new int[dofs.length * (dofs.length + 1) / 2];
    int k = 0;
    for (int i = 0; i < dofs.length; i++) {
      int term = elimination.termStart(dofs[i]);
      int terms = elimination.termStart(dofs[i] + 1) - term;
      if (terms > 1 || (terms == 1 && elimination.termWeight(term) != 1)) {
        return null;
      }
      unknowns[i] = terms == 0 ? -1 : elimination.termUnknown(term);
      for (int j = 0; j <= i; j++) {
        boolean held = unknowns[i] < 0 || unknowns[j] < 0;
        if (!held && j < i && unknowns[i] == unknowns[j]) {
          return null;
        }
        // The next DOF of a node is the next entry of the row, which spares the search.
        boolean follows =
            j > 0
                && direct[k - 1] >= 0
                && unknowns[j] == unknowns[j - 1] + 1
                && unknowns[j] <= unknowns[i];
        direct[k] =
            held ? -1 : follows ? direct[k - 1] + 1 : sparsity.indexOf(unknowns[i], unknowns[j]);
        k++;
      }
    }
    return direct;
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
    if (!symmetric) {
      addUnsymmetric(factor, local, entries, tangent);
      return;
    }
    double[] values = tangent.symmetricPart();
    int k = 0;
    for (int i = 0; i < dofs.length; i++) {
      double[] row = local[i];
      for (int j = 0; j <= i; j++) {
        int entry = entries[k + j];
        if (entry >= 0) {
          values[entry] += factor * row[j];
        }
      }
      k += i + 1;
    }
  }

  private void addUnsymmetric(double factor, double[][] local, int[] direct, Tangent tangent) {
    double[] values = tangent.symmetricPart();
    double[] skew = tangent.skewPart();
    int k = 0;
    for (int i = 0; i < dofs.length; i++) {
      for (int j = 0; j <= i; j++) {
        int entry = direct[k++];
        if (entry >= 0) {
          values[entry] += factor * (local[i][j] + local[j][i]) / 2;
          skew[entry] +=
              (unknown(i) > unknown(j) ? factor : -factor) * (local[i][j] - local[j][i]) / 2;
        }
      }
    }
  }

  private int unknown(int local) {
    return elimination.termUnknown(elimination.termStart(dofs[local]));
  }

  /** Adds Tᵀ K T. */
  private void addTransformed(double factor, double[][] local, Tangent tangent) {
    for (int i = 0; i < dofs.length; i++) {
      for (int s = elimination.termStart(dofs[i]); s < elimination.termStart(dofs[i] + 1); s++) {
        int row = elimination.termUnknown(s);
        for (int j = 0; j < dofs.length; j++) {
          int end = elimination.termStart(dofs[j] + 1);
          for (int t = elimination.termStart(dofs[j]); t < end; t++) {
            int column = elimination.termUnknown(t);
            double weight = factor * elimination.termWeight(s) * elimination.termWeight(t);
            if (!symmetric) {
              tangent.add(row, column, weight * local[i][j]);
            } else if (column <= row) {
              int entry = tangent.sparsity().indexOf(row, column);
              tangent.symmetricPart()[entry] += weight * entry(local, i, j);
            }
          }
        }
      }
    }
  }
}
