package org.equipath.benchmarks.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Verification;
import org.equipath.io.internal.report.Page;
import org.equipath.model.Model;
import org.equipath.path.PathPoint;
import org.hipparchus.util.MathArrays;

/** The report of {@code verify}: our curves over the references, with the checks. */
public final class VerificationReport {
  private final List<Object> runs = new ArrayList<>();

  public void add(Benchmark benchmark, Verification verification) {
    Model model = verification.model();
    List<String> monitors =
        benchmark.monitors().stream()
            .map(dof -> model.gauge(dof.node(), dof.field()).name())
            .toList();
    List<double[]> values = Curves.of(model, benchmark.monitors(), verification.path()).rows();
    List<double[]> rows = new ArrayList<>();
    List<Object> critical = new ArrayList<>();
    for (PathPoint point : verification.path().points()) {
      double[] row = values.get(point.index());
      rows.add(
          MathArrays.concatenate(
              new double[] {1, point.index(), row[0], point.iterations(), point.unstableModes()},
              Arrays.copyOfRange(row, 1, row.length)));
      point
          .criticalPoint()
          .ifPresent(
              found ->
                  critical.add(Map.of("point", point.index(), "kind", found.kind().toString())));
    }
    Referenced referenced =
        benchmark instanceof Referenced known ? known : () -> new Curves(List.of());
    runs.add(
        Map.of(
            "title",
            benchmark.group() + " " + benchmark.name(),
            "monitors",
            monitors,
            "rows",
            rows,
            "critical",
            critical,
            "source",
            referenced.source(),
            "reference",
            referenced.reference().rows(),
            "passes",
            verification.passes(),
            "checks",
            verification.checks().stream().map(VerificationTable::cells).toList()));
  }

  public void write(Path file) throws IOException {
    Page.write(file, Map.of("title", "Verification", "runs", runs));
  }
}
