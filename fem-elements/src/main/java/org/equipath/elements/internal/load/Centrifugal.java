package org.equipath.elements.internal.load;

import java.util.List;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.problem.internal.Vectors;

/**
 * The load of a unit ρω²: each point is pulled from an axis by its distance from it, as that
 * changes.
 *
 * @param width the volume for each unit of the rule's measure
 * @param axis a unit vector through the origin
 */
public record Centrifugal(
    Integration rule, int dimension, double width, double[] origin, double[] axis)
    implements Element {

  @Override
  public Shape shape() {
    return rule.shape;
  }

  @Override
  public List<Field> fields(int node) {
    return Field.STANDARD.subList(0, dimension);
  }

  @Override
  public Element linearized() {
    return new DeadLoad(this);
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    int dofs = in.values().length;
    for (int g = 0; g < rule.points.length; g++) {
      double[] values = rule.values[g];
      double volume = width * rule.measure(g, in.coordinates());
      double[] place = Vectors.scaled(-1, origin);
      for (int k = 0; k < in.coordinates().length; k++) {
        double moved = k % 3 < dimension ? in.values()[k / 3 * dimension + k % 3] : 0;
        place[k % 3] += values[k / 3] * (in.coordinates()[k] + moved);
      }
      double[] radius = Vectors.plus(place, -Vectors.dot(place, axis), axis);
      for (int row = 0; row < dofs; row++) {
        int i = row % dimension;
        double share = volume * values[row / dimension];
        out.forces()[row] += share * radius[i];
        for (int column = 0; out.wantsTangent() && column <= row; column++) {
          int j = column % dimension;
          out.tangent()[row][column] +=
              share * values[column / dimension] * ((i == j ? 1 : 0) - axis[i] * axis[j]);
        }
      }
    }
  }
}
