package org.equipath.elements.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.internal.HistoryResults;
import org.hipparchus.util.MathArrays;

/**
 * The eight-node brick with Wilson's modes 1 − ξ², 1 − η² and 1 − ζ², which let it bend without
 * locking. Their nine amplitudes are found inside the element and condensed out.
 */
public record IncompatibleBrick(DisplacementSolid plain) implements Element {
  private static final int NODAL = 24;
  private static final int ALL = 33;
  private static final int MAX_ITERATIONS = 20;

  /** Scratch memory, on the nodal DOFs followed by the amplitudes. */
  private static final class Workspace {
    private final ContinuumKernel kernel;
    private final double[] values = new double[ALL];
    private final double[] forces = new double[ALL];
    private final double[][] tangent = new double[ALL][ALL];
    private final double[] step = new double[ALL];
    private final double[] jacobian = new double[9];
    private final double[] inverse = new double[9];
    private final Integration centre = Integration.of(Shape.HEX8, 1);

    Workspace(DisplacementSolid plain) {
      kernel =
          new ContinuumKernel(
              plain.integration(),
              plain.material(),
              IntStream.range(0, ALL / 3).map(a -> 3 * a).toArray(),
              plain.smallStrain());
    }
  }

  @Override
  public Shape shape() {
    return Shape.HEX8;
  }

  @Override
  public List<Field> fields(int node) {
    return plain.fields(node);
  }

  @Override
  public boolean isSmooth() {
    return plain.isSmooth();
  }

  @Override
  public int historySize() {
    return plain.historySize();
  }

  @Override
  public boolean isSymmetric() {
    return plain.isSymmetric();
  }

  @Override
  public void checkGeometry(double[] coordinates) {
    plain.checkGeometry(coordinates);
  }

  @Override
  public Element linearized() {
    return SmallStrain.of(
        this, plain.material(), () -> new IncompatibleBrick(plain.onLinearStrain()));
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    Workspace balanced = balance(in, out);
    for (int i = 0; i < NODAL; i++) {
      out.forces()[i] += balanced.forces[i];
      for (int j = 0; out.wantsTangent() && j < (isSymmetric() ? i + 1 : NODAL); j++) {
        out.tangent()[i][j] += balanced.tangent[i][j];
      }
    }
  }

  /** Returns TᵀGT, where T maps nodal changes to those of all functions. */
  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    Workspace work = balance(in, out);
    double[][] columns = new double[NODAL][ALL];
    double[] allChange = new double[ALL];
    for (int j = 0; j < NODAL; j++) {
      columns[j][j] = 1;
      substitute(work.tangent, new double[ALL], columns[j]);
      allChange = MathArrays.ebeAdd(allChange, MathArrays.scale(change[j], columns[j]));
    }
    for (int g = 0; g < work.kernel.volumes.length; g++) {
      respond(work, g, in);
      work.kernel.storeStressChange(g, allChange, 0);
    }
    double[][] full = new double[ALL][ALL];
    work.kernel.addTangent(full, 0);
    for (int j = 0; j < NODAL; j++) {
      for (int p = 0; p < ALL; p++) {
        double product = 0;
        for (int q = 0; q < ALL; q++) {
          product += full[Math.max(p, q)][Math.min(p, q)] * columns[j][q];
        }
        for (int i = isSymmetric() ? j : 0; i < NODAL; i++) {
          out.tangent()[i][j] += columns[i][p] * product;
        }
      }
    }
  }

  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    Workspace work = balance(in, scratch);
    return HistoryResults.addedTo(
        StressRecovery.atNodes(plain.integration(), work.kernel, g -> respond(work, g, in)),
        plain.material(),
        in.history());
  }

  /** Finds the amplitudes by Newton's method, and leaves forces and tangent condensed. */
  private Workspace balance(ElementInput in, ElementOutput out) {
    Workspace work = out.workspace(this, Workspace.class, () -> new Workspace(plain));
    map(work, in.coordinates());
    System.arraycopy(in.values(), 0, work.values, 0, NODAL);
    Arrays.fill(work.values, NODAL, ALL, 0);
    double tolerance = 1e-9 * TangentDerivative.size(in.coordinates());
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      work.kernel.point.setWantsTangent(true);
      for (int g = 0; g < work.kernel.volumes.length; g++) {
        respond(work, g, in);
        work.kernel.store(g, out.history());
      }
      condense(work, NODAL);
      substitute(work.tangent, work.forces, work.step);
      boolean converged = MathArrays.safeNorm(work.step) <= tolerance;
      if (converged) {
        condense(work, 0);
      }
      for (int i = NODAL; i < ALL; i++) {
        work.values[i] += work.step[i];
      }
      if (converged) {
        return work;
      }
    }
    Arrays.fill(work.forces, Double.NaN);
    return work;
  }

  private void respond(Workspace work, int g, ElementInput in) {
    work.kernel.strain(g, work.values, in.history());
    plain.material().respond(work.kernel.point);
  }

  /** Eliminates the amplitudes from the DOFs from {@code first} on. */
  private void condense(Workspace work, int first) {
    boolean symmetric = isSymmetric();
    double[][] k = work.tangent;
    Arrays.fill(work.forces, 0);
    for (double[] row : k) {
      Arrays.fill(row, 0);
    }
    work.kernel.addForces(work.forces);
    work.kernel.addTangent(k, first / 3);
    for (int pivot = ALL - 1; pivot >= NODAL; pivot--) {
      for (int i = first; i < pivot; i++) {
        double factor = (symmetric ? k[pivot][i] : k[i][pivot]) / k[pivot][pivot];
        work.forces[i] -= factor * work.forces[pivot];
        int end = symmetric ? i + 1 : pivot;
        for (int j = first; j < end; j++) {
          k[i][j] -= factor * k[pivot][j];
        }
      }
    }
  }

  /** Fills in the amplitudes that balance the eliminated rows, given the nodal part of x. */
  private static void substitute(double[][] eliminated, double[] forces, double[] x) {
    for (int i = NODAL; i < ALL; i++) {
      double sum = forces[i];
      for (int j = 0; j < i; j++) {
        sum += eliminated[i][j] * x[j];
      }
      x[i] = -sum / eliminated[i][i];
    }
  }

  /** Taylor's gradients (j₀/j) J₀⁻ᵀ ∇ξM integrate to zero, so that the patch test holds. */
  private void map(Workspace work, double[] coordinates) {
    ContinuumKernel kernel = work.kernel;
    kernel.map(coordinates, 1);
    work.centre.jacobian(0, coordinates, work.jacobian);
    double centre = Geometry.invert(work.jacobian, work.inverse);
    for (int g = 0; g < kernel.volumes.length; g++) {
      double[] point = plain.integration().points[g];
      double ratio = centre * point[3] / kernel.volumes[g];
      for (int k = 0; k < 9; k++) {
        kernel.gradients[NODAL / 3 + k / 3][3 * g + k % 3] =
            -2 * point[k / 3] * ratio * work.inverse[k];
      }
    }
  }
}
