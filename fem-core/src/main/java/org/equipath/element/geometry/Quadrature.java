package org.equipath.element.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.problem.InvalidModelException;

/**
 * A rule of integration over a shape, with the shape functions at its points. Immutable.
 *
 * <pre>{@code
 * for (IntegrationPoint point : Quadrature.full(shape).over(coordinates)) {
 *   volume += point.measure();
 * }
 * }</pre>
 */
public final class Quadrature {
  private final Integration table;

  private Quadrature(Integration table) {
    this.table = table;
  }

  /** Returns the rule that integrates the stiffness of an undistorted element exactly. */
  public static Quadrature full(Shape shape) {
    return new Quadrature(Integration.full(shape));
  }

  /**
   * Returns Gauss's rule with 1, 2 or 3 points along each axis. On a triangle these are exact to
   * the degrees 1, 2 and 4, and on a tetrahedron to 1, 2 and 3.
   */
  public static Quadrature gauss(Shape shape, int order) {
    if (order < 1 || order > 3) {
      throw new InvalidModelException("a quadrature has the order 1, 2 or 3, not " + order);
    }
    return new Quadrature(Integration.of(shape, order));
  }

  /** Returns the shape. */
  public Shape shape() {
    return table.shape;
  }

  /** Returns the number of points. */
  public int size() {
    return table.points.length;
  }

  /** Returns the points within an element whose nodes have these x, y and z. */
  public List<IntegrationPoint> over(double[] coordinates) {
    if (coordinates.length != 3 * shape().nodeCount()) {
      throw new InvalidModelException(
          "a "
              + shape()
              + " needs "
              + 3 * shape().nodeCount()
              + " coordinates, not "
              + coordinates.length);
    }
    return IntStream.range(0, size())
        .mapToObj(g -> new IntegrationPoint(table, g, coordinates))
        .toList();
  }
}
