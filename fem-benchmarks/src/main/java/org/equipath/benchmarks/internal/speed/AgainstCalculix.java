package org.equipath.benchmarks.internal.speed;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The whole process of Equipath beside that of CalculiX, on the deck that EQUIPATH_DECK names. */
final class AgainstCalculix implements Measurements.Measurement {
  private static final int REPEATS = 3;

  @Override
  public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
    String deck = System.getenv("EQUIPATH_DECK");
    if (deck == null) {
      out.println("Skipped. Set EQUIPATH_DECK to a deck that both programs run.");
      return;
    }
    Files.copy(Path.of(deck), scratch.resolve("job.inp"));
    double[] ours = new double[REPEATS];
    double[] theirs = new double[REPEATS];
    String equipath = Processes.root().resolve("equipath").toString();
    // In turns, so that a busy spell of the machine slows both.
    for (int i = 0; i < REPEATS; i++) {
      ours[i] = seconds(scratch, Map.of(), equipath, "run", "job.inp");
      theirs[i] = seconds(scratch, Map.of("OPENBLAS_NUM_THREADS", "1"), "ccx", "job");
      out.printf(Locale.ROOT, "ccx %.1f s, Equipath %.2f s%n", theirs[i], ours[i]);
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    out.printf(
        Locale.ROOT,
        "The ratio of the medians is %.1f.%n",
        theirs[REPEATS / 2] / ours[REPEATS / 2]);
    out.printf(
        Locale.ROOT,
        "The displacements that ccx prints last differ by %.1e of the largest.%n",
        difference(scratch));
  }

  private static double seconds(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    Processes.run(folder, environment, command);
    return Measurements.secondsSince(began);
  }

  private static double difference(Path folder) throws IOException {
    String printed = Files.readString(folder.resolve("job.dat"));
    Map<String, String[]> ours =
        Files.readAllLines(folder.resolve("job-results/nodes.csv")).stream()
            .map(line -> line.split(",", -1))
            .collect(Collectors.toMap(row -> row[0], row -> row));
    List<String[]> theirs =
        printed
            .substring(printed.lastIndexOf("displacements"))
            .lines()
            .skip(2)
            .takeWhile(line -> !line.isBlank())
            .map(line -> line.strip().split(" +", -1))
            .toList();
    double largest = 0;
    double difference = 0;
    for (String[] row : theirs) {
      for (int i = 1; i <= 3; i++) {
        largest = Math.max(largest, Math.abs(Double.parseDouble(row[i])));
        difference =
            Math.max(
                difference,
                Math.abs(
                    Double.parseDouble(row[i])
                        - Double.parseDouble(requireNonNull(ours.get(row[0]))[i])));
      }
    }
    return difference / largest;
  }
}
