package org.equipath.benchmarks.internal.speed;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import org.equipath.benchmarks.internal.paper.Example;
import org.equipath.path.Effort;
import org.equipath.path.PathTracer;
import org.equipath.problem.internal.Vectors;

/** The factorizations and evaluations of the default method beside the paper's, on its runs. */
final class PathEffort implements Measurements.Measurement {
  @Override
  public void run(Path scratch, PrintStream out) {
    out.println(
        "Factorizations, and evaluations of the residual; with critical points not located and"
            + " located.");
    out.printf(
        "%-26s %13s %13s %6s %13s %19s%n",
        "", "paper", "auto, off", "ratio", "auto, on", "seconds: paper, on");
    double[] total = new double[8];
    for (Example example : Example.all()) {

      long began = System.nanoTime();
      example.verify();
      double paperSeconds = Measurements.secondsSince(began);
      Effort off =
          example
              .withEnd(PathTracer.auto().withCriticalPoints(false))
              .trace(example.model())
              .effort();
      began = System.nanoTime();
      Effort on = example.verify(PathTracer.auto()).path().effort();
      Example.Counts paper = example.paperRun().reproduced();
      double[] row = {
        paper.factorizations(),
        paper.iterations(),
        off.factorizations(),
        off.evaluations(),
        on.factorizations(),
        on.evaluations(),
        paperSeconds,
        Measurements.secondsSince(began)
      };
      print(out, example.name(), row);
      total = Vectors.plus(total, 1, row);
    }
    print(out, "all twelve", total);
  }

  private static void print(PrintStream out, String name, double[] row) {
    out.printf(
        Locale.ROOT,
        "%-26s %6.0f %6.0f %6.0f %6.0f %6.2f %6.0f %6.0f %9.1f %9.1f%n",
        name,
        row[0],
        row[1],
        row[2],
        row[3],
        row[2] / row[0],
        row[4],
        row[5],
        row[6],
        row[7]);
  }
}
