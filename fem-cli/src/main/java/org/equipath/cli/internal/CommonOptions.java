package org.equipath.cli.internal;

import ch.qos.logback.classic.Level;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.equipath.io.InputException;
import org.equipath.linear.LinearSolver;
import org.equipath.linear.internal.mumps.MumpsProcess;
import org.equipath.problem.internal.Tasks;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
  private enum Solver {
    BUILTIN,
    MUMPS
  }

  private static final int MOST_THREADS = 1024;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--linear-solver",
      paramLabel = "NAME",
      description = "builtin, the default, or mumps.")
  private Solver solver = Solver.BUILTIN;

  @Option(names = "--quiet", description = "Print only warnings and errors.")
  boolean quiet;

  @Option(names = "--verbose", description = "Print every step.")
  private boolean verbose;

  /** Runs a command in its own pool, which assembly and factorization then share. */
  int run(Callable<Integer> command, PrintWriter err) throws InterruptedException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
    }
    Logging.setLevel(verbose ? Level.DEBUG : quiet ? Level.WARN : Level.INFO);
    if (MumpsProcess.ranks() == 1) {
      return inPool(command, err);
    }
    if (solver != Solver.MUMPS) {
      throw new InputException(
          "under mpirun, give --linear-solver mumps; nothing else uses the other ranks");
    }
    MumpsProcess mumps = MumpsProcess.get();
    if (MumpsProcess.isHelper()) {
      mumps.serve();
      return 0;
    }
    try {
      return inPool(command, err);
    } finally {
      mumps.finish();
    }
  }

  LinearSolver linearSolver() {
    return solver == Solver.MUMPS ? LinearSolver.mumps() : LinearSolver.builtin();
  }

  private int inPool(Callable<Integer> command, PrintWriter err) throws InterruptedException {
    ForkJoinPool pool = Tasks.pool(threads);
    try {
      return pool.submit(() -> reporting(command, err)).get();
    } catch (ExecutionException e) {
      return Main.report(Objects.requireNonNullElse(e.getCause(), e), err);
    } finally {
      pool.shutdown();
    }
  }

  /** Reports inside the pool, which would wrap an exception on its way out. */
  private static int reporting(Callable<Integer> command, PrintWriter err) {
    try {
      return command.call();
    } catch (Exception e) {
      return Main.report(e, err);
    }
  }

  /** Refuses before any work a directory that cannot be made. */
  static Path usable(Path directory) {
    Path existing = directory.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          "the results cannot go to "
              + directory
              + ": "
              + existing
              + " is not a writable directory");
    }
    return directory;
  }
}
