package org.equipath.benchmarks.internal.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.equipath.analysis.internal.results.Monitor;
import org.equipath.analysis.internal.results.ResultStore;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.BenchmarkSuite;
import org.equipath.benchmarks.Verification;
import org.equipath.io.internal.results.FolderWriter;
import org.equipath.io.internal.results.ResultFolder;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.PathPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link BenchmarkSuite}, and its run. */
public record SuiteRun(
    List<Benchmark> benchmarks,
    @Nullable PathTracer tracer,
    @Nullable LinearSolver solver,
    boolean writesResultFiles) {

  /** Returns the names of the benchmarks that miss. */
  public List<String> verify(Path directory, PrintWriter out) {
    VerificationReport report = new VerificationReport();
    VerificationTable table = new VerificationTable(out);
    List<String> missed = new ArrayList<>();
    try (ResultFolder folder =
        new ResultFolder(ResultFolder.requireUsable(directory), List.of("report.html"))) {
      for (Benchmark benchmark : benchmarks) {
        Summary summary;
        Verification verification;
        try (Warnings warnings = Warnings.collect()) {
          summary = Summary.ofOnePath(benchmark.name(), warnings);
          verification = verify(benchmark);
        }
        Model model = verification.model();
        List<Monitor> monitors =
            benchmark.monitors().stream()
                .flatMap(dof -> Monitor.of(model, "", List.of(dof), any -> false).stream())
                .toList();
        summary.close(monitors);
        table.add(benchmark, verification, summary.seconds());
        report.add(benchmark, verification);
        if (!verification.passes()) {
          missed.add(benchmark.name());
        }
        if (writesResultFiles) {
          Path own = ResultFolder.requireUsable(folder.path(benchmark.name()));
          write(verification, monitors, summary, new FolderWriter(own));
        }
      }
      table.finish(tracer == null);
      report.write(folder.claim("report.html"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return missed;
  }

  private Verification verify(Benchmark benchmark) {
    if (tracer == null) {
      return solver == null ? benchmark.verify() : benchmark.verify(solver);
    }
    return benchmark.verify(solver == null ? tracer : tracer.withLinearSolver(solver));
  }

  private static void write(
      Verification verification, List<Monitor> monitors, Summary summary, ResultStore writer) {
    PathResult path = verification.path();
    summary.addEffort(path.effort());
    summary.end(path.outcome(), path.explanation(), verification.passes());
    try {
      for (PathPoint point : path.points()) {
        Solution reached = verification.model().solution(point.state());
        writer.add(
            summary.add(1, point.loadFactor(), reached, point, monitors, OptionalDouble.empty()));
      }
    } finally {
      writer.finish(summary);
    }
  }
}
