package org.equipath.io.internal.report;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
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
import org.equipath.problem.internal.Vectors;

/**
 * The faces and lines of a mesh that can be seen, and their numbers as the page takes them: in
 * base64.
 */
final class Sketch {
  /** Values at the vertices, as 16-bit multiples of a unit. */
  record Packed(double unit, String values) {
    Json json() {
      return new Json().put("unit", unit).put("values", values);
    }
  }

  /** For each vertex, the position of its node in the model. */
  final int[] positions;

  /** For each face or line: the number of its vertices, and then those in their order. */
  private final int[] pieces;

  private final int nodeCount;

  Sketch(Solution solution) {
    Results results = Results.of(solution);
    nodeCount = solution.model().nodes().length;
    int[] vertexOf = new int[nodeCount];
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

  /**
   * Returns single-precision coordinates from the first vertex, so that a far origin costs no
   * digits.
   */
  String vertices(Model model) {
    int[] nodes = model.nodes();
    ByteBuffer bytes = buffer(3 * Float.BYTES * positions.length);
    double[] origin = model.coordinates(nodes[positions.length == 0 ? 0 : positions[0]]);
    for (int position : positions) {
      for (double x : Vectors.minus(model.coordinates(nodes[position]), origin)) {
        bytes.putFloat((float) x);
      }
    }
    return text(bytes);
  }

  String pieces() {
    ByteBuffer bytes = buffer(Integer.BYTES * pieces.length);
    bytes.asIntBuffer().put(pieces);
    return text(bytes);
  }

  /** Rounds to single precision first, as the files do from which a resumed run has its shapes. */
  Packed pack(double[] atNodes) {
    int size = atNodes.length / nodeCount;
    double[] values = new double[size * positions.length];
    Arrays.setAll(values, k -> (float) atNodes[size * positions[k / size] + k % size]);
    double largest = Arrays.stream(values).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    double unit = largest / Short.MAX_VALUE;
    ByteBuffer bytes = buffer(Short.BYTES * values.length);
    for (double value : values) {
      bytes.putShort((short) Math.round(value / unit));
    }
    return new Packed(unit, text(bytes));
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private static String text(ByteBuffer bytes) {
    return Base64.getEncoder().encodeToString(bytes.array());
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
