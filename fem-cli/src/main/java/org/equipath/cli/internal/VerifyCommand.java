package org.equipath.cli.internal;

import org.equipath.benchmarks.internal.compare.VerificationReport;
import org.equipath.benchmarks.internal.compare.VerificationTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.Verification;
import org.equipath.io.InputException;
import org.equipath.io.internal.analysis.Method;
import org.equipath.io.internal.results.Monitor;
import org.equipath.io.internal.results.ResultFiles;
import org.equipath.io.internal.results.ResultFolder;
import org.equipath.io.internal.results.Summary;
import org.equipath.io.internal.text.Spelling;
import org.equipath.path.PathPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code equipath verify}. */
@Command(
    name = "verify",
    sortOptions = false,
    description = "Runs the benchmarks against their references.")
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "NAME",
      description =
          "A run such as lee-frame, an example such as plane-truss or 3.1, shells, beams, or all."
              + " Default: the paper's seven examples.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Where report.html goes; by default verify-results. If given, each run also writes"
              + " DIR/NAME.")
  private @Nullable Path directory;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "kadapa, the default, or auto. Shells and beams always use auto.")
  private Method method = Method.KADAPA;

  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public Integer call() throws InterruptedException {
    return common.run(this::verify, spec.commandLine().getErr());
  }

  private int verify() throws IOException {
    if (method != Method.KADAPA && method != Method.AUTO) {
      throw new InputException("verify takes --method kadapa or auto, not " + method);
    }
    List<Benchmark> benchmarks = selected();
    try (ResultFolder folder =
        new ResultFolder(
            CommonOptions.usable(directory != null ? directory : Path.of("verify-results")),
            List.of("report.html"))) {
      return verify(benchmarks, folder);
    }
  }

  private int verify(List<Benchmark> benchmarks, ResultFolder folder) throws IOException {
    VerificationReport report = new VerificationReport();
    VerificationTable table =
        new VerificationTable(
            common.quiet ? new PrintWriter(Writer.nullWriter()) : spec.commandLine().getOut());
    List<String> missed = new ArrayList<>();
    for (Benchmark benchmark : benchmarks) {
      long began = System.nanoTime();

      Verification verification =
          method == Method.AUTO
              ? benchmark.verify(PathTracer.auto().withLinearSolver(common.linearSolver()))
              : benchmark.verify(common.linearSolver());
      double seconds = (System.nanoTime() - began) / 1e9;
      table.add(benchmark, verification, seconds);
      if (!verification.passes()) {
        missed.add(benchmark.name());
      }
      report.add(benchmark, verification);
      if (directory != null) {
        write(folder.path(benchmark.name()), benchmark, verification, seconds);
      }
    }
    table.finish(method == Method.KADAPA);
    report.write(folder.claim("report.html"));
    if (!common.quiet) {
      spec.commandLine().getOut().println("The curves are in " + folder.path("report.html"));
    }
    if (!missed.isEmpty()) {
      spec.commandLine().getErr().println("Missed: " + String.join(", ", missed));
    }
    return missed.isEmpty() ? 0 : Main.ENDED_EARLY;
  }

  private List<Benchmark> selected() {
    if (names.isEmpty()) {
      return Benchmark.paper();
    }
    List<String> known = Benchmark.all().stream().map(Benchmark::name).toList();
    for (String name : names) {
      if (Benchmark.all().stream().noneMatch(example -> answersTo(example, name))) {
        throw new InputException(
            "there is no benchmark "
                + Spelling.quoted(name)
                + Spelling.hint(name, known)
                + System.lineSeparator()
                + "The benchmarks are "
                + String.join(", ", known));
      }
    }
    return Benchmark.all().stream()
        .filter(example -> names.stream().anyMatch(name -> answersTo(example, name)))
        .toList();
  }

  private static boolean answersTo(Benchmark example, String name) {
    return List.of("all", example.name(), example.group()).contains(name)
        || example.name().startsWith(name + "-");
  }

  private static void write(
      Path directory, Benchmark benchmark, Verification verification, double seconds)
      throws IOException {
    Summary summary = new Summary();
    PathResult path = verification.path();
    summary.efforts.add(path.effort());
    summary.end(path.outcome(), path.explanation(), verification.passes());
    summary.seconds = seconds;
    try (ResultFolder folder = new ResultFolder(directory, ResultFiles.NAMES);
        ResultFiles files =
            new ResultFiles(
                folder,
                benchmark.name(),
                Monitor.of(verification.model(), benchmark.monitors(), dof -> false),
                summary,
                null)) {
      for (PathPoint point : path.points()) {
        files.add(1, verification.model(), point);
      }
    }
  }
}
