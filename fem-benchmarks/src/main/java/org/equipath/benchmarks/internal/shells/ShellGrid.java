package org.equipath.benchmarks.internal.shells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Shell;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** A shell meshed over the unit square (s, t), with two triangles to a cell where it has those. */
public record ShellGrid(Shape shape, int alongS, int alongT) {
  /** Maps the unit square onto the shell. */
  public interface Surface {
    double[] at(double s, double t);
  }

  private int order() {
    return shape.nodeCount() > 4 ? 2 : 1;
  }

  String suffix() {
    return "-s" + shape.nodeCount();
  }

  /** Returns the node at a place of the unit square. */
  public int node(double s, double t) {
    return 1
        + (int) Math.round(s * order() * alongS)
        + (order() * alongS + 1) * (int) Math.round(t * order() * alongT);
  }

  /** Returns the nodes on the side s = 0 or 1. */
  public IntStream atS(int s) {
    return IntStream.rangeClosed(0, order() * alongT)
        .map(j -> node(s, (double) j / (order() * alongT)));
  }

  /** Returns the nodes on the side t = 0 or 1. */
  public IntStream atT(int t) {
    return IntStream.rangeClosed(node(0, t), node(1, t));
  }

  /** Loads the side s = 1 evenly, by the shares of the shape functions. */
  public void loadEnd(ModelBuilder model, Field field, double total) {
    int[] nodes = atS(1).toArray();
    for (int j = 0; j < nodes.length; j++) {
      double share = order() == 1 ? 1 : j % 2 == 1 ? 2.0 / 3 : 1.0 / 3;
      model.load(
          nodes[j], field, total / alongT * (j == 0 || j == nodes.length - 1 ? share / 2 : share));
    }
  }

  /** Returns the nodes of each element. */
  public List<int[]> cells() {
    List<int[]> cells = new ArrayList<>();
    boolean triangles = ReferenceCell.corners(shape) == Shape.TRIANGLE3;
    for (int cell = 0; cell < alongS * alongT; cell++) {
      int i = cell % alongS;
      int j = cell / alongS;
      for (int half = 0; half < (triangles ? 2 : 1); half++) {
        int flip = half;
        DoubleUnaryOperator within =
            natural -> triangles ? Math.abs(flip - natural) : (1 + natural) / 2;
        cells.add(
            Arrays.stream(ReferenceCell.nodes(shape))
                .mapToInt(
                    at ->
                        node(
                            (i + within.applyAsDouble(at[0])) / alongS,
                            (j + within.applyAsDouble(at[1])) / alongT))
                .toArray());
      }
    }
    return cells;
  }

  public ModelBuilder mesh(
      Surface surface, double thickness, double youngsModulus, double poissonsRatio) {
    ModelBuilder model = Model.builder();
    List<int[]> cells = cells();
    int row = order() * alongS + 1;
    cells.stream()
        .flatMapToInt(Arrays::stream)
        .sorted()
        .distinct()
        .forEach(
            node -> {
              int j = (node - 1) / row;
              double[] x =
                  surface.at((node - 1) % row / (row - 1.0), (double) j / (order() * alongT));
              model.node(node, x[0], x[1], x[2]);
            });
    Element shell = Shell.of(shape, thickness, youngsModulus, poissonsRatio);
    for (int i = 0; i < cells.size(); i++) {
      model.element(i + 1, shell, cells.get(i));
    }
    return model;
  }

  /** Holds nodes on a plane of symmetry, whose normal is axis 0, 1 or 2. */
  public static void mirror(ModelBuilder model, IntStream nodes, int axis) {
    nodes.forEach(
        node ->
            model.fix(
                node,
                Field.STANDARD.get(axis),
                Field.STANDARD.get(3 + (axis + 1) % 3),
                Field.STANDARD.get(3 + (axis + 2) % 3)));
  }

  public static void clamp(ModelBuilder model, IntStream nodes) {
    nodes.forEach(node -> model.fix(node, Field.STANDARD.toArray(Field[]::new)));
  }

  /** Returns a piece of a cylinder along y, with s going round from the z axis. */
  public static Surface cylinder(double radius, double angle, double length) {
    return (s, t) ->
        new double[] {radius * Math.sin(angle * s), length * t, radius * Math.cos(angle * s)};
  }
}
