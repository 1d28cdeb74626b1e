package org.equipath.analysis.internal.studies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.internal.results.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The critical point of a path or, if a driven model has none, the peak of its force.
 *
 * @param isOfForce whether it is the latter
 * @param load the force on the driven set there, or the load factor if no set is driven
 */
public record Peak(AnalysisPoint point, boolean isOfForce, double load) {

  /** Collects the peak of the main step, as a listener. */
  public static final class Watch implements AnalysisListener {
    private final int step;
    private final Summary summary;
    private int criticalPointsLeft;
    private @Nullable AnalysisPoint critical;
    private @Nullable AnalysisPoint strongest;

    /** Takes the number of the step, and which of its critical points is meant, counted from 1. */
    public Watch(int step, int rank, Summary summary) {
      this.step = step;
      this.summary = summary;
      criticalPointsLeft = rank;
    }

    @Override
    public void reached(AnalysisPoint point) {
      if (point.step() == step && point.criticalPoint().isPresent() && --criticalPointsLeft == 0) {
        critical = point;
      }
      if (summary.milestones().peak().filter(peak -> peak.point() == point.index()).isPresent()) {
        strongest = point;
      }
    }

    /** A force that is largest at the last point may still be rising, so that is no peak. */
    public Optional<Peak> found() {
      return Optional.ofNullable(critical)
          .or(() -> Optional.ofNullable(strongest).filter(at -> at.index() < summary.points() - 1))
          .map(point -> new Peak(point, critical == null, load(point)));
    }

    private double load(AnalysisPoint point) {
      List<String> driven = summary.milestones().driven();
      return driven.isEmpty()
          ? point.loadFactor()
          : requireNonNull(point.monitors().get(driven.get(1)));
    }
  }
}
