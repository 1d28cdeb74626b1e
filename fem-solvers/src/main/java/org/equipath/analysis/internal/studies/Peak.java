package org.equipath.analysis.internal.studies;

import java.util.Optional;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.internal.results.Milestones;
import org.equipath.analysis.internal.results.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The critical point of a path or, if a driven model has none, the peak of its force.
 *
 * @param force whether it is the latter
 */
public record Peak(AnalysisPoint point, boolean force) {
  /** Collects the peak of the main step, as a listener. */
  public static final class Watch implements AnalysisListener {
    private final int step;
    private int left;
    private final Summary summary;
    private @Nullable AnalysisPoint critical;
    private @Nullable AnalysisPoint strongest;
    private int last;

    /** Takes the number of the step, and which of its critical points is meant. */
    public Watch(int step, int rank, Summary summary) {
      this.step = step;
      left = rank;
      this.summary = summary;
    }

    @Override
    public void reached(AnalysisPoint point) {
      last = point.index();
      Milestones.Peak peak = summary.milestones.peak;
      critical =
          point.step() == step && point.criticalPoint().isPresent() && --left == 0
              ? point
              : critical;
      strongest = peak != null && peak.point() == point.index() ? point : strongest;
    }

    public Optional<Peak> found() {
      return critical != null
          ? Optional.of(new Peak(critical, false))
          : Optional.ofNullable(strongest)
              .filter(point -> point.index() < last)
              .map(point -> new Peak(point, true));
    }
  }
}
