package org.equipath.benchmarks.internal.speed;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipath.benchmarks.internal.decks.DeckText;

/**
 * The whole process of Equipath beside that of CalculiX, on each of the {@link SpeedDecks}, or on
 * the deck that EQUIPATH_DECK names.
 */
final class AgainstCalculix implements Measurements.Measurement {

  private static final int REPEATS = 3;
  private static final int MANY_CORES = 16;

  @Override
  public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
    out.printf(
        "%-14s %9s %7s %7s %6s %8s %9s %10s %7s %9s%n",
        "deck",
        "equations",
        "ccx, s",
        "ours, s",
        "ratio",
        "ccx, MiB",
        "ours, MiB",
        "difference",
        "serial",
        "16 cores");
    String own = System.getenv("EQUIPATH_DECK");
    if (own != null) {
      compare("own", Files.readString(Path.of(own)), scratch, out);
      return;
    }
    for (Map.Entry<String, Supplier<DeckText>> deck : SpeedDecks.all().entrySet()) {
      compare(deck.getKey(), deck.getValue().get().toString(), scratch, out);
    }
  }

  /**
   * Ours is the median of its runs. With t₁ on one thread and t₂ on two, Amdahl's law gives the
   * serial share 2 t₂/t₁ − 1.
   */
  private static void compare(String name, String deck, Path scratch, PrintStream out)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectory(scratch.resolve(name));
    Files.writeString(folder.resolve("job.inp"), deck);
    double alone =
        Processes.timed(folder, Map.of(), Processes.launcher(), "run", "job.inp", "--threads", "1")
            .seconds();
    Processes.Timed theirs =
        Processes.timed(folder, Map.of("OPENBLAS_NUM_THREADS", "1"), "ccx", "job");
    List<Processes.Timed> runs = new ArrayList<>();
    while (runs.size() < REPEATS) {
      runs.add(Processes.timed(folder, Map.of(), Processes.launcher(), "run", "job.inp"));
    }
    runs.sort(Comparator.comparingDouble(Processes.Timed::seconds));
    Processes.Timed ours = runs.get(REPEATS / 2);
    double serial = Math.min(1, 2 * ours.seconds() / alone - 1);
    out.printf(
        Locale.ROOT,
        "%-14s %9.0f %7.1f %7.1f %6.1f %8.0f %9.0f %10.1e %5.0f %% %7.1f s%n",
        name,
        Processes.number(ours.printed(), "(\\d+) equations"),
        theirs.seconds(),
        ours.seconds(),
        theirs.seconds() / ours.seconds(),
        theirs.peakBytes() / (1 << 20),
        ours.peakBytes() / (1 << 20),
        deck.toUpperCase(Locale.ROOT).contains("*BUCKLE")
            ? bucklingDifference(folder)
            : difference(folder),
        100 * serial,
        alone * (serial + (1 - serial) / MANY_CORES));
  }

  private static double bucklingDifference(Path folder) throws IOException {
    double[] theirs = factors(folder.resolve("job.dat"));
    double[] ours = factors(folder.resolve("job-results/job.dat"));
    return IntStream.range(0, theirs.length)
        .mapToDouble(i -> Math.abs(ours[i] / theirs[i] - 1))
        .max()
        .orElseThrow();
  }

  private static double[] factors(Path dat) throws IOException {
    return Pattern.compile("(?m)^ +\\d+ +(\\S+E\\S+) *$")
        .matcher(Files.readString(dat))
        .results()
        .mapToDouble(row -> Double.parseDouble(row.group(1)))
        .toArray();
  }

  /** Returns by what share of the largest the displacements differ that ccx prints last. */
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
