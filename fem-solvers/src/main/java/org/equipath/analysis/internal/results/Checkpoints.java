package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/**
 * Saves the progress of a run now and then, and takes it up again. Without a store it does nothing.
 *
 * <p>A checkpoint is one tree of blocks. Its root says which run it is of, and holds the summary,
 * the result of each finished stage, and what the procedure of the next stage has saved.
 */
public final class Checkpoints implements AutoCloseable {
  /**
   * The pause after a checkpoint over the time that it took, so that they take about 2 % in all.
   */
  private static final int PAUSE_PER_COST = 50;

  private final List<ResultStore> stores;
  private final String digest;
  private final String settings;
  private final Monitors monitors;
  private final Summary summary;
  private final List<CheckpointBlock> finished = new ArrayList<>();
  private CheckpointBlock resumed = new CheckpointBlock().put("finished", List.of());
  private long nextSave = System.nanoTime();

  Checkpoints(
      AnalysisDefinition analysis,
      RunOptions options,
      List<ResultStore> stores,
      Monitors monitors,
      Summary summary) {
    this.stores = analysis.digest().isEmpty() ? List.of() : stores;
    this.monitors = monitors;
    this.summary = summary;
    digest = this.stores.isEmpty() ? "" : analysis.digest().orElseThrow().get();
    settings = options.pathSettings(analysis);
  }

  public void resume() {
    if (stores.size() != 1) {
      throw new InvalidModelException(
          "to resume, an analysis must come from a deck and have one ResultWriter among its"
              + " listeners");
    }
    stores.get(0).resume(this::restore);
  }

  private Summary restore(CheckpointBlock checkpoint) {
    if (!checkpoint.text("model").equals(digest)) {
      throw new InvalidModelException(
          "the model has changed since this checkpoint. Run without --resume to start again");
    }
    monitors.continueWith(checkpoint.text("monitors"));
    String before = checkpoint.text("settings") + ", monitors " + checkpoint.text("monitors");
    String now = settings + ", monitors " + monitors.names();
    if (!before.equals(now)) {
      throw new InvalidModelException(
          "the run had " + before + "; now it has " + now + ". Give the same options");
    }
    summary.restore(checkpoint.block("summary"), monitors.names());
    resumed = checkpoint;
    return summary;
  }

  /** Returns the result of the current stage, if the run that is resumed had finished it. */
  public Optional<CheckpointBlock> finishedStage() {
    return resumed.blocks("finished").stream().skip(finished.size()).findFirst();
  }

  /** Returns what the current stage saved, if the run that is resumed had stopped in it. */
  public Optional<CheckpointBlock> unfinishedStage() {
    return resumed.has("stage") && resumed.blocks("finished").size() == finished.size()
        ? Optional.of(resumed.block("stage"))
        : Optional.empty();
  }

  /** Takes the result of the current stage, and moves on to the next. */
  public void finishStage(Supplier<CheckpointBlock> result) {
    if (!stores.isEmpty()) {
      finished.add(result.get());
    }
  }

  public boolean isDue() {
    return System.nanoTime() - nextSave >= 0;
  }

  /** Writes a checkpoint, with the state of the current stage. */
  public void save(Supplier<CheckpointBlock> stage) {
    long began = System.nanoTime();
    for (ResultStore store : stores) {
      store.save(
          new CheckpointBlock()
              .put("model", digest)
              .put("settings", settings)
              .put("monitors", monitors.names().toString())
              .put("summary", summary.save())
              .put("finished", finished)
              .put("stage", stage.get()));
    }
    nextSave = System.nanoTime() + PAUSE_PER_COST * (System.nanoTime() - began);
  }

  @Override
  public void close() {
    stores.forEach(ResultStore::release);
  }
}
