package org.equipath.io.internal.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.results.SummaryText;
import org.equipath.io.internal.results.VtkArray;
import org.equipath.model.Model;

/** The report of a run. It is made from the result files, so a run keeps nothing for it. */
public final class RunReport {
  private static final int MOST_NUMBERS = 100_000;
  private static final int MOST_FRAMES = 300;
  private static final int MOST_FINDINGS = 1000;

  /** The vertices of all shapes together. Each takes eight characters. */
  private static final int MOST_FRAME_VERTICES = 500_000;

  private final Sketch sketch;
  private final IntFunction<Path> shapeFile;

  private RunReport(Model model, IntFunction<Path> shapeFile) {
    sketch = new Sketch(model);
    this.shapeFile = shapeFile;
  }

  /** Takes the rows of path.csv, whose columns after the first five are the monitors. */
  public static Map<String, Object> data(
      AnalysisResult result, List<double[]> rows, IntFunction<Path> shapeFile) throws IOException {
    Model model = result.solution().model();
    List<String> monitors = result.monitors();
    List<AnalysisResult.CriticalLoad> findings =
        result.criticalPoints().stream().limit(MOST_FINDINGS).toList();
    List<AnalysisResult.Jump> jumps = result.jumps().stream().limit(MOST_FINDINGS).toList();
    // Both ends of a jump are kept when the path is thinned.
    Set<Integer> critical =
        Stream.concat(
                findings.stream().map(AnalysisResult.CriticalLoad::point),
                jumps.stream().flatMap(jump -> Stream.of(jump.point() - 1, jump.point())))
            .collect(Collectors.toSet());
    List<double[]> shown =
        spread(rows, MOST_NUMBERS / (5 + monitors.size()), row -> critical.contains((int) row[1]));
    Map<String, Object> data =
        new HashMap<>(
            Map.of(
                "title",
                result.title(),
                "monitors",
                monitors,
                "rows",
                shown,
                "buckling",
                result.bucklingFactors()));
    data.put("summary", result.verdict() + " " + SummaryText.counts(result) + ".");
    data.put(
        "critical",
        findings.stream()
            .map(
                found ->
                    Map.of(
                        "point",
                        found.point(),
                        "kind",
                        found.kind().toString(),
                        "load",
                        found.loadFactor(),
                        "multiplicity",
                        found.multiplicity()))
            .toList());
    data.put(
        "jumps",
        jumps.stream()
            .map(jump -> Map.of("point", jump.point(), "load", jump.loadFactor()))
            .toList());
    data.put("warnings", result.warnings().stream().limit(MOST_FINDINGS).toList());
    data.put("shape", new RunReport(model, shapeFile).shape(model, shown, critical));
    return data;
  }

  /** Returns about so many of the items, evenly spaced, with the last and the favoured ones. */
  private static <T> List<T> spread(List<T> items, int most, Predicate<T> favoured) {
    int stride = 1 + (items.size() - 1) / Math.max(2, most);
    return IntStream.range(0, items.size())
        .filter(i -> i % stride == 0 || i == items.size() - 1 || favoured.test(items.get(i)))
        .mapToObj(items::get)
        .toList();
  }

  private Map<String, Object> shape(Model model, List<double[]> rows, Set<Integer> critical)
      throws IOException {
    int most = Math.min(MOST_FRAMES, MOST_FRAME_VERTICES / Math.max(1, sketch.positions.length));
    // A step starts at load factor 0, and that is where its buckling modes are.
    List<double[]> special =
        rows.stream()
            .filter(row -> critical.contains((int) row[1]) || row[2] == 0)
            .limit(most / 4)
            .toList();
    List<Object> frames = new ArrayList<>();
    List<Object> modes = new ArrayList<>();
    for (double[] row : spread(rows, most / 2, special::contains)) {
      int point = (int) row[1];

      Map<String, Supplier<double[]>> arrays = VtkArray.vectorsIn(shapeFile.apply(point));
      frames.add(packed(point, "", requireNonNull(arrays.get("displacement")).get()));
      arrays.forEach(
          (name, values) -> {
            if (modes.size() < most / 4
                && (name.startsWith("buckling_mode")
                    || (name.startsWith("critical_mode") && critical.contains(point)))) {
              modes.add(packed(point, name.replace('_', ' '), values.get()));
            }
          });
    }
    int[] nodes = model.nodes();
    double[] vertices =
        Arrays.stream(sketch.positions)
            .mapToObj(position -> model.coordinates(nodes[position]))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return Map.of(
        "vertices",
        vertices,
        "pieces",
        sketch.pieces,
        "thinned",
        sketch.thinned,
        "frames",
        frames,
        "modes",
        modes);
  }

  /** Packs a vector at each vertex as 16-bit multiples of a unit. */
  private Map<String, Object> packed(int point, String name, double[] atNodes) {
    double[] values = new double[3 * sketch.positions.length];
    double largest = 0;
    for (int k = 0; k < values.length; k++) {
      values[k] = atNodes[3 * sketch.positions[k / 3] + k % 3];
      largest = Math.max(largest, Math.abs(values[k]));
    }
    double unit = largest / Short.MAX_VALUE;
    byte[] bytes = new byte[Short.BYTES * values.length];
    ByteBuffer view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      view.putShort((short) Math.round(value / unit));
    }
    return Map.of(
        "point",
        point,
        "name",
        name,
        "unit",
        unit,
        "values",
        Base64.getEncoder().encodeToString(bytes));
  }
}
