package org.equipath.analysis.internal.results;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.internal.studies.ShapeListener;
import org.equipath.buckling.LinearBuckling;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.PathPoint;

/** Takes the points of a run into its summary, and hands them to the listeners. */
public record Recorder(
    Summary summary, Monitors monitors, List<AnalysisListener> listeners, Checkpoints checkpoints)
    implements AutoCloseable {
  public void add(
      int step, double loadFactor, Solution reached, PathPoint point, OptionalDouble progress) {
    summary.milestones.driven = monitors.driven();
    publish(summary.add(step, loadFactor, reached, point, monitors.columns(), progress));
  }

  /** Adds the state from which a buckling step starts, with its modes. */
  public void addBuckling(int step, Model model, LinearBuckling.Result found) {
    publish(summary.addBuckling(step, model, found, monitors.columns()));
  }

  public void shape(int branch, int point, Solution solution, Optional<ModeShape> mode) {
    for (AnalysisListener listener : listeners) {
      if (listener instanceof ShapeListener keeper) {
        keeper.shape(branch, point, solution, mode);
      }
    }
  }

  private void publish(AnalysisPoint point) {
    listeners.forEach(listener -> listener.reached(point));
  }

  @Override
  public void close() {
    summary.milestones.driven = monitors.driven();
    summary.close(monitors.columns());
    try (checkpoints) {
      if (summary.hasSolution()) {
        tellEnd(listeners.iterator());
      }
    }
  }

  /** A listener that fails must not keep the others from closing their files. */
  private void tellEnd(Iterator<AnalysisListener> rest) {
    if (rest.hasNext()) {
      try {
        rest.next().ended(summary);
      } finally {
        tellEnd(rest);
      }
    }
  }
}
