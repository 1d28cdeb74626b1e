package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.equipath.model.Model;
import org.equipath.path.PathIterator;
import org.equipath.path.PathPoint;
import org.equipath.path.PathTracer;
import org.equipath.problem.internal.Vectors;

/** How the time of an increment grows with the size of a roof of shells that yields. */
public final class PlasticGrowth implements Measurements.Measurement {

  private static final int INCREMENTS = 3;

  @Override
  public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
    double[] before = {Double.NaN, Double.NaN};
    for (String side : List.of("129", "408")) {
      double[] now = Processes.numbers(PlasticGrowth.class, "-Xmx12g", side);
      out.printf(
          Locale.ROOT,
          "%.0f equations: %.2f s and %.1f iterations for an increment, exponent %.2f, peak %.1f"
              + " GiB%n",
          now[0],
          now[1],
          now[2],
          Math.log(now[1] / before[1]) / Math.log(now[0] / before[0]),
          now[3] / (1 << 30));
      before = now;
    }
  }

  /**
   * Takes the number of elements along a side. Times the first increments that end with plastic
   * strain.
   */
  public static void main(String[] args) {
    Processes.inPool(
        () -> {
          Model model =
              Writing.roof(Integer.parseInt(args[0]), ", NLGEOM", "*PLASTIC\n5e4, 0.\n5e6, 0.1")
                  .read()
                  .model();
          double seconds = 0;
          double iterations = 0;
          try (PathIterator path = PathTracer.auto().untilLoad(1).start(model)) {
            for (int counted = 0; counted < INCREMENTS; ) {
              long began = System.nanoTime();
              PathPoint point = path.next();
              if (Vectors.norm(model.plasticStrains(point.state())) > 0) {
                seconds += Measurements.secondsSince(began);
                iterations += point.iterations();
                counted++;
              }
            }
          }
          Processes.printNumbers(
              model.sparsity().size(),
              seconds / INCREMENTS,
              iterations / INCREMENTS,
              Processes.residentPeak("self"));
        });
  }
}
