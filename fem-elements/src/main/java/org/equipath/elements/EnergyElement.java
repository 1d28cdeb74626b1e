package org.equipath.elements;

import java.util.List;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.elements.internal.energy.Differentiator;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Quantity;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * An element given by its stored energy alone. Forces and tangent are derived exactly, by automatic
 * differentiation. That is slow for many DOFs: write {@link Element#evaluate} by hand for speed.
 */
public final class EnergyElement implements Element {
  /** The energy, written in numbers that carry their derivatives. */
  @FunctionalInterface
  public interface Energy {
    /**
     * Returns the energy. It must be twice differentiable, at rest too.
     *
     * @param coordinates the undeformed x, y and z of each node
     * @param values the DOFs, node by node
     */
    DerivativeStructure of(double[] coordinates, DerivativeStructure[] values);
  }

  private final Shape shape;
  private final List<Field> fields;
  private final Energy energy;

  private final Differentiator differentiator;
  private final boolean hasFiniteRotations;

  /** Creates an element whose nodes all carry the same fields. */
  public EnergyElement(Shape shape, List<Field> fields, Energy energy) {
    this(shape, fields, energy, false);
  }

  private EnergyElement(
      Shape shape, List<Field> fields, Energy energy, boolean hasFiniteRotations) {
    this.shape = shape;
    this.fields = List.copyOf(fields);
    this.energy = energy;
    this.hasFiniteRotations = hasFiniteRotations;
    differentiator = new Differentiator(shape.nodeCount() * fields.size());
  }

  /**
   * Returns this element with UR1 to UR3 as the rotation vector of a finite rotation in space. See
   * {@link Element#hasFiniteRotations}.
   *
   * @throws InvalidModelException if its nodes lack one of the three
   */
  public EnergyElement withFiniteRotations() {
    if (!fields.containsAll(Field.STANDARD.subList(3, 6))) {
      throw new InvalidModelException(
          "finite rotations need the fields UR1, UR2 and UR3, but the element has " + fields);
    }
    return new EnergyElement(shape, fields, energy, true);
  }

  @Override
  public boolean hasFiniteRotations() {
    return hasFiniteRotations;
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public List<Field> fields(int node) {
    return fields;
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    double size = TangentDerivative.size(in.coordinates());

    differentiator
        .of(
            values -> energy.of(in.coordinates(), values),
            in.values(),
            i ->
                fields.get(i % fields.size()).quantity() == Quantity.LENGTH
                    ? size
                    : Math.max(1, Math.abs(in.values()[i])),
            out.wantsTangent())
        .addTo(out);
  }
}
