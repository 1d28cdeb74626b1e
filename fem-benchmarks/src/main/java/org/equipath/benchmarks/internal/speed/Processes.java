package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipath.problem.internal.Tasks;

/** Runs other programs, and this one afresh, for whole-process times and clean memory figures. */
final class Processes {
  static final int THREADS = 2;

  private Processes() {}

  /** Returns the checkout, which the launcher names. */
  static Path root() {
    return Path.of(System.getenv().getOrDefault("EQUIPATH_ROOT", "."));
  }

  /** Returns what a command prints. Every library in it gets the same number of threads. */
  static String run(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().remove("EQUIPATH_MAIN");
    builder.environment().put("OMP_NUM_THREADS", "" + THREADS);
    builder.environment().put("OPENBLAS_NUM_THREADS", "" + THREADS);
    builder.environment().put("EQUIPATH_OPTS", "-XX:ActiveProcessorCount=" + THREADS);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + printed);
    }
    return printed;
  }

  /** Runs a main class through the launcher, and returns the numbers on its last line. */
  static double[] numbers(Class<?> main, String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    Map<String, String> environment =
        Map.of(
            "EQUIPATH_MAIN",
            main.getName(),
            "EQUIPATH_OPTS",
            "-XX:ActiveProcessorCount=" + THREADS + " " + javaOptions);
    String[] command =
        Stream.concat(Stream.of(root().resolve("equipath").toString()), Stream.of(arguments))
            .toArray(String[]::new);
    String last = run(root(), environment, command).lines().reduce("", (earlier, later) -> later);
    return Pattern.compile(" ").splitAsStream(last).mapToDouble(Double::parseDouble).toArray();
  }

  static void printNumbers(double... numbers) {
    System.out.println(
        Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" ")));
  }

  /** Runs in a pool of its own, as the command line does. */
  static void inPool(Runnable work) {
    ForkJoinPool pool = Tasks.pool(THREADS);
    pool.invoke(ForkJoinTask.adapt(work));
    pool.shutdown();
  }
}
