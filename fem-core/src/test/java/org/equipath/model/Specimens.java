package org.equipath.model;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR3;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.IntegrationPoint;
import org.equipath.element.geometry.Quadrature;
import org.equipath.element.internal.ResultNames;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.material.Material;
import org.equipath.problem.internal.Vectors;

/** Small elements whose response is known in closed form. */
final class Specimens {
  private Specimens() {}

  /** Adds the force and the stiffness of something that acts between two DOFs. */
  private static void between(double force, double stiffness, ElementOutput out) {
    out.forces()[0] = -force;
    out.forces()[1] = force;
    out.tangent()[0][0] = stiffness;
    out.tangent()[1][1] = stiffness;
    out.tangent()[1][0] = -stiffness;
  }

  /** A spring along x with the force k (s + s³) at the stretch s. */
  record Spring(double stiffness) implements Element {
    @Override
    public Shape shape() {
      return Shape.LINE2;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(U1);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      double s = in.values()[1] - in.values()[0];
      between(stiffness * (s + s * s * s), stiffness * (1 + 3 * s * s), out);
    }
  }

  /**
   * A spring along x of stiffness 1 that yields at the force 1, and then has the stiffness 1/2. It
   * remembers its plastic stretch, and the accumulated one.
   */
  record Slider() implements Element {
    @Override
    public Shape shape() {
      return Shape.LINE2;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(U1);
    }

    @Override
    public int historySize() {
      return 2;
    }

    @Override
    public IntStream plasticStrainIndices() {
      return IntStream.of(1);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      double trial = in.values()[1] - in.values()[0] - in.history()[0];
      double flow = Math.max(0, Math.abs(trial) - 1 - in.history()[1]) / 2;
      out.history()[0] = in.history()[0] + Math.copySign(flow, trial);
      out.history()[1] = in.history()[1] + flow;
      between(trial - Math.copySign(flow, trial), flow > 0 ? 0.5 : 1, out);
    }

    @Override
    public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
      return Map.of(Material.ACCUMULATED_PLASTIC_STRAIN, new double[][] {{in.history()[1]}});
    }
  }

  /** Linear springs from some fields of a node to the ground. Three rotations are finite. */
  record Ground(double stiffness, List<Field> held) implements Element {
    Ground(double stiffness, Field... held) {
      this(stiffness, List.of(held));
    }

    @Override
    public Shape shape() {
      return Shape.POINT;
    }

    @Override
    public List<Field> fields(int node) {
      return held;
    }

    @Override
    public boolean hasFiniteRotations() {
      return held.contains(UR1);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      for (int i = 0; i < held.size(); i++) {
        out.forces()[i] = stiffness * in.values()[i];
        out.tangent()[i][i] = stiffness;
      }
    }
  }

  /** A bar of area 1 with the stress E (Green's strain − α ΔT), at its first node's temperature. */
  record Bar(double modulus, double expansion) implements Element {
    @Override
    public Shape shape() {
      return Shape.LINE2;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(U1, U2, U3);
    }

    @Override
    public void checkGeometry(double[] coordinates) {
      Geometry.requireLength(coordinates, 3);
    }

    private static double[] chord(ElementInput in) {
      double[] now = Vectors.plus(in.coordinates(), 1, in.values());
      return Vectors.minus(Arrays.copyOfRange(now, 3, 6), now);
    }

    private double stress(ElementInput in) {
      double stretch = Vectors.norm(chord(in)) / Geometry.length(in.coordinates());
      double rise =
          in.temperatures().length == 0 ? 0 : in.temperatures()[0] - in.initialTemperatures()[0];
      return modulus * ((stretch * stretch - 1) / 2 - expansion * rise);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      double[] d = chord(in);
      double length = Geometry.length(in.coordinates());
      double stress = stress(in);
      for (int i = 0; i < 6; i++) {
        out.forces()[i] = (i < 3 ? -1 : 1) * stress * d[i % 3] / length;
        for (int j = 0; j < 6; j++) {
          double material = modulus * d[i % 3] * d[j % 3] / (length * length);
          double geometric = i % 3 == j % 3 ? stress : 0;
          out.tangent()[i][j] = (i / 3 == j / 3 ? 1 : -1) * (material + geometric) / length;
        }
      }
    }

    @Override
    public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
      double[][] stress = {{stress(in)}};
      return Map.of("axial_stress", stress, ResultNames.POINT_STRESS, stress);
    }
  }

  /** A unit pressure on a line in the xy plane. It pushes to the left, half at each end. */
  record LinePressure() implements Element {
    @Override
    public Shape shape() {
      return Shape.LINE2;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(U1, U2);
    }

    @Override
    public boolean isSymmetric() {
      return false;
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      double[] x = in.coordinates();
      double[] u = in.values();
      for (int i = 0; i < 4; i += 2) {
        out.forces()[i] = -(x[4] + u[3] - x[1] - u[1]) / 2;
        out.forces()[i + 1] = (x[3] + u[2] - x[0] - u[0]) / 2;
        out.tangent()[i][1] = 0.5;
        out.tangent()[i][3] = -0.5;
        out.tangent()[i + 1][0] = -0.5;
        out.tangent()[i + 1][2] = 0.5;
      }
    }
  }

  /** A linear Euler beam along x, with EA = EI = 1. Its results give only their names. */
  record Beam() implements Element {
    @Override
    public Shape shape() {
      return Shape.LINE2;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(U1, U2, UR3);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      double l = Geometry.length(in.coordinates());
      double a = 12 / (l * l * l);
      double b = 6 / (l * l);
      double[][] stiffness = {
        {1 / l, 0, 0, -1 / l, 0, 0},
        {0, a, b, 0, -a, b},
        {0, b, 4 / l, 0, -b, 2 / l},
        {-1 / l, 0, 0, 1 / l, 0, 0},
        {0, -a, -b, 0, a, -b},
        {0, b, 2 / l, 0, -b, 4 / l}
      };
      for (int i = 0; i < 6; i++) {
        out.forces()[i] = Vectors.dot(stiffness[i], in.values());
        System.arraycopy(stiffness[i], 0, out.tangent()[i], 0, 6);
      }
    }

    @Override
    public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
      double[][] none = {{0}};
      return Map.of("axial_force", none, "shear_force", none, "bending_moment", none);
    }
  }

  /** A linear solid without lateral contraction, so that σ = E ε. It reports its mean stress. */
  record Solid(Shape shape, double modulus) implements Element {
    private static final int[][] COMPONENTS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    @Override
    public List<Field> fields(int node) {
      return List.of(U1, U2, U3);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      int dofs = dofCount();
      for (IntegrationPoint point : Quadrature.full(shape).over(in.coordinates())) {
        for (int p = 0; p < dofs; p++) {
          for (int q = 0; q < dofs; q++) {
            double sum = point.gradient(p / 3, q % 3) * point.gradient(q / 3, p % 3);
            for (int k = 0; k < 3 && p % 3 == q % 3; k++) {
              sum += point.gradient(p / 3, k) * point.gradient(q / 3, k);
            }
            double entry = modulus * sum / 2 * point.measure();
            out.tangent()[p][q] += out.wantsTangent() ? entry : 0;
            out.forces()[p] += entry * in.values()[q];
          }
        }
      }
    }

    @Override
    public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
      IntegrationPoint centre = Quadrature.gauss(shape, 1).over(in.coordinates()).get(0);
      double[] stress = new double[6];
      for (int k = 0; k < 6; k++) {
        int i = COMPONENTS[k][0];
        int j = COMPONENTS[k][1];
        for (int a = 0; a < shape.nodeCount(); a++) {
          double twice =
              centre.gradient(a, i) * in.values()[3 * a + j]
                  + centre.gradient(a, j) * in.values()[3 * a + i];
          stress[k] += modulus * twice / 2;
        }
      }
      return Map.of("stress", new double[][] {stress});
    }
  }

  /** An element without stiffness that shows given results. */
  record Showing(Shape shape, Function<ElementInput, Map<String, double[][]>> shown)
      implements Element {
    @Override
    public List<Field> fields(int node) {
      return List.of(U1, U2, U3);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {}

    @Override
    public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
      return shown.apply(in);
    }
  }
}
