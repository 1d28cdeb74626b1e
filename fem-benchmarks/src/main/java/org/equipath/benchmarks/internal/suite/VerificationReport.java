package org.equipath.benchmarks.internal.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.results.Finding;
import org.equipath.analysis.internal.results.Row;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Verification;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Referenced;
import org.equipath.io.internal.report.Json;
import org.equipath.io.internal.report.Page;
import org.equipath.io.internal.report.RunReport;
import org.equipath.model.Model;
import org.equipath.path.PathPoint;

/** The report of {@code verify}: our curves over the references, with the checks. */
public final class VerificationReport {
  private final List<Json> runs = new ArrayList<>();

  public void add(Benchmark benchmark, Verification verification) {
    Model model = verification.model();
    List<String> monitors =
        benchmark.monitors().stream()
            .map(dof -> model.gauge(dof.node(), dof.field()).name())
            .toList();
    List<double[]> values = Curves.of(model, benchmark.monitors(), verification.path()).rows();
    List<Json> rows = new ArrayList<>();
    List<Json> critical = new ArrayList<>();
    for (PathPoint point : verification.path().points()) {
      Row row = Row.of(1, point, named(monitors, values.get(point.index())));
      rows.add(RunReport.row(row));
      point.criticalPoint().ifPresent(at -> critical.add(RunReport.critical(Finding.of(row, at))));
    }
    Optional<Referenced> known =
        benchmark instanceof Referenced own ? Optional.of(own) : Optional.empty();
    List<double[]> reference = known.map(Referenced::reference).orElse(Curves.NONE).rows();
    runs.add(
        new Json()
            .put("title", benchmark.group() + " " + benchmark.name())
            .put("monitors", monitors)
            .put("rows", rows)
            .put("critical", critical)
            .put("source", known.map(Referenced::source).orElse("see each check"))
            .put(
                "reference",
                reference,
                row -> new Json().put("load", row[0]).putAll(named(monitors, row)))
            .put("passes", verification.passes())
            .put(
                "checks",
                verification.checks(),
                check -> new Json().putAll(VerificationTable.cells(check))));
  }

  /** Takes a row of a curve, in which the monitors follow the load factor. */
  private static Map<String, Double> named(List<String> monitors, double[] row) {
    Map<String, Double> values = new LinkedHashMap<>();
    IntStream.range(1, row.length).forEach(i -> values.put(monitors.get(i - 1), row[i]));
    return values;
  }

  public void write(Path file) throws IOException {
    Page.write(file, new Json().put("title", "Verification").put("runs", runs));
  }
}
