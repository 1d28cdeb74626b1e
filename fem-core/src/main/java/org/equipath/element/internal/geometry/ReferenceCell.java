package org.equipath.element.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.problem.internal.Vectors;

/** Where the nodes of each shape lie in natural coordinates: [−1, 1] or the unit simplex. */
public final class ReferenceCell {
  private static final double[][] LINE = {{-1, 0, 0}, {1, 0, 0}};
  private static final double[][] TRIANGLE = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
  private static final double[][] QUAD = {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}};
  private static final double[][] TETRA = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final double[][] HEX = {
    {-1, -1, -1},
    {1, -1, -1},
    {1, 1, -1},
    {-1, 1, -1},
    {-1, -1, 1},
    {1, -1, 1},
    {1, 1, 1},
    {-1, 1, 1}
  };

  private static final double[][] WEDGE = {
    {0, 0, -1}, {1, 0, -1}, {0, 1, -1}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}
  };

  private ReferenceCell() {}

  /** Returns the natural coordinates of each node, padded to three. */
  public static double[][] nodes(Shape shape) {
    return switch (shape) {
      case POINT -> new double[1][3];
      case LINE2, LINE3 -> centres(LINE, shape == Shape.LINE2 ? "1 2" : "1 12 2", shape);
      case TRIANGLE3, TRIANGLE6 -> centres(TRIANGLE, "1 2 3 12 23 31", shape);
      case QUAD4, QUAD8, QUAD9 -> centres(QUAD, "1 2 3 4 12 23 34 41 1234", shape);
      case TETRA4, TETRA10 -> centres(TETRA, "1 2 3 4 12 23 31 14 24 34", shape);
      case WEDGE6, WEDGE15 -> centres(WEDGE, "1 2 3 4 5 6 12 23 31 45 56 64 14 25 36", shape);
      case HEX8, HEX20, HEX27 ->
          centres(
              HEX,
              "1 2 3 4 5 6 7 8 12 23 34 41 56 67 78 85 15 26 37 48 17 1234 5876 1562 2673 3784"
                  + " 4851",
              shape);
    };
  }

  /** Returns the shape that has the same corners and no other nodes. */
  public static Shape corners(Shape shape) {
    return switch (shape) {
      case POINT -> Shape.POINT;
      case LINE2, LINE3 -> Shape.LINE2;
      case TRIANGLE3, TRIANGLE6 -> Shape.TRIANGLE3;
      case QUAD4, QUAD8, QUAD9 -> Shape.QUAD4;
      case TETRA4, TETRA10 -> Shape.TETRA4;
      case HEX8, HEX20, HEX27 -> Shape.HEX8;
      case WEDGE6, WEDGE15 -> Shape.WEDGE6;
    };
  }

  /** Returns where a point of given natural coordinates lies in an element. */
  public static double[] map(Shape shape, double[] coordinates, double[] natural) {
    double[] weights = ShapeFunctions.of(shape).values(natural);
    double[] x = new double[3];
    Arrays.setAll(x, axis -> Geometry.interpolate(weights, coordinates, axis));
    return x;
  }

  public static boolean isWedge(Shape shape) {
    return corners(shape) == Shape.WEDGE6;
  }

  /**
   * Returns the nodes of a line or a surface in the order that turns its direction or normal round.
   */
  public static int[] reversed(Shape shape, int[] nodes) {
    int corners = corners(shape).nodeCount();
    return IntStream.range(0, nodes.length)
        .map(
            i ->
                shape.dimension() == 1
                    ? nodes.length - 1 - i
                    : i < corners
                        ? (corners - i) % corners
                        : i < 2 * corners ? 3 * corners - 1 - i : i)
        .map(i -> nodes[i])
        .toArray();
  }

  public static boolean isSimplex(Shape shape) {
    return corners(shape) == Shape.TRIANGLE3 || corners(shape) == Shape.TETRA4;
  }

  /** Each word of the list is a node, at the centre of the corners that its digits number. */
  private static double[][] centres(double[][] corners, String list, Shape shape) {
    String[] words = list.split(" ", -1);
    double[][] centres = new double[shape.nodeCount()][3];
    for (int a = 0; a < centres.length; a++) {
      for (char digit : words[a].toCharArray()) {
        Vectors.addTo(centres[a], 1.0 / words[a].length(), corners[digit - '1']);
      }
    }
    return centres;
  }
}
