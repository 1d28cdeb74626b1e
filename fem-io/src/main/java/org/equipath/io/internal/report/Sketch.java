package org.equipath.io.internal.report;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Pressure;
import org.equipath.model.Model;
import org.equipath.model.PlacedElement;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;

/** The faces and lines of a mesh that can be seen. */
final class Sketch {
  /** For each vertex, the position of its node in the model. */
  final int[] positions;

  /** For each face or line: the number of its vertices, and then those in their order. */
  final int[] pieces;

  Sketch(Solution solution) {
    Results results = Results.of(solution);
    int[] vertexOf = new int[solution.model().nodes().length];
    Arrays.fill(vertexOf, -1);
    IntArrayList used = new IntArrayList();
    IntArrayList all = new IntArrayList();
    for (int[] piece : visible(solution.model())) {
      all.add(piece.length);
      for (int node : piece) {
        int position = results.position(node);
        if (vertexOf[position] < 0) {
          vertexOf[position] = used.size();
          used.add(position);
        }
        all.add(vertexOf[position]);
      }
    }
    positions = used.toArray();
    pieces = all.toArray();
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
}
