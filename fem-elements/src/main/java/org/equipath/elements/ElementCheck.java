package org.equipath.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.elements.internal.check.TangentCheck;
import org.equipath.model.Dof;
import org.equipath.problem.Quantity;
import org.equipath.problem.internal.Vectors;

/**
 * Checks what every element must satisfy: the tangent is the derivative of the forces, the forces
 * do not depend on whether a tangent is asked for, and rigid motion gives no force.
 *
 * <p>The tangent is checked at random states, and at those special ones where formulas tend to
 * break down and straight structures stay: at rest, stretched along an axis, and with one DOF
 * moved.
 *
 * <pre>{@code
 * assertThat(new ElementCheck(element, coordinates).faults(seed)).isEmpty();
 * }</pre>
 */
public final class ElementCheck {

  /**
   * The strain of the test states: enough to show nonlinear terms and to yield, too little to
   * invert an element.
   */
  private static final double DISTORTION = 0.02;

  /** How many DOFs are tried alone. Each costs a whole check of the tangent. */
  private static final int SINGLE_DOFS = 4;

  private final Element element;
  private final double[] coordinates;
  private final List<Dof> dofs = new ArrayList<>();
  private final double size;

  /** Prepares the check of an element whose nodes have these x, y and z. */
  public ElementCheck(Element element, double... coordinates) {
    element.checkGeometry(coordinates);
    this.element = element;
    this.coordinates = coordinates.clone();
    this.size = TangentDerivative.size(coordinates);
    for (int node = 0; node < element.shape().nodeCount(); node++) {
      for (Field field : element.fields(node)) {
        dofs.add(new Dof(node, field));
      }
    }
  }

  /** Returns the faults in words; none if the element passes. */
  public List<String> faults(long seed) {
    List<String> faults = new ArrayList<>(tangentFaults(seed));
    double[] motion = rigidMotion(new Random(seed));
    ElementOutput moved =
        TangentCheck.evaluate(
            element, coordinates, motion, new double[element.historySize()], true);
    double[] scales = scales(moved.tangent());
    // Rounding leaves forces near 1e-15 of the stiffness, and a fault gives forces of its size.
    double limit = 1e-10 * largestEntry(moved.tangent(), scales);
    for (int i = 0; i < dofs.size(); i++) {
      if (!(Math.abs(moved.forces()[i]) * scales[i] <= limit)) {
        faults.add("rigid motion gives the force " + moved.forces()[i] + " at " + name(i));
      }
    }
    return faults;
  }

  /**
   * Like {@link #faults}, without the test of rigid motion, which loads and ground springs fail.
   */
  public List<String> tangentFaults(long seed) {
    Random random = new Random(seed);
    double[] virgin = new double[element.historySize()];
    double[] values = rigidMotion(random);
    double[] scales =
        scales(TangentCheck.evaluate(element, coordinates, values, virgin, true).tangent());
    TangentCheck check =
        new TangentCheck(element, coordinates, scales, this::name, List.of("force", "forces"));
    distort(values, scales, random);
    double[] history = check.historyAfter(values, virgin);
    distort(values, scales, random);
    List<String> faults = check.faults(values, history);
    for (Map.Entry<String, double[]> state : specialStates(scales, random).entrySet()) {
      if (faults.isEmpty()) {
        faults = check.faultsIfAdmissible(state.getKey(), state.getValue(), virgin);
      }
    }
    return faults;
  }

  private Map<String, double[]> specialStates(double[] scales, Random random) {
    Map<String, double[]> states = new LinkedHashMap<>();
    states.put("at rest", new double[dofs.size()]);
    for (int k = 0; k < 6; k++) {
      int axis = k / 2;
      double strain = k % 2 == 0 ? -DISTORTION : DISTORTION;
      double[] values = new double[dofs.size()];
      for (int i = 0; i < values.length; i++) {
        if (dofs.get(i).field().equals(Field.STANDARD.get(axis))) {
          values[i] = strain * Geometry.span(coordinates, 0, dofs.get(i).node())[axis];
        }
      }
      if (Vectors.norm(values) > 0) {
        states.put(
            (strain < 0 ? "shortened" : "stretched") + " along " + "xyz".charAt(axis), values);
      }
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, dofs.size()).boxed().toList());
    Collections.shuffle(order, random);
    for (int dof : order.subList(0, Math.min(SINGLE_DOFS, order.size()))) {
      double[] values = new double[dofs.size()];
      values[dof] = DISTORTION * scales[dof] * (random.nextBoolean() ? 1 : -1);
      states.put("with only " + name(dof) + " moved", values);
    }
    return states;
  }

  /** Returns a typical size for each DOF. A multiplier is sized to do as much work as a length. */
  private double[] scales(double[][] tangent) {
    double[] scales = new double[dofs.size()];
    for (int i = 0; i < scales.length; i++) {
      Quantity quantity = dofs.get(i).field().quantity();
      scales[i] = quantity == Quantity.LENGTH ? size : quantity == Quantity.ROTATION ? 1 : 0;
    }
    double energy = largestEntry(tangent, scales);
    double[] kinematic = scales.clone();
    for (int i = 0; i < scales.length; i++) {
      if (kinematic[i] == 0) {
        double coupling = 0;
        for (int j = 0; j < scales.length; j++) {
          coupling =
              Math.max(coupling, Math.abs(tangent[Math.max(i, j)][Math.min(i, j)]) * kinematic[j]);
        }
        double alone = Math.sqrt(energy / Math.abs(tangent[i][i]));
        scales[i] =
            coupling > 0 && energy > 0
                ? DISTORTION * energy / coupling
                : alone > 0 && Double.isFinite(alone) ? alone : 1;
      }
    }
    return scales;
  }

  private static double largestEntry(double[][] tangent, double[] scales) {
    return Arrays.stream(TangentCheck.rowSizes(tangent, scales)).max().orElse(0);
  }

  private static void distort(double[] values, double[] scales, Random random) {
    for (int i = 0; i < values.length; i++) {
      values[i] += DISTORTION * scales[i] * (random.nextDouble() - 0.5);
    }
  }

  /** Returns a large rotation with a translation, within the plane for a plane element. */
  private double[] rigidMotion(Random random) {
    boolean inSpace = dofs.stream().anyMatch(dof -> dof.field().equals(Field.U3));
    double[] axis = inSpace ? random.doubles(3, -1, 1).toArray() : new double[] {0, 0, 1};
    double[] turn = Vectors.scaled(random.nextDouble(-3, 3), Geometry.unit(axis));
    Rotation rotation = new Rotation(turn[0], turn[1], turn[2]);
    double[] shift = random.doubles(3, -size, size).toArray();
    double[] values = new double[dofs.size()];
    for (int i = 0; i < values.length; i++) {
      int component = Field.STANDARD.indexOf(dofs.get(i).field());
      if (component >= 3) {
        values[i] = turn[component - 3];
      } else if (component >= 0) {
        double[] arm = Geometry.span(coordinates, 0, dofs.get(i).node());
        values[i] = shift[component] + rotation.change(arm)[component];
      }
    }
    return values;
  }

  private String name(int dof) {
    return dofs.get(dof).field() + " of node " + dofs.get(dof).node();
  }
}
