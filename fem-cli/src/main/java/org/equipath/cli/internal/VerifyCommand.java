package org.equipath.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.equipath.analysis.Method;
import org.equipath.benchmarks.Benchmark;
import org.equipath.benchmarks.BenchmarkSuite;
import org.equipath.io.InputException;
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
          "A run such as lee-frame, an example such as plane-truss or 3.1, a group such as shells"
              + " or soft, or all. Default: the paper's seven examples.")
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
  public Integer call() {
    return common.run(this::verify, spec.commandLine().getErr());
  }

  private int verify() {
    if (method != Method.KADAPA && method != Method.AUTO) {
      throw new InputException("verify takes --method kadapa or auto, not " + method);
    }
    BenchmarkSuite suite =
        BenchmarkSuite.of(names.isEmpty() ? Benchmark.paper() : Benchmark.named(names))
            .withLinearSolver(common.linearSolver())
            .withThreads(common.threads)
            .withResultFiles(directory != null);
    Path folder = directory != null ? directory : Path.of("verify-results");
    PrintWriter out =
        common.quiet ? new PrintWriter(Writer.nullWriter()) : spec.commandLine().getOut();
    List<String> missed =
        (method == Method.AUTO ? suite.withTracer(PathTracer.auto()) : suite).verify(folder, out);
    out.println("The curves are in " + folder.resolve("report.html"));
    if (!missed.isEmpty()) {
      spec.commandLine().getErr().println("Missed: " + String.join(", ", missed));
    }
    return missed.isEmpty() ? 0 : Main.ENDED_EARLY;
  }
}
