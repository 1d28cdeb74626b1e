package org.equipath.element.geometry;

import java.util.Arrays;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;

/** A point of a {@link Quadrature} within one element. Nodes and axes count from 0. Immutable. */
public final class IntegrationPoint {
  private final double[] natural;
  private final double[] values;
  private final double[][] gradients;
  private final double[] position = new double[3];
  private final double measure;

  IntegrationPoint(Integration table, int point, double[] coordinates) {
    natural = Arrays.copyOf(table.points[point], table.shape.dimension());
    values = table.values[point];
    double[] inverse = new double[9];
    measure =
        table.points[point][3]
            * Geometry.invert(table.completedJacobian(point, coordinates), inverse);
    gradients = new double[values.length][3];
    for (int a = 0; a < values.length; a++) {
      for (int axis = 0; axis < 3; axis++) {
        position[axis] += values[a] * coordinates[3 * a + axis];
        for (int k = 0; k < natural.length; k++) {
          gradients[a][axis] += table.derivatives[point][k][a] * inverse[3 * k + axis];
        }
      }
    }
  }

  /** Returns the length, area or volume that the point stands for: its weight times det J. */
  public double measure() {
    return measure;
  }

  /** Returns the shape function of a node. */
  public double value(int node) {
    return values[node];
  }

  /** Returns its derivative by x, y or z. On a line or a surface, the gradient lies within it. */
  public double gradient(int node, int axis) {
    return gradients[node][axis];
  }

  /** Returns a copy of the undeformed x, y and z. */
  public double[] position() {
    return position.clone();
  }

  /** Returns a copy of the natural coordinates. */
  public double[] natural() {
    return natural.clone();
  }
}
