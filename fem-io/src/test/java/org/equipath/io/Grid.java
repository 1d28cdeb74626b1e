package org.equipath.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Pressure;
import org.equipath.elements.internal.catalog.StandardElements;

/** A mesh of the unit square or cube in any element type, mapped into space, as deck text. */
final class Grid {
  private static final int[][] TRIANGLES = {{0, 1, 2}, {0, 2, 3}};
  private static final int[][] WEDGES = {{0, 1, 2, 4, 5, 6}, {0, 2, 3, 4, 6, 7}};
  private static final int[][] TETRAHEDRA = {
    {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
  };

  final Shape shape;
  final List<double[]> places = new ArrayList<>();
  private final String type;
  private final List<int[]> cells = new ArrayList<>();
  private final Map<List<Long>, Integer> numbers = new HashMap<>();

  /** The corners are moved by the distortion, and the edges stay straight. */
  Grid(String type, UnaryOperator<double[]> distortion, int... counts) {
    this.type = type;
    shape =
        new StandardElements()
            .types().stream()
                .filter(known -> known.name().equals(type))
                .findFirst()
                .orElseThrow()
                .shape();
    Shape linear = ReferenceCell.corners(shape);
    int layers = shape.dimension() == 3 ? counts[2] : 1;
    int[][] pieces =
        linear == Shape.TRIANGLE3
            ? TRIANGLES
            : linear == Shape.TETRA4
                ? TETRAHEDRA
                : linear == Shape.WEDGE6
                    ? WEDGES
                    : new int[][] {IntStream.range(0, linear.nodeCount()).toArray()};
    for (int box = 0; box < counts[0] * counts[1] * layers; box++) {
      int[] index = {box % counts[0], box / counts[0] % counts[1], box / counts[0] / counts[1]};
      for (int[] piece : pieces) {
        double[] corners =
            Arrays.stream(piece)
                .mapToObj(corner -> distortion.apply(corner(index, corner, counts)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        cells.add(
            Arrays.stream(ReferenceCell.nodes(shape))
                .mapToInt(natural -> number(ReferenceCell.map(linear, corners, natural)))
                .toArray());
      }
    }
  }

  private static double[] corner(int[] index, int corner, int[] counts) {
    double[] x = new double[3];
    Arrays.setAll(
        x, i -> (index[i] + (1 + ReferenceCell.nodes(Shape.HEX8)[corner][i]) / 2) / counts[i]);
    return x;
  }

  private int number(double[] x) {
    return numbers.computeIfAbsent(
        Arrays.stream(x).mapToObj(value -> Math.round(value * 1e7 + 0.123)).toList(),
        unused -> {
          places.add(x);
          return places.size();
        });
  }

  static boolean is(double value, double expected) {
    return Math.abs(value - expected) < 1e-9;
  }

  int node(double... place) {
    return requireNonNull(
        numbers.get(
            Arrays.stream(Arrays.copyOf(place, 3))
                .mapToObj(value -> Math.round(value * 1e7 + 0.123))
                .toList()));
  }

  /** Returns the mesh as shells or membranes, with the data line of their section. */
  String thin(UnaryOperator<double[]> mapping, String material, double thickness) {
    return deck(mapping, material)
            .replace(
                "*SOLID SECTION", type.startsWith("M") ? "*MEMBRANE SECTION" : "*SHELL SECTION")
        + thickness
        + "\n";
  }

  String set(String name, Predicate<double[]> where) {
    return "*NSET, NSET="
        + name
        + "\n"
        + IntStream.range(0, places.size())
            .filter(i -> where.test(places.get(i)))
            .mapToObj(i -> (i + 1) + "\n")
            .collect(Collectors.joining());
  }

  String surface(String name, Predicate<double[]> where) {
    StringBuilder text = new StringBuilder("*SURFACE, NAME=" + name + "\n");
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int face = 1; face <= Faces.count(shape); face++) {
        if (Arrays.stream(Pressure.nodes(shape, face, cells.get(cell)))
            .allMatch(node -> where.test(places.get(node - 1)))) {
          text.append(cell + 1).append(", S").append(face).append('\n');
        }
      }
    }
    return text.toString();
  }

  String deck(UnaryOperator<double[]> mapping, String material) {
    StringBuilder text = new StringBuilder("*NODE, NSET=ALL\n");
    for (int i = 0; i < places.size(); i++) {
      text.append(i + 1)
          .append(", ")
          .append(Arrays.toString(mapping.apply(places.get(i))).replaceAll("[\\[\\]]", ""))
          .append('\n');
    }
    text.append("*ELEMENT, ELSET=SOLID, TYPE=").append(type).append('\n');
    for (int i = 0; i < cells.size(); i++) {
      text.append(i + 1)
          .append(", ")
          .append(Arrays.toString(cells.get(i)).replaceAll("[\\[\\]]", ""))
          .append('\n');
    }
    return text + "*MATERIAL, NAME=M\n" + material + "\n*SOLID SECTION, ELSET=SOLID, MATERIAL=M\n";
  }
}
