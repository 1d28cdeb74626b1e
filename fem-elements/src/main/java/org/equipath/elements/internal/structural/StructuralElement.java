package org.equipath.elements.internal.structural;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/** An element with six DOFs at each node, which is defined by its strains. */
abstract class StructuralElement implements Element {
  /** The energy of an element in one state, and how to get its results. */
  record Strained(StrainEnergy energy, Supplier<Map<String, double[][]>> results) {}

  private final Shape shape;

  StructuralElement(Shape shape) {
    this.shape = shape;
  }

  abstract Strained strain(ElementInput in);

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public List<Field> fields(int node) {
    return Field.STANDARD;
  }

  @Override
  public boolean hasFiniteRotations() {
    return true;
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    strain(in).energy().evaluate(out);
  }

  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    strain(in).energy().stressStiffness(change, out);
  }

  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    return strain(in).results().get();
  }

  /** Returns Σ weights_a X_a, for weights that add up to zero. */
  static double[] combination(double[] weights, double[] coordinates) {
    double[] sum = new double[3];
    for (int k = 3; k < 3 * weights.length; k++) {
      sum[k % 3] += weights[k / 3] * (coordinates[k] - coordinates[k % 3]);
    }
    return sum;
  }

  static double norm(double[] v) {
    return Math.sqrt(Vectors.dot(v, v));
  }

  static double[] unit(double[] v) {
    return MathArrays.scale(1 / norm(v), v);
  }
}
