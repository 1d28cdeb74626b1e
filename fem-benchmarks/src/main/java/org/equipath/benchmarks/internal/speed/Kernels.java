package org.equipath.benchmarks.internal.speed;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import org.equipath.benchmarks.internal.paper.Cylinders;
import org.equipath.benchmarks.internal.shells.Shells;
import org.equipath.element.Shape;
import org.equipath.linear.Factorization;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.problem.Evaluation;
import org.equipath.problem.internal.Tasks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The kernels by JMH, on example 3.7 and on a roof of 10,000 shells. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class Kernels {
  private final ForkJoinPool pool = Tasks.pool(Processes.THREADS);

  @Param({"3.7", "roof"})
  String subject = "";

  private Model model;

  private Evaluation evaluation;
  private Factorization factors;

  @Setup
  public void prepare() {
    model =
        subject.equals("roof")
            ? Shells.roof(Shape.QUAD4, 6.35, 100).model()
            : Cylinders.pullout().model();
    evaluation = Subjects.linearized(model);
    factors = LinearSolver.builtin().analyze(model.sparsity());
    factors.factor(evaluation.tangent());
  }

  static void report(PrintStream out) throws IOException {
    try {
      for (RunResult result :
          new Runner(
                  new OptionsBuilder()
                      .include(Kernels.class.getName())
                      .addProfiler(GCProfiler.class)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .run()) {
        out.printf(
            Locale.ROOT,
            "%-5s %-9s %6.1f ms %8.2f MB allocated%n",
            result.getParams().getParam("subject"),
            result.getPrimaryResult().getLabel(),
            result.getPrimaryResult().getScore(),
            requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore()
                / 1e6);
      }
    } catch (RunnerException e) {
      throw new IOException("JMH failed", e);
    }
  }

  @Benchmark
  public void forces() {
    inPool(() -> Subjects.evaluate(model, evaluation, false));
  }

  @Benchmark
  public void assemble() {
    inPool(() -> Subjects.evaluate(model, evaluation, true));
  }

  @Benchmark
  public void factor() {
    inPool(() -> factors.factor(evaluation.tangent()));
  }

  @Benchmark
  public void solve() {
    inPool(() -> factors.solve(evaluation.referenceLoad().clone()));
  }

  private void inPool(Runnable work) {
    pool.invoke(ForkJoinTask.adapt(work));
  }
}
