package org.equipath.io.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.results.SummaryText;
import org.equipath.analysis.internal.studies.Branches;
import org.equipath.analysis.internal.studies.Variation;

/** The report of a run. It is made from the result files, so a run keeps nothing for it. */
public final class RunReport {
  private static final int MOST_NUMBERS = 100_000;

  private static final int MOST_FINDINGS = 1000;

  private RunReport() {}

  /** Takes the rows of path.csv, whose columns after the first five are the monitors. */
  public static Map<String, Object> data(
      Summary result,
      List<double[]> rows,
      NavigableMap<Integer, Path> shapes,
      Map<List<Integer>, Path> ofStudies)
      throws IOException {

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
    // A buckling step has a single point, and its modes are there.
    Set<Integer> special = new HashSet<>(critical);
    rows.stream().collect(Collectors.groupingBy(row -> row[0])).values().stream()
        .filter(step -> step.size() == 1)
        .forEach(step -> special.add((int) step.get(0)[1]));
    Stream.ofNullable(result.milestones.peak).forEach(peak -> special.add(peak.point()));
    List<double[]> shown =
        spread(rows, MOST_NUMBERS / (5 + monitors.size()), row -> special.contains((int) row[1]));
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
    data.putAll(
        Map.of(
            "verdict",
            result.verdict(),
            "done",
            result.isDoneAsAsked(),
            "work",
            SummaryText.counts(result) + ".",
            "answers",
            Answers.of(result),
            "driven",
            result.milestones.driven,
            "linear",
            List.copyOf(result.milestones.linearSteps)));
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
    Scene scene = new Scene(result.solution());
    data.put("shape", scene.data(shapes, special, result.bucklingFactors()));
    data.put("studyShapes", scene.ofStudies(ofStudies));
    data.put(
        "branches",
        result.branches == null
            ? List.of()
            : result.branches.lines.stream().map(RunReport::branch).toList());
    Variation variation = result.variation;
    if (variation != null) {
      data.put(
          "fold",
          Map.of(
              "parameter",
              variation.parameter,
              "rows",
              variation.rows.stream()
                  .map(row -> List.of(row.value(), row.loadFactor(), row.kind(), row.monitors()))
                  .toList()));
    }
    return data;
  }

  private static Map<String, Object> branch(Branches.Line line) {
    return Map.of(
        "number",
        line.number(),
        "parent",
        line.parent(),
        "ending",
        (line.isFamily() ? "a continuous family; " : "") + line.ending(),
        "rows",
        line.rows().stream()
            .map(
                row ->
                    DoubleStream.concat(
                            DoubleStream.of(
                                row.step(),
                                row.index(),
                                row.loadFactor(),
                                row.iterations(),
                                row.unstableModes()),
                            row.monitors().values().stream().mapToDouble(Double::doubleValue))
                        .toArray())
            .toList(),
        "critical",
        line.rows().stream()
            .filter(row -> row.multiplicity() > 0)
            .map(row -> Map.of("point", row.index(), "kind", row.kind().toString()))
            .toList());
  }

  /** Returns about so many of the items, evenly spaced, with the last and the favoured ones. */
  static <T> List<T> spread(List<T> items, int most, Predicate<T> favoured) {
    int stride = 1 + (items.size() - 1) / Math.max(2, most);
    return IntStream.range(0, items.size())
        .filter(i -> i % stride == 0 || i == items.size() - 1 || favoured.test(items.get(i)))
        .mapToObj(items::get)
        .toList();
  }
}
