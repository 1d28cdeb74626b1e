package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The time and the memory of one linear step on a roof of 200,000 shells. */
final class LinearStep implements Measurements.Measurement {

  private static final double GIB = 1 << 30;

  @Override
  public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("job.inp"), Writing.roof(Writing.SIDE, "", "**").toString());
    Processes.Timed run =
        Processes.timed(scratch, Map.of(), Processes.launcher(), "run", "job.inp", "--verbose");
    String summary = Files.readString(scratch.resolve("job-results/summary.json"));
    double inside =
        Stream.of("assembly", "factorization", "solve")
            .mapToDouble(part -> Processes.number(summary, "\"" + part + "\" : ([\\d.E-]+)"))
            .sum();
    double factors = Double.BYTES * Processes.number(run.printed(), "(\\d+) factor entries") / GIB;
    out.printf(
        Locale.ROOT,
        "%.1f s, of which %.0f %% are outside assembly, ordering and the solver.%n",
        run.seconds(),
        100 * (1 - inside / run.seconds()));
    out.printf(
        Locale.ROOT,
        "The peak is %.2f GiB, and the factors take %.2f GiB.%n",
        run.peakBytes() / GIB,
        factors);
  }
}
