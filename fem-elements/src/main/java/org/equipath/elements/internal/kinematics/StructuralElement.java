package org.equipath.elements.internal.kinematics;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Linearized;
import org.equipath.element.internal.Precomputable;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/** An element with six DOFs at each node, which is defined by its strains. */
public abstract class StructuralElement implements Element, Precomputable {
  /** The energy of an element, and how its results follow from the values of its strains. */
  public record Strains(
      StrainEnergy energy, Function<ToDoubleFunction<Form>, Map<String, double[][]>> results) {}

  /** The element at one place, with its energy listed once. */
  private final class Placed extends StructuralElement {
    private final EnergyTable table;

    Placed(EnergyTable table) {
      super(StructuralElement.this.shape);
      this.table = table;
    }

    @Override
    protected Strains strains(double[] coordinates) {
      return StructuralElement.this.strains(coordinates);
    }

    @Override
    EnergyTable table(double[] coordinates) {
      return table;
    }
  }

  private final Shape shape;

  public StructuralElement(Shape shape) {
    this.shape = shape;
  }

  protected abstract Strains strains(double[] coordinates);

  EnergyTable table(double[] coordinates) {
    return strains(coordinates).energy().table();
  }

  @Override
  public Element at(double[] coordinates) {
    return new Placed(table(coordinates));
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public List<Field> fields(int node) {
    return Field.STANDARD;
  }

  @Override
  public Element linearized() {
    return new Linearized(this, true);
  }

  @Override
  public boolean hasFiniteRotations() {
    return true;
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    EnergyTable table = table(in.coordinates());
    EnergyKernel.at(table, in.values(), out).evaluate(table, out);
  }

  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    EnergyTable table = table(in.coordinates());
    EnergyKernel.at(table, in.values(), out).stressStiffness(table, change, out);
  }

  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    Strains strains = strains(in.coordinates());
    return strains
        .results()
        .apply(EnergyKernel.at(strains.energy().table(), in.values(), scratch)::value);
  }

  /** Returns Σ weights_a X_a, for weights that add up to zero. */
  public static double[] combination(double[] weights, double[] coordinates) {
    double[] sum = new double[3];
    for (int k = 3; k < 3 * weights.length; k++) {
      sum[k % 3] += weights[k / 3] * (coordinates[k] - coordinates[k % 3]);
    }
    return sum;
  }

  public static double norm(double[] v) {
    return Math.sqrt(Vectors.dot(v, v));
  }

  public static double[] unit(double[] v) {
    return MathArrays.scale(1 / norm(v), v);
  }
}
