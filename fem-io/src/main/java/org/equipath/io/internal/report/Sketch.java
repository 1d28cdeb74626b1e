package org.equipath.io.internal.report;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Pressure;
import org.equipath.model.Model;
import org.equipath.model.PlacedElement;

/**
 * The visible faces and lines of a mesh, between corner nodes, thinned to a size that draws well.
 */
final class Sketch {
  private static final int MOST_VERTICES = 6000;
  private static final int MOST_PIECES = 20_000;

  /** For each vertex, the position of its node in the model. */
  final int[] positions;

  final List<List<Integer>> pieces;
  final boolean thinned;

  Sketch(Model model) {
    int[] nodes = model.nodes();
    IntIntHashMap position = IntIntHashMap.from(nodes, IntStream.range(0, nodes.length).toArray());
    List<int[]> all = visible(model);
    List<List<Integer>> kept =
        all.stream().map(piece -> Arrays.stream(piece).boxed().toList()).toList();
    int grids = 0;
    for (double cell = model.lengthScale() / 300;
        kept.size() > MOST_PIECES
            || kept.stream().flatMap(List::stream).distinct().count() > MOST_VERTICES;
        cell *= 1.5) {
      kept = clustered(all, model, cell);
      grids++;
    }
    thinned = grids > 0;
    int[] used =
        kept.stream().flatMap(List::stream).mapToInt(Integer::intValue).distinct().toArray();
    IntIntHashMap vertex = IntIntHashMap.from(used, IntStream.range(0, used.length).toArray());
    positions = Arrays.stream(used).map(position::get).toArray();
    pieces = kept.stream().map(piece -> piece.stream().map(vertex::get).toList()).toList();
  }

  /** Returns lines and surfaces as they are, and of solids the faces that no other one shares. */
  private static List<int[]> visible(Model model) {
    List<int[]> pieces = new ArrayList<>();
    Map<Set<Integer>, int[]> faces = new LinkedHashMap<>();
    for (PlacedElement placed : model.elements()) {
      Shape shape = placed.element().shape();
      int[] nodes = placed.nodes().stream().mapToInt(Integer::intValue).toArray();
      for (int i = 1; shape.dimension() == 1 && i < nodes.length; i++) {
        pieces.add(new int[] {nodes[i - 1], nodes[i]});
      }
      if (shape.dimension() == 2) {
        pieces.add(outline(shape, nodes));
      }
      for (int number = 1; shape.dimension() == 3 && number <= Faces.count(shape); number++) {
        int[] face = outline(Faces.shape(shape, number), Pressure.nodes(shape, number, nodes));
        Set<Integer> key = Set.copyOf(Arrays.stream(face).boxed().toList());
        if (faces.remove(key) == null) {
          faces.put(key, face);
        }
      }
    }
    pieces.addAll(faces.values());
    return pieces;
  }

  /** Returns the nodes in their order round a face. */
  private static int[] outline(Shape shape, int[] nodes) {
    int corners = ReferenceCell.corners(shape).nodeCount();
    return nodes.length == corners
        ? nodes
        : IntStream.range(0, 2 * corners).map(i -> nodes[i / 2 + i % 2 * corners]).toArray();
  }

  /** Lets one node stand for all in a cell of a grid, and drops the pieces that collapse. */
  private static List<List<Integer>> clustered(List<int[]> pieces, Model model, double cell) {
    Map<List<Long>, Integer> first = new HashMap<>();
    Map<Integer, Integer> standIn = new HashMap<>();
    Function<Integer, Integer> find =
        node ->
            first.computeIfAbsent(
                Arrays.stream(model.coordinates(node)).mapToObj(x -> Math.round(x / cell)).toList(),
                unused -> node);
    Map<Set<Integer>, List<Integer>> kept = new LinkedHashMap<>();
    for (int[] piece : pieces) {
      List<Integer> merged =
          Arrays.stream(piece)
              .mapToObj(node -> standIn.computeIfAbsent(node, find))
              .distinct()
              .toList();
      if (merged.size() >= Math.min(3, piece.length)) {
        kept.putIfAbsent(Set.copyOf(merged), merged);
      }
    }
    return List.copyOf(kept.values());
  }
}
