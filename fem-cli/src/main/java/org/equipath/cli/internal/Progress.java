package org.equipath.cli.internal;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.equipath.io.internal.run.Run;
import org.equipath.path.PathPoint;
import org.equipath.problem.internal.NumberText;

/**
 * Shows how far a run is: as one line that rewrites itself in a terminal, else as a line now and
 * then.
 */
final class Progress implements Run.Listener {
  private static final int BAR_WIDTH = 20;

  private final PrintWriter err;
  private final boolean inTerminal;
  private final long nanosBetween;
  private long last = System.nanoTime();
  private boolean showing;

  Progress(PrintWriter err, boolean inTerminal) {
    this.err = err;
    this.inTerminal = inTerminal;
    nanosBetween = TimeUnit.MILLISECONDS.toNanos(inTerminal ? 100 : 5000);
  }

  /** The launcher says so: from Java 22 on there is a console even when output is piped. */
  static boolean isTerminal() {
    return Boolean.getBoolean("equipath.terminal");
  }

  @Override
  public void reached(int step, PathPoint point, OptionalDouble share) {
    if (System.nanoTime() - last < nanosBetween) {
      return;
    }
    last = System.nanoTime();
    String stability =
        point.unstableModes() == 0 ? "stable" : "unstable (" + point.unstableModes() + ")";
    String line =
        "Step "
            + step
            + ", point "
            + point.index()
            + ": load factor "
            + NumberText.rounded(point.loadFactor(), 5)
            + ", "
            + stability;
    // The cursor goes back to the start, so that a warning writes over the bar.
    err.print(
        inTerminal
            ? "\033[K" + bar(point, share) + " " + line + "\r"
            : line + System.lineSeparator());
    err.flush();
    showing = inTerminal;
  }

  /** Where the end is not known beforehand, a mark runs along the bar. */
  private static String bar(PathPoint point, OptionalDouble share) {
    int filled = (int) (BAR_WIDTH * Math.max(0, Math.min(1, share.orElse(0))));
    String marks =
        share.isPresent() ? "#".repeat(filled) : "-".repeat(point.index() % BAR_WIDTH) + "#";
    return "[" + marks + "-".repeat(BAR_WIDTH - marks.length()) + "]";
  }

  void clear() {
    if (showing) {
      err.print("\033[K");
      err.flush();
    }
  }
}
