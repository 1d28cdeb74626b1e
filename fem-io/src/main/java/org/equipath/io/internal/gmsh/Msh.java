package org.equipath.io.internal.gmsh;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.problem.internal.Vectors;

/** The nodes, elements and physical groups of a Gmsh mesh. */
public final class Msh {
  /** An element, with its nodes in the order of its shape. */
  public record Entry(int id, Shape shape, int[] nodes) {}

  private final IntArrayList nodeIds = new IntArrayList();
  private final DoubleArrayList coordinates = new DoubleArrayList();
  private final IntIntHashMap positions = new IntIntHashMap();
  private final List<Entry> cells = new ArrayList<>();
  private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

  /** Returns false if the number is taken. */
  boolean addNode(int id, double x, double y, double z) {
    nodeIds.add(id);
    coordinates.add(x, y, z);
    return positions.putIfAbsent(id, nodeIds.size() - 1);
  }

  boolean hasNode(int id) {
    return positions.containsKey(id);
  }

  public int nodeCount() {
    return nodeIds.size();
  }

  public int nodeId(int position) {
    return nodeIds.get(position);
  }

  public double[] coordinates(int position) {
    return Arrays.copyOfRange(coordinates.buffer, 3 * position, 3 * position + 3);
  }

  public List<Entry> cells() {
    return cells;
  }

  public Map<String, List<Entry>> groups() {
    return groups;
  }

  public static int[] nodesOf(List<Entry> entries) {
    return entries.stream()
        .flatMapToInt(entry -> Arrays.stream(entry.nodes()))
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Gmsh orders nodes by the orientation of their surface. Plane elements need them
   * counter-clockwise.
   */
  public Msh turnedCounterClockwise() {
    if (cells.stream().noneMatch(cell -> cell.shape().dimension() == 3)) {
      cells.forEach(
          cell ->
              turnCounterClockwise(
                  cell.shape(), cell.nodes(), node -> coordinates(positions.get(node))));
    }
    return this;
  }

  /** Reverses the nodes of a surface in a plane of constant z, if they run clockwise. */
  public static void turnCounterClockwise(
      Shape shape, int[] nodes, IntFunction<double[]> coordinates) {
    double[] origin = coordinates.apply(nodes[0]);
    double twiceArea = 0;
    for (int i = 1;
        shape.dimension() == 2 && i + 1 < ReferenceCell.corners(shape).nodeCount();
        i++) {
      double[] a = Vectors.minus(coordinates.apply(nodes[i]), origin);
      double[] b = Vectors.minus(coordinates.apply(nodes[i + 1]), origin);
      twiceArea += a[2] == 0 && b[2] == 0 ? a[0] * b[1] - a[1] * b[0] : Double.NaN;
    }
    if (twiceArea < 0) {
      System.arraycopy(ReferenceCell.reversed(shape, nodes), 0, nodes, 0, nodes.length);
    }
  }
}
