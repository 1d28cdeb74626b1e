package org.equipath.elements.internal.solid;

import java.util.Arrays;
import java.util.Map;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.Linearized;
import org.equipath.element.internal.Matrices;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.material.SolidMaterial;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * The linear brick or quadrilateral with Wilson's modes 1 − ξ², 1 − η² and 1 − ζ², which let it
 * bend without locking. Their amplitudes are found inside the element and condensed out.
 */
public final class IncompatibleModes implements SolidElement {

  /**
   * Newton's method needs a few iterations. One that has not converged by now gives NaN, and the
   * increment is cut.
   */
  private static final int MAX_ITERATIONS = 20;

  private final DisplacementSolid plain;

  /** The number of nodal DOFs, and that with the amplitudes. */
  private final int nodal;

  private final int all;

  public IncompatibleModes(DisplacementSolid plain) {
    this.plain = plain;
    nodal = plain.dofCount();
    all = nodal + plain.shape().dimension() * plain.shape().dimension();
  }

  /** Scratch memory, on the nodal DOFs followed by the amplitudes. */
  private static final class Workspace {
    private final ContinuumKernel kernel;
    private final double[] values;
    private final double[] forces;
    private final double[][] tangent;
    private final double[] step;
    private final double[] jacobian = new double[9];
    private final double[] inverse = new double[9];
    private final Integration centre;

    Workspace(DisplacementSolid plain, int all) {
      int dimension = plain.shape().dimension();
      centre = Integration.of(plain.shape(), 1);
      values = new double[all];
      forces = new double[all];
      tangent = new double[all][all];
      step = new double[all];
      kernel =
          new ContinuumKernel(
              plain, plain.integration(), plain.material(), dimension, plain.smallStrain());
    }
  }

  @Override
  public SolidMaterial material() {
    return plain.material();
  }

  @Override
  public Integration integration() {
    return plain.integration();
  }

  @Override
  public double thickness() {
    return plain.thickness();
  }

  @Override
  public Element linearized() {
    return Linearized.ofSolid(
        this, material(), () -> new IncompatibleModes(plain.onLinearStrain()));
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    Workspace balanced = balance(in, out);
    for (int i = 0; i < nodal; i++) {
      out.forces()[i] += balanced.forces[i];
      for (int j = 0; out.wantsTangent() && j < (isSymmetric() ? i + 1 : nodal); j++) {
        out.tangent()[i][j] += balanced.tangent[i][j];
      }
    }
  }

  /** Returns TᵀGT, where T maps nodal changes to those of all functions. */
  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    Workspace work = balance(in, out);
    double[][] columns = new double[nodal][all];

    for (int j = 0; j < nodal; j++) {
      columns[j][j] = 1;
      substitute(work.tangent, new double[all], columns[j]);
    }
    double[] allChange = Matrices.weightedSum(change, columns);
    for (int g = 0; g < work.kernel.volumes.length; g++) {
      respond(work, g, in);
      work.kernel.storeStressChange(g, allChange, 0);
    }
    double[][] full = new double[all][all];
    work.kernel.addTangent(full, 0);
    Matrices.mirror(full);
    for (int j = 0; j < nodal; j++) {
      double[] product = Matrices.times(full, columns[j]);
      for (int i = isSymmetric() ? j : 0; i < nodal; i++) {
        out.tangent()[i][j] += Vectors.dot(columns[i], product);
      }
    }
  }

  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    Workspace work = balance(in, scratch);
    return StressRecovery.results(this, work.kernel, in, g -> respond(work, g, in));
  }

  /**
   * Finds the amplitudes by Newton's method, and leaves forces and tangent condensed. It ends at a
   * correction below 1e-9 of the element's size. That correction is still applied, so the error is
   * its square.
   */
  private Workspace balance(ElementInput in, ElementOutput out) {
    Workspace work = out.workspace(this, Workspace.class, () -> new Workspace(plain, all));
    map(work, in.coordinates());
    System.arraycopy(in.values(), 0, work.values, 0, nodal);
    Arrays.fill(work.values, nodal, all, 0);
    double tolerance = 1e-9 * TangentDerivative.size(in.coordinates());
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      work.kernel.point.setWantsTangent(true);
      for (int g = 0; g < work.kernel.volumes.length; g++) {
        respond(work, g, in);
        work.kernel.store(g, out.history());
      }
      condense(work, nodal);
      substitute(work.tangent, work.forces, work.step);
      boolean converged = MathArrays.safeNorm(work.step) <= tolerance;
      if (converged) {
        condense(work, 0);
      }
      for (int i = nodal; i < all; i++) {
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
    work.kernel.strain(g, work.values, in);
    plain.material().respond(work.kernel.point);
  }

  /** Eliminates the amplitudes from the DOFs from {@code first} on. */
  private void condense(Workspace work, int first) {
    boolean symmetric = isSymmetric();
    double[][] k = work.tangent;
    Arrays.fill(work.forces, 0);
    Matrices.clear(k);
    work.kernel.addForces(work.forces);
    work.kernel.addTangent(k, first / shape().dimension());
    for (int pivot = all - 1; pivot >= nodal; pivot--) {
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
  private void substitute(double[][] eliminated, double[] forces, double[] x) {
    for (int i = nodal; i < all; i++) {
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
    kernel.map(coordinates, plain.thickness());
    work.centre.jacobian(0, coordinates, work.jacobian);
    double centre = Geometry.invert(work.jacobian, work.inverse);
    for (int g = 0; g < kernel.volumes.length; g++) {
      double[] point = plain.integration().points[g];
      double ratio = plain.thickness() * centre * point[3] / kernel.volumes[g];
      for (int k = 0; k < 3 * shape().dimension(); k++) {
        kernel.gradients[shape().nodeCount() + k / 3][3 * g + k % 3] =
            -2 * point[k / 3] * ratio * work.inverse[k];
      }
    }
  }
}
