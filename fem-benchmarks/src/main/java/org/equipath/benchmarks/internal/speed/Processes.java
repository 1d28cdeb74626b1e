package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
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

  static String launcher() {
    return root().resolve("equipath").toString();
  }

  /**
   * What a process printed, how long it took, and its resident peak, which is NaN except on Linux.
   */
  record Timed(String printed, double seconds, double peakBytes) {}

  static String run(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    return timed(folder, environment, command).printed();
  }

  /** Every library in the process gets the same number of threads. */
  static Timed timed(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("equipath", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().remove("EQUIPATH_MAIN");
    builder.environment().put("OMP_NUM_THREADS", "" + THREADS);
    builder.environment().put("OPENBLAS_NUM_THREADS", "" + THREADS);
    builder.environment().put("EQUIPATH_OPTS", "-XX:ActiveProcessorCount=" + THREADS);
    builder.environment().putAll(environment);
    try {
      long began = System.nanoTime();
      Process process = builder.start();
      double peak = Double.NaN;
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        double now = residentPeak(Long.toString(process.pid()));
        peak = Double.isNaN(now) ? peak : now;
      }
      Timed run =
          new Timed(
              Files.readString(log, StandardCharsets.ISO_8859_1),
              Measurements.secondsSince(began),
              peak);
      if (process.exitValue() != 0) {
        throw new IOException(String.join(" ", command) + " failed:\n" + run.printed());
      }
      return run;
    } finally {
      Files.delete(log);
    }
  }

  static double residentPeak(String process) {
    try {
      return 1024
          * number(Files.readString(Path.of("/proc", process, "status")), "VmHWM:\\s*(\\d+)");
    } catch (IOException notThere) {
      return Double.NaN;
    }
  }

  /** Returns the first group of a pattern in a text, or NaN. */
  static double number(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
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
        Stream.concat(Stream.of(launcher()), Stream.of(arguments)).toArray(String[]::new);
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
