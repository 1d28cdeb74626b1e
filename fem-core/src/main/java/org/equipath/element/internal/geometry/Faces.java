package org.equipath.element.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.problem.InvalidModelException;
import org.hipparchus.util.MathArrays;

/** The faces of volume shapes and the edges of plane ones, numbered as in Abaqus. */
public final class Faces {
  private record Face(Shape solid, int number) {}

  private static final Map<Face, int[]> KNOWN = new ConcurrentHashMap<>();

  private Faces() {}

  public static int count(Shape shape) {
    return corners(shape).size();
  }

  public static Shape shape(Shape solid, int face) {
    return switch (solid) {
      case WEDGE6 -> face <= 2 ? Shape.TRIANGLE3 : Shape.QUAD4;
      case WEDGE15 -> face <= 2 ? Shape.TRIANGLE6 : Shape.QUAD8;
      case TRIANGLE3, QUAD4 -> Shape.LINE2;
      case TRIANGLE6, QUAD8, QUAD9 -> Shape.LINE3;
      case TETRA4 -> Shape.TRIANGLE3;
      case TETRA10 -> Shape.TRIANGLE6;
      case HEX8 -> Shape.QUAD4;
      case HEX20 -> Shape.QUAD8;
      case HEX27 -> Shape.QUAD9;
      default -> throw new InvalidModelException("a " + solid + " has no faces");
    };
  }

  /** Returns the element's nodes on a face, from 0, in an order whose normal points inward. */
  public static int[] nodes(Shape solid, int face) {
    if (face < 1 || face > count(solid)) {
      throw new InvalidModelException(
          "a " + solid + " has " + count(solid) + " faces, so there is no face " + face);
    }
    return KNOWN.computeIfAbsent(new Face(solid, face), key -> nodesWithin(solid, face)).clone();
  }

  /** Each word is a face, and its digits number the corners from 1. */
  private static List<String> corners(Shape shape) {
    return switch (ReferenceCell.corners(shape)) {
      case TRIANGLE3 -> List.of("12", "23", "31");
      case QUAD4 -> List.of("12", "23", "34", "41");
      case TETRA4 -> List.of("123", "142", "243", "341");
      case WEDGE6 -> List.of("123", "465", "1452", "2563", "3641");
      case HEX8 -> List.of("1234", "5876", "1562", "2673", "3784", "4851");
      default -> List.of();
    };
  }

  /** Maps each node of the face's own shape into the element, and finds the node that is there. */
  private static int[] nodesWithin(Shape solid, int face) {
    String corners = corners(solid).get(face - 1);
    double[][] natural = ReferenceCell.nodes(solid);
    double[] places =
        corners
            .chars()
            .mapToObj(digit -> natural[digit - '1'])
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return Arrays.stream(ReferenceCell.nodes(shape(solid, face)))
        .mapToInt(
            onFace -> {
              double[] place =
                  ReferenceCell.map(ReferenceCell.corners(shape(solid, face)), places, onFace);
              return IntStream.range(0, natural.length)
                  .filter(node -> MathArrays.distance(natural[node], place) < 1e-9)
                  .findFirst()
                  .orElseThrow();
            })
        .toArray();
  }
}
