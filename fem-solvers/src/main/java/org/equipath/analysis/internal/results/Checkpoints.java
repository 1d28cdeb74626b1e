package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.path.internal.Tracing;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.State;
import org.equipath.problem.internal.diagnostics.Archive;
import org.jspecify.annotations.Nullable;

/**
 * Saves the progress of a run now and then, and takes it up again. Without a store it does nothing.
 */
public final class Checkpoints implements AutoCloseable {
  /** Checkpoints take no more than about 2 % of the time. */
  private static final int PAUSE_PER_COST = 50;

  private final List<CheckpointStore> stores;
  private final String digest;
  private final String pathSettings;
  private final Monitors monitors;
  private final Summary summary;
  private final List<List<State>> finished = new ArrayList<>();
  private CheckpointStore.@Nullable Checkpoint saved;
  private long nextSave = System.nanoTime();

  public Checkpoints(
      AnalysisDefinition analysis,
      RunOptions options,
      List<AnalysisListener> listeners,
      Monitors monitors,
      Summary summary) {
    this.monitors = monitors;
    this.summary = summary;
    stores =
        analysis.digest().isEmpty()
            ? List.of()
            : listeners.stream()
                .filter(CheckpointStore.class::isInstance)
                .map(CheckpointStore.class::cast)
                .toList();
    digest = stores.isEmpty() ? "" : analysis.digest().orElseThrow().get();
    pathSettings = options.pathSettings(analysis);
  }

  private String settings() {
    return pathSettings + ", monitors " + monitors.names();
  }

  public void resume() {
    if (stores.size() != 1) {
      throw new InvalidModelException(
          "to resume, an analysis must come from a deck and have one ResultWriter among its"
              + " listeners");
    }
    stores
        .get(0)
        .resume(this::requireSameRun)
        .ifPresent(
            checkpoint -> {
              Archive.read(checkpoint.summary(), in -> summary.restore(checkpoint.points(), in));
              saved = checkpoint;
            });
  }

  private void requireSameRun(CheckpointStore.Checkpoint checkpoint) {
    if (!checkpoint.model().equals(digest)) {
      throw new InvalidModelException(
          "the model has changed since this checkpoint. Run without --resume to start again");
    }
    monitors.defaultTo(checkpoint.settings());
    if (!checkpoint.settings().equals(settings())) {
      throw new InvalidModelException(
          "the run had "
              + checkpoint.settings()
              + "; now it has "
              + settings()
              + ". Give the same options");
    }
  }

  /** Returns what an earlier run found in a stage, counted from 1, if it finished that. */
  public Optional<List<State>> finishedBefore(int stage) {
    return saved != null && stage <= saved.finished().size()
        ? Optional.of(saved.finished().get(stage - 1))
        : Optional.empty();
  }

  /** Brings a path to where the checkpoint was made, if that was in this stage. */
  public boolean restore(int stage, Tracing path) {
    if (saved == null || stage != saved.finished().size() + 1 || saved.tracer().length == 0) {
      return false;
    }
    Archive.read(saved.tracer(), path::restore);
    return true;
  }

  public void finish(List<State> states) {
    finished.add(states);
  }

  public void saveIfDue(Tracing path) {
    if (System.nanoTime() - nextSave >= 0) {
      save(path);
    }
  }

  /** Does nothing while points of the latest increment are still to be read. */
  public void save(Tracing path) {
    if (!stores.isEmpty() && path.isBetweenSteps()) {
      long began = System.nanoTime();
      CheckpointStore.Checkpoint checkpoint =
          new CheckpointStore.Checkpoint(
              digest,
              settings(),
              summary.points(),
              Archive.bytes(summary::save),
              finished,
              Archive.bytes(path::save));
      stores.forEach(store -> store.save(checkpoint));
      nextSave = System.nanoTime() + PAUSE_PER_COST * (System.nanoTime() - began);
    }
  }

  @Override
  public void close() {
    stores.forEach(CheckpointStore::release);
  }
}
