package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.buckling.LinearBuckling;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.PathPoint;

/** Takes the points of a run into its summary, and hands them to the listeners. */
public final class Recorder implements AutoCloseable {
  private final Summary summary;
  private final Monitors monitors;
  private final List<ResultStore> stores = new ArrayList<>();
  private final List<Consumer<RecordedPoint>> onPoint = new ArrayList<>();
  private final List<Consumer<Summary>> onEnd = new ArrayList<>();
  private final Checkpoints checkpoints;

  public Recorder(
      AnalysisDefinition analysis,
      RunOptions options,
      Monitors monitors,
      Summary summary,
      List<AnalysisListener> listeners) {
    this.summary = summary;
    this.monitors = monitors;
    for (AnalysisListener listener : listeners) {
      if (listener instanceof ResultStore store) {
        stores.add(store);
        onPoint.add(store::add);
        onEnd.add(store::finish);
      } else {
        onPoint.add(listener::reached);
        onEnd.add(listener::ended);
      }
    }
    checkpoints = new Checkpoints(analysis, options, stores, monitors, summary);
  }

  public Summary summary() {
    return summary;
  }

  public Monitors monitors() {
    return monitors;
  }

  public Checkpoints checkpoints() {
    return checkpoints;
  }

  /** Returns the listeners that also keep the shapes of studies. */
  public List<ResultStore> stores() {
    return stores;
  }

  public void add(
      int step, double loadFactor, Solution reached, PathPoint point, OptionalDouble progress) {
    summary.milestones().drive(monitors.driven());
    publish(summary.add(step, loadFactor, reached, point, monitors.columns(), progress));
  }

  /** Adds the state from which a buckling step starts, with its modes. */
  public void addBuckling(int step, Model model, LinearBuckling.Result found) {
    publish(summary.addBuckling(step, model, found, monitors.columns()));
  }

  private void publish(RecordedPoint point) {
    onPoint.forEach(listener -> listener.accept(point));
  }

  @Override
  public void close() {
    summary.milestones().drive(monitors.driven());
    summary.close(monitors.columns());
    try (checkpoints) {
      if (summary.hasSolution()) {
        tellEnd(onEnd.iterator());
      }
    }
  }

  /** A listener that fails must not keep the others from closing their files. */
  private void tellEnd(Iterator<Consumer<Summary>> rest) {
    if (rest.hasNext()) {
      try {
        rest.next().accept(summary);
      } finally {
        tellEnd(rest);
      }
    }
  }
}
