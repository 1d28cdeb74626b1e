package org.equipath.model.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.equipath.model.internal.constraints.Elimination;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Incidence;
import org.jspecify.annotations.Nullable;

/**
 * Adds the vectors and matrices of one part to the global ones.
 *
 * <p>Usually each DOF of a part is held or is a coordinate of its own. The entries of its matrix
 * then go straight to places that are found once. If ties mix its DOFs, it adds Tᵀ K T instead.
 */
final class Scatter {
  private static final int[] NONE = {};

  private final Elimination elimination;
  private final int[] dofs;
  private final boolean symmetric;

  /**
   * A run is a stretch of the part's DOFs whose coordinates follow each other and are in the same
   * parts, as those of a node are. Their matrix rows then have the same columns. Each has three
   * numbers: its first DOF, the one after its last, and its first coordinate. The runs are ordered
   * by that coordinate.
   */
  private final int[] runs;

  /**
   * For each pair of runs, how far into the matrix rows of the later one the columns of the earlier
   * one begin. Null if ties mix the DOFs.
   */
  private final int @Nullable [] offsets;

  /**
   * For mixed DOFs: the coordinates in ascending order, and where each weight of T falls among
   * them.
   */
  private final int[] coupled;

  private final int[] placeOfWeight;

  /** Takes, among others, the parts that couple each coordinate. */
  Scatter(
      Elimination elimination,
      Sparsity sparsity,
      Incidence partsAt,
      int[] dofs,
      boolean symmetric) {
    this.elimination = elimination;
    this.dofs = dofs;
    this.symmetric = symmetric;
    runs = runs(partsAt);
    offsets = isDirect() ? findOffsets(sparsity) : null;
    int[] behind = offsets == null ? elimination.coordinatesBehind(dofs) : NONE;
    coupled = offsets == null ? Arrays.stream(behind).sorted().distinct().toArray() : NONE;
    placeOfWeight = new int[behind.length];
    Arrays.setAll(placeOfWeight, k -> Arrays.binarySearch(this.coupled, behind[k]));
  }

  private int[] runs(Incidence partsAt) {
    List<int[]> found = new ArrayList<>();
    int[] run = null;
    for (int i = 0; i < dofs.length; i++) {
      if (elimination.rowStart(dofs[i] + 1) == elimination.rowStart(dofs[i])) {
        continue;
      }
      int row = elimination.column(elimination.rowStart(dofs[i]));
      if (run != null && run[1] == i && run[2] + i - run[0] == row && partsAt.isLikePrevious(row)) {
        run[1]++;
      } else {
        run = new int[] {i, i + 1, row};
        found.add(run);
      }
    }
    found.sort(Comparator.comparingInt(one -> one[2]));
    int[] sorted = new int[3 * found.size()];
    Arrays.setAll(sorted, k -> found.get(k / 3)[k % 3]);
    return sorted;
  }

  /** Returns whether each DOF is held or equals one coordinate, and no two equal the same. */
  private boolean isDirect() {
    for (int dof : dofs) {
      int count = elimination.rowStart(dof + 1) - elimination.rowStart(dof);
      if (count > 1 || (count == 1 && elimination.weight(elimination.rowStart(dof)) != 1)) {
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

  private int[] findOffsets(Sparsity pattern) {
    int[] found = new int[runs.length / 3 * (runs.length / 3 + 1) / 2];
    for (int r = 0, k = 0; r < runs.length; r += 3) {
      for (int c = 0; c <= r; c += 3) {
        found[k++] = pattern.indexOf(runs[r + 2], runs[c + 2]) - pattern.rowStart(runs[r + 2]);
      }
    }
    return found;
  }

  /** Returns entry [i][j] of a part's matrix, of which a symmetric part gives the lower half. */
  private double entry(double[][] local, int i, int j) {
    return symmetric && j > i ? local[j][i] : local[i][j];
  }

  /** Adds a multiple of the part's vector to one on all DOFs. */
  void add(double factor, double[] local, double[] all) {
    for (int i = 0; i < dofs.length; i++) {
      all[dofs[i]] += factor * local[i];
    }
  }

  /** Adds loadRate·forces, and −factor·K·∂d/∂λ where supports move the part's DOFs d. */
  void addReferenceLoad(
      double factor, double[][] matrix, double loadRate, double[] forces, double[] referenceLoad) {
    for (int j = 0; j < dofs.length; j++) {
      if (loadRate != 0) {
        referenceLoad[dofs[j]] += loadRate * forces[j];
      }
      double speed = elimination.rate(dofs[j]);
      for (int i = 0; speed != 0 && i < dofs.length; i++) {
        referenceLoad[dofs[i]] -= factor * entry(matrix, i, j) * speed;
      }
    }
  }

  /** Adds a multiple of the part's matrix to one on the coordinates. */
  void add(double factor, double[][] local, Tangent tangent) {
    if (offsets == null) {
      addTransformed(factor, local, tangent);
      return;
    }
    double[] values = tangent.symmetricPart();
    for (int r = 0, first = 0; r < runs.length; r += 3, first += r / 3) {
      for (int i = runs[r]; i < runs[r + 1]; i++) {
        int start = tangent.sparsity().rowStart(runs[r + 2] + i - runs[r]);
        for (int c = 0; c <= r; c += 3) {
          int shift = start + offsets[first + c / 3] - runs[c];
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

  /** Adds Tᵀ K T, row by row on the part's own coordinates. */
  private void addTransformed(double factor, double[][] local, Tangent tangent) {
    double[][] left = new double[coupled.length][dofs.length];
    for (int i = 0, next = 0; i < dofs.length; i++) {
      for (int s = elimination.rowStart(dofs[i]); s < elimination.rowStart(dofs[i] + 1); s++) {
        double[] row = left[placeOfWeight[next++]];
        double weight = factor * elimination.weight(s);
        for (int j = 0; j < dofs.length; j++) {
          row[j] += weight * entry(local, i, j);
        }
      }
    }
    double[] row = new double[coupled.length];
    Sparsity pattern = tangent.sparsity();
    for (int r = 0; r < coupled.length; r++) {
      Arrays.fill(row, 0);
      for (int j = 0, next = 0; j < dofs.length; j++) {
        for (int t = elimination.rowStart(dofs[j]); t < elimination.rowStart(dofs[j] + 1); t++) {
          row[placeOfWeight[next++]] += left[r][j] * elimination.weight(t);
        }
      }
      for (int c = 0; !symmetric && c < coupled.length; c++) {
        tangent.add(coupled[r], coupled[c], row[c]);
      }
      // Both the coordinates and the columns of a row ascend.
      for (int c = 0, entry = pattern.rowStart(coupled[r]); symmetric && c <= r; c++, entry++) {
        entry =
            pattern.column(entry) == coupled[c] ? entry : pattern.indexOf(coupled[r], coupled[c]);
        tangent.symmetricPart()[entry] += row[c];
      }
    }
  }
}
