package org.equipath.io.internal.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipath.element.Field;
import org.equipath.io.internal.results.VtkArray;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.model.internal.results.Results;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/** What the report's view draws: the mesh, its supports and loads, and its frames and modes. */
final class Scene {
  private static final int MOST_FRAMES = 150;
  private static final int MOST_MARKS = 400;
  private static final List<String> CONTOURS =
      List.of(
          "displacement",
          ResultFields.VON_MISES,
          ResultFields.PLASTIC_STRAIN,
          ResultFields.PRINCIPAL,
          "EPOT",
          "EPOT_field",
          "EPOT_flux");

  /** The vertices of all frames together. Each takes up to 19 characters. */
  private static final int MOST_FRAME_VERTICES = 400_000;

  private final Solution solution;
  private final Sketch sketch;
  private final int[] nodes;

  Scene(Solution solution) {
    this.solution = solution;
    sketch = new Sketch(solution);
    nodes = solution.model().nodes();
  }

  /** Takes the shape files by point, the points to show before others, and the buckling factors. */
  Map<String, Object> data(
      NavigableMap<Integer, Path> files, Set<Integer> special, List<Double> factors)
      throws IOException {
    int most =
        Math.max(
            4, Math.min(MOST_FRAMES, MOST_FRAME_VERTICES / Math.max(1, sketch.positions.length)));
    Set<Integer> first = special.stream().sorted().limit(most / 2).collect(Collectors.toSet());
    List<Object> frames = new ArrayList<>();
    List<Object> modes = new ArrayList<>();
    Iterator<Double> factor = factors.iterator();
    for (int point :
        RunReport.spread(List.copyOf(files.keySet()), most - first.size(), first::contains)) {
      Map<String, Supplier<double[]>> arrays =
          VtkArray.arraysIn(Objects.requireNonNull(files.get(point)));
      Map<String, Object> frame = new HashMap<>(Map.of("point", point));
      arrays.forEach(
          (name, values) -> {
            if (CONTOURS.contains(name)) {
              frame.put(name, packed(values.get()));
            } else if (name.startsWith("buckling_mode") && factor.hasNext()) {
              double value = factor.next();
              if (modes.size() < 4 * most) {
                modes.add(
                    Map.of(
                        "point",
                        point,
                        "name",
                        name.replace('_', ' '),
                        "factor",
                        value,
                        "displacement",
                        packed(values.get())));
              }
            } else if (name.startsWith("critical_mode")
                && first.contains(point)
                && modes.size() < most) {
              double[] mode = values.get();
              if (Vectors.norm(mode) > 0) {
                modes.add(
                    Map.of(
                        "point",
                        point,
                        "name",
                        name.replace('_', ' '),
                        "displacement",
                        packed(mode)));
              }
            }
          });
      frames.add(frame);
    }
    return Map.of(
        "vertices",
        vertices(),
        "pieces",
        integers(sketch.pieces),
        "names",
        Arrays.stream(sketch.positions)
            .mapToObj(position -> solution.model().nodeName(nodes[position]))
            .collect(Collectors.joining("\n")),
        "supports",
        supports(),
        "loads",
        loads(),
        "frames",
        frames,
        "modes",
        modes);
  }

  /**
   * Takes the files by branch and point. Where all would be too many, each branch keeps its last.
   */
  List<Object> ofStudies(Map<List<Integer>, Path> files) throws IOException {
    Map<Object, Map.Entry<List<Integer>, Path>> kept = new LinkedHashMap<>();
    boolean fit = (long) files.size() * sketch.positions.length < MOST_FRAME_VERTICES;
    files.entrySet().forEach(file -> kept.put(fit ? file.getKey() : file.getKey().get(0), file));
    List<Object> frames = new ArrayList<>();
    for (Map.Entry<List<Integer>, Path> file : kept.values()) {
      Map<String, Object> frame =
          new HashMap<>(Map.of("branch", file.getKey().get(0), "point", file.getKey().get(1)));
      VtkArray.arraysIn(file.getValue())
          .forEach(
              (name, values) -> {
                if (CONTOURS.contains(name) || name.equals("imperfection")) {
                  frame.put(name, packed(values.get()));
                }
              });
      frames.add(frame);
    }
    return frames;
  }

  /**
   * Returns single-precision coordinates from the first vertex, so that a far origin costs no
   * digits.
   */
  private String vertices() {
    ByteBuffer bytes = buffer(3 * Float.BYTES * sketch.positions.length);
    double[] origin =
        solution.model().coordinates(nodes[sketch.positions.length == 0 ? 0 : sketch.positions[0]]);
    for (int position : sketch.positions) {
      for (double x : Vectors.minus(solution.model().coordinates(nodes[position]), origin)) {
        bytes.putFloat((float) x);
      }
    }
    return text(bytes);
  }

  private static String integers(int[] values) {
    ByteBuffer bytes = buffer(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    return text(bytes);
  }

  /** Returns the vertex and the held translations of each support. */
  private List<double[]> supports() {
    return marks(k -> solution.model().isHeld(nodes[k / 3], Field.STANDARD.get(k % 3)) ? 1 : 0);
  }

  /** A buckling step has its load at load factor 1, and so has a path that ends without one. */
  private List<double[]> loads() {
    State at = solution.state();
    double[] forces =
        Results.of(
                at.loadFactor() != 0
                    ? solution
                    : solution.model().solution(new State(at.unknowns(), 1, at.history())))
            .loads();
    return marks(k -> forces[k]);
  }

  private List<double[]> marks(IntToDoubleFunction component) {
    List<double[]> all =
        IntStream.range(0, sketch.positions.length)
            .mapToObj(
                vertex -> {
                  int k = 3 * sketch.positions[vertex];
                  return new double[] {
                    component.applyAsDouble(k),
                    component.applyAsDouble(k + 1),
                    component.applyAsDouble(k + 2),
                    vertex
                  };
                })
            .filter(mark -> mark[0] != 0 || mark[1] != 0 || mark[2] != 0)
            .toList();
    return RunReport.spread(all, MOST_MARKS, mark -> false);
  }

  /** Packs the values at the vertices as 16-bit multiples of a unit. */
  private Map<String, Object> packed(double[] atNodes) {
    int size = atNodes.length / nodes.length;
    double[] values = new double[size * sketch.positions.length];
    Arrays.setAll(values, k -> atNodes[size * sketch.positions[k / size] + k % size]);
    double unit =
        Arrays.stream(values).map(Math::abs).filter(Double::isFinite).max().orElse(0)
            / Short.MAX_VALUE;
    ByteBuffer bytes = buffer(Short.BYTES * values.length);
    for (double value : values) {
      bytes.putShort((short) Math.round(value / unit));
    }
    return Map.of("unit", unit, "values", text(bytes));
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private static String text(ByteBuffer bytes) {
    return Base64.getEncoder().encodeToString(bytes.array());
  }
}
