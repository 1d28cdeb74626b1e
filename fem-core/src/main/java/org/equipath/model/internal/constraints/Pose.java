package org.equipath.model.internal.constraints;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/**
 * The map of a {@link Linkage} in one state. Forwards it takes the unknowns to all DOFs, and their
 * changes likewise. Backwards it takes forces and matrices from the coordinates to the unknowns,
 * with J = ∂y/∂u.
 *
 * <p>A master may itself be moved by a link. So values go through the links in their order, and
 * forces in the reverse one.
 */
public final class Pose {
  private final Linkage linkage;
  private final Elimination elimination;
  private final double[] values;
  private final List<LinkArm> arms = new ArrayList<>();

  /** For each coordinate that a link sets, its derivatives by the link's columns, then by λ. */
  private final IntObjectHashMap<double[]> derivatives = new IntObjectHashMap<>();

  /**
   * Moves the linked nodes to where the unknowns put them.
   *
   * @param shifts what to add to each DOF to take the full turns out of finite rotations; read only
   *     if there are links
   */
  public Pose(Linkage linkage, double[] unknowns, double loadFactor, double[] shifts) {
    this.linkage = linkage;
    elimination = linkage.elimination;
    double[] y = spread(unknowns);
    for (PlacedLink link : linkage.links) {
      LinkArm arm =
          new LinkArm(
              link,
              dof ->
                  elimination.change(dof, y, loadFactor)
                      + elimination.prescribed(dof, 0)
                      + shifts[dof]);
      arms.add(arm);
      double[][] ofInputs = inputDerivatives(link);
      for (int i = 0; i < link.outputs().length; i++) {
        double[] derivative = new double[link.columns().length + 1];
        for (int k = 0; k < ofInputs.length; k++) {
          Vectors.addTo(derivative, arm.gradient[i][k], ofInputs[k]);
        }
        y[link.outputs()[i]] = arm.displacement[i];
        derivatives.put(link.outputs()[i], derivative);
      }
    }
    values = elimination.expand(y, loadFactor);
  }

  /** Returns the coordinates, with zeros for those that links set. */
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

  /** Returns the derivatives of a coordinate by the unknowns that it depends on, then by λ. */
  private double[] derivative(int coordinate) {
    return linkage.unknownOf[coordinate] < 0 ? derivatives.get(coordinate) : new double[] {1, 0};
  }

  /** Returns for each input of a link its derivatives by the link's columns, then by λ. */
  private double[][] inputDerivatives(PlacedLink link) {
    int last = link.columns().length;
    double[][] rows = new double[link.inputs().length][last + 1];
    for (int k = 0; k < rows.length; k++) {
      int dof = link.inputs()[k];
      if (dof < 0) {
        continue;
      }
      rows[k][last] = elimination.rate(dof);
      for (int entry = elimination.rowStart(dof); entry < elimination.rowStart(dof + 1); entry++) {
        int[] columns = linkage.columns(elimination.column(entry));
        double[] derivative = derivative(elimination.column(entry));
        for (int c = 0; c < derivative.length; c++) {
          rows[k][c < columns.length ? Arrays.binarySearch(link.columns(), columns[c]) : last] +=
              elimination.weight(entry) * derivative[c];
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

  /** Returns the change of the coordinates, J δu + ∂y/∂λ δλ. */
  public double[] coordinateChange(double[] unknownChange, double loadChange) {
    double[] change = spread(unknownChange);
    for (PlacedLink link : linkage.links) {
      double[] own =
          Vectors.append(
              Arrays.stream(link.columns()).mapToDouble(c -> unknownChange[c]).toArray(),
              loadChange);
      Arrays.stream(link.outputs()).forEach(y -> change[y] = Vectors.dot(derivative(y), own));
    }
    return change;
  }

  /**
   * Adds the force on each linked node to its masters, as forces and moments, in both arrays.
   * Returns the force that each link carries.
   *
   * @param onDofs forces on all DOFs
   * @param onCoordinates the same, reduced to the coordinates
   */
  public double[][] transferToMasters(double[] onDofs, double[] onCoordinates) {
    double[][] forces = new double[arms.size()][3];
    for (int l = arms.size() - 1; l >= 0; l--) {
      LinkArm arm = arms.get(l);
      int[] outputs = linkage.links.get(l).outputs();
      int[] inputs = linkage.links.get(l).inputs();
      for (int i = 0; i < outputs.length; i++) {
        forces[l][i] = onCoordinates[outputs[i]];
      }
      for (int k = 0; k < inputs.length; k++) {
        int dof = inputs[k];
        if (dof >= 0) {
          double force =
              forces[l][0] * arm.gradient[0][k]
                  + forces[l][1] * arm.gradient[1][k]
                  + forces[l][2] * arm.gradient[2][k];
          onDofs[dof] += force;
          elimination.reduce(dof, force, onCoordinates);
        }
      }
    }
    return forces;
  }

  /**
   * Adds Jᵀ times forces on the coordinates to {@code reduced}, and returns the force on each link.
   */
  public double[][] reduce(double[] onCoordinates, double[] reduced) {
    double[][] forces = transferToMasters(new double[values.length], onCoordinates);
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
      double[] left = derivative(row);
      int entry = rows.length == 0 ? 0 : out.sparsity().rowStart(rows[0]);
      for (int k = pattern.rowStart(row); k < pattern.rowStart(row + 1); k++) {
        int column = pattern.column(k);
        double unsymmetric = skew == null ? 0 : skew[k];
        if (linkage.unknownOf[row] < 0 || linkage.unknownOf[column] < 0) {
          addProduct(
              rows,
              left,
              linkage.columns(column),
              derivative(column),
              inner.symmetricPart()[k] / (row == column ? 2 : 1),
              unsymmetric,
              out);
          continue;
        }
        // An entry between two unknowns is copied. Both rows ascend, so it needs no search.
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
   * Adds Σ f·∂²y/∂u²: the stiffness of the forces that the links carry, whose arms turn.
   *
   * @param referenceLoad receives its share where supports turn a master
   */
  public void addArmStiffness(double[][] forces, Tangent out, double[] referenceLoad) {
    for (int l = 0; l < arms.size(); l++) {
      PlacedLink link = linkage.links.get(l);
      int[] columns = link.columns();
      double[][] ofInputs = inputDerivatives(link);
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
