package org.equipath.linear.internal.multifrontal;

import com.carrotsearch.hppc.IntArrayList;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;

/** Scales a symmetric matrix to entries of at most 1, so that pivoting does not depend on units. */
public final class Scaling {
  private Scaling() {}

  /**
   * Returns s such that |s_i a_ij s_j| ≤ 1, by Bunch's one-pass rule. Rows with a positive diagonal
   * go first: those of pressures have no size of their own and take it from their neighbours.
   */
  public static double[] of(Tangent matrix) {
    Sparsity sparsity = matrix.sparsity();
    double[] values = matrix.symmetricPart();
    double[] scale = new double[sparsity.size()];
    double[] largest = new double[scale.length];
    IntArrayList postponed = new IntArrayList();
    for (int row = 0; row < scale.length; row++) {
      if (values[sparsity.diagonal(row)] > 0) {
        scale[row] = 1 / largestInRow(sparsity, values, row, scale, largest);
      } else {
        postponed.add(row);
      }
    }
    for (int row = 0; !postponed.isEmpty() && row < scale.length; row++) {
      for (int k = sparsity.rowStart(row); k < sparsity.diagonal(row); k++) {
        int column = sparsity.column(k);
        if (scale[column] == 0) {
          largest[column] = Math.max(largest[column], Math.abs(values[k]) * scale[row]);
        }
      }
    }
    for (int row : postponed.toArray()) {
      double size = largestInRow(sparsity, values, row, scale, largest);
      scale[row] = size > 0 ? 1 / size : fallback(sparsity, values);
    }
    return scale;
  }

  private static double largestInRow(
      Sparsity sparsity, double[] values, int row, double[] scale, double[] fromLaterRows) {
    int diagonal = sparsity.diagonal(row);
    double largest = Math.max(fromLaterRows[row], Math.sqrt(Math.abs(values[diagonal])));
    for (int k = sparsity.rowStart(row); k < diagonal; k++) {
      double value = Math.abs(values[k]) * scale[sparsity.column(k)];
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }

  /** A row of zeros takes the scale of the row before it, which has about the same units. */
  private static double fallback(Sparsity sparsity, double[] values) {
    double sample = Math.max(Math.abs(values[0]), Math.abs(values[sparsity.entries() - 1]));
    return sample > 0 ? 1 / Math.sqrt(sample) : 1;
  }
}
