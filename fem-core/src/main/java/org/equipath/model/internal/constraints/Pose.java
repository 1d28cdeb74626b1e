package org.equipath.model.internal.constraints;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/** A {@link Linkage} in one state: all DOFs, with the maps for changes, forces and matrices. */
public final class Pose {
  private final Linkage linkage;
  private final Elimination elimination;
  private final double[] values;
  private final List<LinkArm> arms = new ArrayList<>();

  /** For each coordinate that a link sets, its derivatives by the link's columns, then by λ. */
  private final IntObjectHashMap<double[]> slopes = new IntObjectHashMap<>();

  Pose(Linkage linkage, double[] unknowns, double loadFactor, double[] shifts) {
    this.linkage = linkage;
    elimination = linkage.elimination;
    double[] y = spread(unknowns);
    for (Linkage.Placed link : linkage.links) {
      LinkArm arm =
          new LinkArm(
              link.inputs(),
              link.weights(),
              link.arm(),
              dof ->
                  elimination.change(dof, y, loadFactor)
                      + elimination.prescribed(dof, 0)
                      + shifts[dof]);
      arms.add(arm);
      double[][] ofInputs = slopesOfInputs(link);
      for (int i = 0; i < link.outputs().length; i++) {
        double[] slope = new double[link.columns().length + 1];
        for (int k = 0; k < ofInputs.length; k++) {
          Vectors.addTo(slope, arm.gradient[i][k], ofInputs[k]);
        }
        y[link.outputs()[i]] = arm.displacement[i];
        slopes.put(link.outputs()[i], slope);
      }
    }
    values = elimination.expand(y, loadFactor);
  }

  private double[] spread(double[] unknowns) {
    if (linkage.isEmpty()) {
      return unknowns;
    }
    double[] y = new double[linkage.unknownOf.length];
    for (int i = 0; i < linkage.coordinateOf.length; i++) {
      y[linkage.coordinateOf[i]] = unknowns[i];
    }
    return y;
  }

  private double[] slope(int coordinate) {
    return linkage.unknownOf[coordinate] < 0 ? slopes.get(coordinate) : new double[] {1, 0};
  }

  private double[][] slopesOfInputs(Linkage.Placed link) {
    int last = link.columns().length;
    double[][] rows = new double[link.inputs().length][last + 1];
    for (int k = 0; k < rows.length; k++) {
      int dof = link.inputs()[k];
      if (dof < 0) {
        continue;
      }
      rows[k][last] = elimination.rate(dof);
      for (int term = elimination.termStart(dof); term < elimination.termStart(dof + 1); term++) {
        int[] columns = linkage.columns(elimination.termUnknown(term));
        double[] slope = slope(elimination.termUnknown(term));
        for (int c = 0; c < slope.length; c++) {
          rows[k][c < columns.length ? Arrays.binarySearch(link.columns(), columns[c]) : last] +=
              elimination.termWeight(term) * slope[c];
        }
      }
    }
    return rows;
  }

  /** Returns all DOFs. */
  public double[] values() {
    return values;
  }

  /** Returns the change of all DOFs. */
  public double[] change(double[] unknownChange, double loadChange) {
    return elimination.expandChange(coordinateChange(unknownChange, loadChange), loadChange);
  }

  public double[] coordinateChange(double[] unknownChange, double loadChange) {
    double[] change = spread(unknownChange);
    for (Linkage.Placed link : linkage.links) {
      double[] own =
          Vectors.append(
              Arrays.stream(link.columns()).mapToDouble(c -> unknownChange[c]).toArray(),
              loadChange);
      Arrays.stream(link.outputs()).forEach(y -> change[y] = Vectors.dot(slope(y), own));
    }
    return change;
  }

  /**
   * Hands the force on each linked node on to its masters, in both arrays, and returns those
   * forces.
   *
   * @param onDofs forces on all DOFs
   * @param onCoordinates the same, reduced to the coordinates
   */
  public double[][] handOn(double[] onDofs, double[] onCoordinates) {
    double[][] forces = new double[arms.size()][3];
    for (int l = arms.size() - 1; l >= 0; l--) {
      LinkArm arm = arms.get(l);
      int[] outputs = linkage.links.get(l).outputs();
      for (int i = 0; i < outputs.length; i++) {
        forces[l][i] = onCoordinates[outputs[i]];
      }
      for (int k = 0; k < arm.inputs.length; k++) {
        int dof = arm.inputs[k];
        if (dof >= 0) {
          double force =
              forces[l][0] * arm.gradient[0][k]
                  + forces[l][1] * arm.gradient[1][k]
                  + forces[l][2] * arm.gradient[2][k];
          onDofs[dof] += force;
          for (int term = elimination.termStart(dof);
              term < elimination.termStart(dof + 1);
              term++) {
            onCoordinates[elimination.termUnknown(term)] += elimination.termWeight(term) * force;
          }
        }
      }
    }
    return forces;
  }

  /**
   * Adds Jᵀ times forces on the coordinates to {@code reduced}, and returns the force on each link.
   */
  public double[][] reduce(double[] onCoordinates, double[] reduced) {
    double[][] forces = handOn(new double[values.length], onCoordinates);
    for (int i = 0; i < reduced.length; i++) {
      reduced[i] += onCoordinates[linkage.coordinateOf[i]];
    }
    return forces;
  }

  /** Adds Jᵀ K J for a matrix K on the coordinates. */
  public void reduce(Tangent inner, Tangent out) {
    Sparsity pattern = inner.sparsity();
    double[] skew = inner.isSymmetric() ? null : inner.skewPart();
    for (int row = 0; row < pattern.size(); row++) {
      int[] rows = linkage.columns(row);
      double[] left = slope(row);
      int entry = rows.length == 0 ? 0 : out.sparsity().rowStart(rows[0]);
      for (int k = pattern.rowStart(row); k < pattern.rowStart(row + 1); k++) {
        int column = pattern.column(k);
        double unsymmetric = skew == null ? 0 : skew[k];
        if (linkage.unknownOf[row] < 0 || linkage.unknownOf[column] < 0) {
          addProduct(
              rows,
              left,
              linkage.columns(column),
              slope(column),
              inner.symmetricPart()[k] / (row == column ? 2 : 1),
              unsymmetric,
              out);
          continue;
        }
        // Both rows ascend, so a plain entry needs no search.
        while (out.sparsity().column(entry) != linkage.unknownOf[column]) {
          entry++;
        }
        out.symmetricPart()[entry] += inner.symmetricPart()[k];
        if (skew != null) {
          out.skewPart()[entry] += unsymmetric;
        }
      }
    }
  }

  /**
   * Adds the stiffness of forces on the links' arms.
   *
   * @param referenceLoad receives its share where supports turn a master
   */
  public void addArmStiffness(double[][] forces, Tangent out, double[] referenceLoad) {
    for (int l = 0; l < arms.size(); l++) {
      Linkage.Placed link = linkage.links.get(l);
      int[] columns = link.columns();
      double[][] ofInputs = slopesOfInputs(link);
      for (int master = 0; master < link.weights().length; master++) {
        double[][] stiffness = arms.get(l).stiffness(master, forces[l]);
        for (int k = 0; k < 9; k++) {
          double[] left = ofInputs[6 * master + 3 + k / 3];
          double[] right = ofInputs[6 * master + 3 + k % 3];
          addProduct(columns, left, columns, right, stiffness[k / 3][k % 3] / 2, 0, out);
          for (int c = 0; c < columns.length; c++) {
            referenceLoad[columns[c]] -= left[c] * stiffness[k / 3][k % 3] * Vectors.last(right);
          }
        }
      }
    }
  }

  /** Adds symmetric·(a bᵀ + b aᵀ) + skew·(a bᵀ − b aᵀ). */
  private static void addProduct(
      int[] rows,
      double[] a,
      int[] columns,
      double[] b,
      double symmetric,
      double skew,
      Tangent out) {
    for (int p = 0; p < rows.length; p++) {
      for (int q = 0; a[p] != 0 && q < columns.length; q++) {
        if (b[q] != 0) {
          int entry = out.sparsity().indexOf(rows[p], columns[q]);
          out.symmetricPart()[entry] += (rows[p] == columns[q] ? 2 : 1) * symmetric * a[p] * b[q];
          if (skew != 0) {
            out.skewPart()[entry] += Integer.signum(rows[p] - columns[q]) * skew * a[p] * b[q];
          }
        }
      }
    }
  }
}
