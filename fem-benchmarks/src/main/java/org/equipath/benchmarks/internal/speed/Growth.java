package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.equipath.benchmarks.internal.shells.Shells;
import org.equipath.element.Shape;
import org.equipath.model.Model;
import org.equipath.path.PathIterator;
import org.equipath.path.PathTracer;

/** How time and memory grow with a shell's size, and the first step of a large lattice. */
public final class Growth implements Measurements.Measurement {
  private static final int STEPS = 5;

  @Override
  public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
    out.printf(
        "%9s %12s %9s %11s %11s %12s %15s%n",
        "equations",
        "s per step",
        "exponent",
        "heap, MiB",
        "/ n log n",
        "peak, MiB",
        "to first step, s");
    double[] before = {};
    for (String side : List.of("40", "129", "408")) {
      double[] now = Processes.numbers(Growth.class, "-Xmx10g", "shell", side);
      double exponent =
          before.length == 0
              ? Double.NaN
              : Math.log(now[1] / before[1]) / Math.log(now[0] / before[0]);
      out.printf(
          Locale.ROOT,
          "%9.0f %12.3f %9.2f %11.0f %11.0f %12.0f %15.1f%n",
          now[0],
          now[1],
          exponent,
          now[2] / (1 << 20),
          now[2] / (now[0] * Math.log(now[0])),
          now[3] / (1 << 20),
          now[4]);
      before = now;
    }
    double[] lattice = Processes.numbers(Growth.class, "", "lattice", "112");
    out.printf(
        Locale.ROOT,
        "A lattice of %.0f bars and %.0f equations has its first step %.1f s after Java starts.%n",
        lattice[5],
        lattice[0],
        lattice[4]);
  }

  /** Prints equations, seconds per step, live heap, resident peak, seconds to step 1, elements. */
  public static void main(String[] args) {
    Processes.inPool(
        () -> {
          int side = Integer.parseInt(args[1]);
          Model model =
              args[0].equals("shell")
                  ? Shells.roof(Shape.QUAD4, 6.35, side).model()
                  : Subjects.lattice(side);
          try (PathIterator path = PathTracer.auto().withMaxSteps(STEPS).start(model)) {
            long began = System.nanoTime();
            path.next();
            path.next();
            double firstStep = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
            path.forEachRemaining(point -> {});
            double perStep = Measurements.secondsSince(began) / path.effort().steps();
            Processes.printNumbers(
                model.sparsity().size(),
                perStep,
                (double) Measurements.liveHeap(),
                Processes.residentPeak("self"),
                firstStep,
                model.elements().size());
          }
        });
  }
}
