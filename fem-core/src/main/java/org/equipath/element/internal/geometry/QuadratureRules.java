package org.equipath.element.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.equipath.element.Shape;

/** Integration rules. Each point is ξ, η, ζ and a weight. */
final class QuadratureRules {
  private QuadratureRules() {}

  /** Returns the rule that has, or is as exact as, this many Gauss points along each axis. */
  static List<double[]> of(Shape shape, int order) {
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
      return order == 1
          ? List.of(new double[] {1.0 / 3, 1.0 / 3, 0, 0.5})
          : List.of(
              new double[] {1.0 / 6, 1.0 / 6, 0, 1.0 / 6},
              new double[] {2.0 / 3, 1.0 / 6, 0, 1.0 / 6},
              new double[] {1.0 / 6, 2.0 / 3, 0, 1.0 / 6});
    }
    double near = (5 - Math.sqrt(5)) / 20;
    double far = 1 - 3 * near;
    return order == 1
        ? List.of(new double[] {0.25, 0.25, 0.25, 1.0 / 6})
        : List.of(
            new double[] {near, near, near, 1.0 / 24},
            new double[] {far, near, near, 1.0 / 24},
            new double[] {near, far, near, 1.0 / 24},
            new double[] {near, near, far, 1.0 / 24});
  }

  static List<double[]> wedge(int across, int along) {
    return product(1, along).stream()
        .flatMap(
            level ->
                of(Shape.TRIANGLE3, across).stream()
                    .map(point -> new double[] {point[0], point[1], level[0], point[3] * level[3]}))
        .toList();
  }

  private static List<double[]> product(int dimension, int order) {
    double[][] line =
        switch (order) {
          case 1 -> new double[][] {{0, 2}};
          case 2 -> new double[][] {{-Math.sqrt(1.0 / 3), 1}, {Math.sqrt(1.0 / 3), 1}};
          default ->
              new double[][] {{-Math.sqrt(0.6), 5.0 / 9}, {0, 8.0 / 9}, {Math.sqrt(0.6), 5.0 / 9}};
        };
    List<double[]> points = new ArrayList<>();
    for (int index = 0; index < Math.pow(line.length, dimension); index++) {
      double[] point = {0, 0, 0, 1};
      int rest = index;
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] = line[rest % line.length][0];
        point[3] *= line[rest % line.length][1];
        rest /= line.length;
      }
      points.add(point);
    }
    return points;
  }

  /** Maps the three-point product rule onto the simplex (Duffy's transformation). */
  private static List<double[]> collapsed(int dimension) {
    List<double[]> points = product(dimension, 3);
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
