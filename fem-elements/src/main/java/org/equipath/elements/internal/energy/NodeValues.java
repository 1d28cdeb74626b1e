package org.equipath.elements.internal.energy;

import java.util.List;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.internal.geometry.Geometry;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** The DOFs of an element as variables, by node. A field that a node lacks is zero. */
public record NodeValues(Element element, double[] coordinates, DerivativeStructure[] values) {
  public DerivativeStructure value(int node, Field field) {
    int index = element.fields(node).indexOf(field);
    if (index < 0) {
      return values[0].newInstance(0);
    }
    for (int before = 0; before < node; before++) {
      index += element.fields(before).size();
    }
    return values[index];
  }

  public Vec vector(int node, List<Field> fields) {
    return new Vec(
        value(node, fields.get(0)), value(node, fields.get(1)), value(node, fields.get(2)));
  }

  public Vec displacement(int node) {
    return vector(node, Field.STANDARD);
  }

  public Vec rotation(int node) {
    return vector(node, Field.STANDARD.subList(3, 6));
  }

  /** Returns the undeformed vector from one node to another. */
  public double[] span(int from, int to) {
    return Geometry.span(coordinates, from, to);
  }

  /** Returns the deformed vector from one node to another. */
  public Vec chord(int from, int to) {
    Vec moved = displacement(to).minus(displacement(from));
    return moved.plus(moved.constant(span(from, to)));
  }

  /** Returns Σ weights_a x_a, deformed. */
  public Vec position(double[] weights) {
    Vec sum = displacement(0).constant(0, 0, 0);
    for (int a = 0; a < weights.length; a++) {
      Vec moved = displacement(a).plus(sum.constant(Geometry.node(coordinates, a)));
      sum = sum.plus(moved.times(weights[a]));
    }
    return sum;
  }
}
