package org.equipath.cli.internal;

import ch.qos.logback.classic.Level;
import java.io.PrintWriter;
import java.util.function.IntSupplier;
import org.equipath.io.InputException;
import org.equipath.linear.LinearSolver;
import org.equipath.linear.MpiRanks;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
  private enum Solver {
    BUILTIN,
    MUMPS
  }

  @Option(
      names = "--threads",
      order = 21,
      paramLabel = "N",
      description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--linear-solver",
      order = 22,
      paramLabel = "NAME",
      description = "builtin, the default, or mumps.")
  private Solver solver = Solver.BUILTIN;

  @Option(names = "--quiet", order = 23, description = "Print only warnings and errors.")
  boolean quiet;

  @Option(names = "--verbose", order = 24, description = "Print every increment.")
  private boolean verbose;

  /** Runs a command, and returns its exit status. */
  int run(IntSupplier command, PrintWriter err) {
    Logging.setLevel(verbose ? Level.DEBUG : quiet ? Level.WARN : Level.INFO);
    if (MpiRanks.count() > 1 && solver != Solver.MUMPS) {
      throw new InputException(
          "under mpirun, give --linear-solver mumps; nothing else uses the other ranks");
    }
    try {
      return MpiRanks.runOnFirst(command);
    } catch (RuntimeException | Error e) {
      return Main.report(e, err);
    }
  }

  LinearSolver linearSolver() {
    return solver == Solver.MUMPS ? LinearSolver.mumps() : LinearSolver.builtin();
  }
}
