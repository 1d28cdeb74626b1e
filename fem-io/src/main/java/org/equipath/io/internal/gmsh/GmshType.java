package org.equipath.io.internal.gmsh;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Shape;

/** An element type of Gmsh, with Gmsh's position of each node of the shape. */
record GmshType(Shape shape, int[] order) {
  private static final Map<Integer, GmshType> KNOWN =
      Map.ofEntries(
          entry(15, Shape.POINT),
          entry(1, Shape.LINE2),
          entry(8, Shape.LINE3, 0, 2, 1),
          entry(2, Shape.TRIANGLE3),
          entry(9, Shape.TRIANGLE6),
          entry(3, Shape.QUAD4),
          entry(16, Shape.QUAD8),
          entry(10, Shape.QUAD9),
          entry(4, Shape.TETRA4),
          entry(11, Shape.TETRA10, 0, 1, 2, 3, 4, 5, 6, 7, 9, 8),
          entry(5, Shape.HEX8),
          // A prism and a pyramid are bricks with repeated nodes.
          entry(6, Shape.HEX8, 0, 1, 2, 2, 3, 4, 5, 5),
          entry(7, Shape.HEX8, 0, 1, 2, 3, 4, 4, 4, 4),
          entry(18, Shape.WEDGE15, 0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11),
          entry(17, Shape.HEX20, hexahedron()),
          entry(12, Shape.HEX27, hexahedron()));

  private static int[] hexahedron() {
    return new int[] {
      0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15, 26, 20, 25, 21, 23, 24,
      22
    };
  }

  private static Map.Entry<Integer, GmshType> entry(int code, Shape shape, int... order) {
    return Map.entry(
        code,
        new GmshType(
            shape,
            IntStream.range(0, shape.nodeCount())
                .map(i -> order.length == 0 ? i : order[i])
                .toArray()));
  }

  int nodesInFile() {
    return 1 + Arrays.stream(order).max().orElse(0);
  }

  static GmshType of(int code, MshInput in) {
    GmshType type = KNOWN.get(code);
    if (type == null) {
      throw in.error(
          "Gmsh's element type "
              + code
              + " is not supported. Use lines, triangles, quadrangles, tetrahedra or hexahedra of"
              + " order 1 or 2, prisms of 6 or 15 nodes, or linear pyramids");
    }
    return type;
  }
}
