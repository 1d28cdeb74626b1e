package org.equipath.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.AnalysisResult;
import org.jspecify.annotations.Nullable;

/** Shows how far a run is: as a bar in a terminal, and elsewhere as a line now and then. */
final class Progress implements AnalysisListener {
  private static final int COLUMNS = 79;
  private static final int PERCENT = 100;
  private static final long NANOS_BEFORE_BAR = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(5);
  private static final String ERASE_LINE = "\033[K";

  private final PrintWriter err;
  private final boolean inTerminal;
  private long last = System.nanoTime();
  private @Nullable ProgressBar bar;

  Progress(PrintWriter err, boolean inTerminal) {
    this.err = err;
    this.inTerminal = inTerminal;
  }

  /**
   * The launcher knows of a terminal. From Java 22 on, a console exists even if output is piped.
   */
  static Progress on(PrintWriter err) {
    return new Progress(err, Boolean.getBoolean("equipath.terminal"));
  }

  @Override
  public void reached(AnalysisPoint point) {
    if (System.nanoTime() - last < (inTerminal ? NANOS_BEFORE_BAR : NANOS_BETWEEN_LINES)) {
      return;
    }
    last = System.nanoTime();
    String state =
        String.format(
            Locale.ROOT,
            "%.5g, %s",
            point.loadFactor(),
            point.unstableModes() == 0
                ? (point.isLinear() ? "linear" : "stable")
                : "unstable (" + point.unstableModes() + ")");
    if (!inTerminal) {
      err.println("Step " + point.step() + ", point " + point.index() + ": load factor " + state);
      err.flush();
      return;
    }
    // Without a known end the bar has no maximum, and counts the points.
    OptionalDouble share = point.progress();
    bar()
        .maxHint(share.isPresent() ? PERCENT : -1)
        .stepTo(
            share.isPresent()
                ? Math.round(PERCENT * Math.max(0, Math.min(1, share.getAsDouble())))
                : point.index())
        .setExtraMessage("step " + point.step() + ", load " + state);
  }

  private ProgressBar bar() {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(PERCENT)
              .setStyle(ProgressBarStyle.ASCII)
              .hideEta()
              .setUpdateIntervalMillis(100)
              .setConsumer(new DelegatingProgressBarConsumer(this::show, COLUMNS))
              .build();
    }
    return bar;
  }

  /** The cursor goes back to the start, so that a warning writes over the bar. */
  private void show(String line) {
    err.print(ERASE_LINE + line + "\r");
    err.flush();
  }

  @Override
  public void ended(AnalysisResult result) {
    if (bar != null) {
      bar.close();
      show("");
    }
  }
}
