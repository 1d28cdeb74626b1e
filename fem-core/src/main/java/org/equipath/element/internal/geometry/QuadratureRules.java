package org.equipath.element.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.equipath.element.Shape;

/** Integration rules. Each point is ξ, η, ζ and a weight. */
final class QuadratureRules {
  private static final double[][] TRIANGLE_1 = {{1.0 / 3, 1.0 / 3, 0, 0.5}};
  private static final double[][] TRIANGLE_3 = {
    {1.0 / 6, 1.0 / 6, 0, 1.0 / 6}, {2.0 / 3, 1.0 / 6, 0, 1.0 / 6}, {1.0 / 6, 2.0 / 3, 0, 1.0 / 6}
  };
  private static final double[][] TETRA_1 = {{0.25, 0.25, 0.25, 1.0 / 6}};

  /** The barycentric coordinates of the four points in a tetrahedron: three small, one large. */
  private static final double NEAR = (5 - Math.sqrt(5)) / 20;

  private static final double FAR = 1 - 3 * NEAR;
  private static final double[][] TETRA_4 = {
    {NEAR, NEAR, NEAR, 1.0 / 24},
    {FAR, NEAR, NEAR, 1.0 / 24},
    {NEAR, FAR, NEAR, 1.0 / 24},
    {NEAR, NEAR, FAR, 1.0 / 24}
  };

  /** Gauss's rules with 1, 2 and 3 points on a line: the place and the weight of each. */
  private static final double[][][] LINES = {
    {{0, 2}},
    {{-Math.sqrt(1.0 / 3), 1}, {Math.sqrt(1.0 / 3), 1}},
    {{-Math.sqrt(0.6), 5.0 / 9}, {0, 8.0 / 9}, {Math.sqrt(0.6), 5.0 / 9}}
  };

  private QuadratureRules() {}

  /** Returns the rule that has, or is as exact as, this many Gauss points along each axis. */
  static double[][] of(Shape shape, int order) {
    if (ReferenceCell.isWedge(shape)) {
      return wedge(order, order);
    }
    if (!ReferenceCell.isSimplex(shape)) {
      return product(shape.dimension(), order);
    }
    if (order > 2) {
      return collapsed(shape.dimension());
    }
    if (shape.dimension() == 2) {
      return order == 1 ? TRIANGLE_1 : TRIANGLE_3;
    }
    return order == 1 ? TETRA_1 : TETRA_4;
  }

  static double[][] wedge(int across, int along) {
    List<double[]> points = new ArrayList<>();
    for (double[] level : product(1, along)) {
      for (double[] point : of(Shape.TRIANGLE3, across)) {
        points.add(new double[] {point[0], point[1], level[0], point[3] * level[3]});
      }
    }
    return points.toArray(double[][]::new);
  }

  private static double[][] product(int dimension, int order) {
    double[][] line = LINES[order - 1];
    double[][] points = new double[(int) Math.pow(order, dimension)][];
    for (int index = 0; index < points.length; index++) {
      double[] point = {0, 0, 0, 1};
      int rest = index;
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] = line[rest % line.length][0];
        point[3] *= line[rest % line.length][1];
        rest /= line.length;
      }
      points[index] = point;
    }
    return points;
  }

  /** Maps the three-point product rule onto the simplex (Duffy's transformation). */
  private static double[][] collapsed(int dimension) {
    double[][] points = product(dimension, 3);
    for (double[] point : points) {
      double room = 1;
      for (int axis = 0; axis < dimension; axis++) {
        point[3] *= room / 2;
        point[axis] = room * (1 + point[axis]) / 2;
        room -= point[axis];
      }
    }
    return points;
  }
}
