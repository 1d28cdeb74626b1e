package org.equipath.io.internal.gmsh;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;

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
  void turnCounterClockwise() {
    if (cells.stream().anyMatch(cell -> cell.shape().dimension() == 3)) {
      return;
    }
    for (Entry cell : cells) {
      if (cell.shape().dimension() == 2 && runsClockwise(cell)) {
        int[] old = cell.nodes().clone();
        int corners = ReferenceCell.corners(cell.shape()).nodeCount();
        for (int i = 0; i < Math.min(old.length, 2 * corners); i++) {
          cell.nodes()[i] = i < corners ? old[(corners - i) % corners] : old[3 * corners - 1 - i];
        }
      }
    }
  }

  private boolean runsClockwise(Entry cell) {
    int corners = ReferenceCell.corners(cell.shape()).nodeCount();
    double[] origin = coordinates(positions.get(cell.nodes()[0]));
    double twiceArea = 0;
    for (int i = 1; i + 1 < corners; i++) {
      double[] a = coordinates(positions.get(cell.nodes()[i]));
      double[] b = coordinates(positions.get(cell.nodes()[i + 1]));
      if (a[2] != origin[2] || b[2] != origin[2]) {
        return false;
      }
      twiceArea +=
          (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);
    }
    return twiceArea < 0;
  }
}
