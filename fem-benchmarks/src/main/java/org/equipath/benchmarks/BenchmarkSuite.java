package org.equipath.benchmarks;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.equipath.benchmarks.internal.suite.SuiteRun;
import org.equipath.linear.LinearSolver;
import org.equipath.path.PathTracer;
import org.equipath.problem.internal.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * Verifies benchmarks as {@code equipath verify} does, with its table and its report. Immutable.
 */
public final class BenchmarkSuite {
  private final SuiteRun run;
  private final OptionalInt threads;

  private BenchmarkSuite(SuiteRun run, OptionalInt threads) {
    this.run = run;
    this.threads = threads;
  }

  /** Returns the suite in which each benchmark runs by its own default method. */
  public static BenchmarkSuite of(List<Benchmark> benchmarks) {
    return new BenchmarkSuite(
        new SuiteRun(List.copyOf(benchmarks), null, null, false), OptionalInt.empty());
  }

  /** Runs all of them with one tracer, which must have no ends. */
  public BenchmarkSuite withTracer(PathTracer tracer) {
    return with(tracer, run.solver(), run.writesResultFiles());
  }

  /** Swaps the linear solver. */
  public BenchmarkSuite withLinearSolver(LinearSolver solver) {
    return with(run.tracer(), solver, run.writesResultFiles());
  }

  /** Runs in a pool of so many threads, in place of the caller's. */
  public BenchmarkSuite withThreads(int threads) {
    return new BenchmarkSuite(run, OptionalInt.of(threads));
  }

  /** Sets whether each benchmark also writes its result files, into a folder of its name. */
  public BenchmarkSuite withResultFiles(boolean write) {
    return with(run.tracer(), run.solver(), write);
  }

  private BenchmarkSuite with(
      @Nullable PathTracer tracer, @Nullable LinearSolver solver, boolean write) {
    return new BenchmarkSuite(new SuiteRun(run.benchmarks(), tracer, solver, write), threads);
  }

  /**
   * Prints the checks of each benchmark, and writes report.html into a folder.
   *
   * @return the names of the benchmarks that miss a check
   */
  public List<String> verify(Path folder, PrintWriter out) {
    return Tasks.inPool(threads, () -> run.verify(folder, out));
  }
}
