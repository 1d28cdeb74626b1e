package org.equipath.io.internal.results;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.results.CheckpointStore;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.studies.ShapeListener;
import org.equipath.io.ResultWriter;
import org.equipath.io.internal.text.Place;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/** Holds a folder during a run, and keeps its result files and its checkpoint in step. */
public final class FolderWriter implements ResultWriter, CheckpointStore, ShapeListener {
  private interface FileAction {
    void run() throws IOException;
  }

  private final Path directory;
  private @Nullable CheckpointFile resumed;
  private @Nullable ResultFolder folder;
  private @Nullable ResultFiles files;

  public FolderWriter(Path directory) {
    this.directory = directory;
  }

  @Override
  public Optional<Checkpoint> resume(Consumer<Checkpoint> check) {
    Path file = directory.resolve(CheckpointFile.NAME);
    if (!Files.exists(file)) {
      Warnings.warn("{} has no checkpoint, so the run starts from the beginning.", directory);
      return Optional.empty();
    }
    unchecked(
        () -> {
          ResultFolder held = folder();
          CheckpointFile stored = CheckpointFile.read(file);
          try {
            check.accept(stored.checkpoint());
          } catch (InvalidModelException e) {
            throw new Place(file, 0).error(String.valueOf(e.getMessage()));
          }
          ResultFiles.requireWhole(held, stored.extent(), stored.checkpoint().points());
          resumed = stored;
        });
    return Optional.of(requireNonNull(resumed).checkpoint());
  }

  @Override
  public void reached(AnalysisPoint point) {
    unchecked(() -> files().add((RecordedPoint) point));
  }

  @Override
  public void shape(int branch, int point, Solution solution, Optional<ModeShape> mode) {
    unchecked(() -> files().shapes.addOfStudy(branch, point, solution, mode));
  }

  @Override
  public void save(Checkpoint checkpoint) {
    unchecked(() -> new CheckpointFile(files().flush(), checkpoint).write(folder()));
  }

  @Override
  public void ended(AnalysisResult result) {
    try {
      if (files != null) {
        ResultFiles open = files;
        unchecked(() -> open.finish((Summary) result));
      }
    } finally {
      release();
    }
  }

  @Override
  public void release() {
    ResultFolder held = folder;
    ResultFiles open = files;
    folder = null;
    files = null;
    resumed = null;
    unchecked(
        () -> {
          try (held) {
            if (open != null) {
              open.close();
            }
          }
        });
  }

  private ResultFolder folder() throws IOException {
    if (folder == null) {
      folder =
          new ResultFolder(
              directory,
              Stream.concat(
                      ResultFiles.NAMES.stream(), Stream.of(CheckpointFile.NAME, "checkpoint.tmp"))
                  .toList());
    }
    return folder;
  }

  private ResultFiles files() throws IOException {
    if (files == null && resumed != null) {
      files = new ResultFiles(folder(), resumed.extent(), resumed.checkpoint().points());
    } else if (files == null) {
      folder().delete(CheckpointFile.NAME::equals);
      files = new ResultFiles(folder(), ResultFiles.Extent.NONE, 0);
    }
    return files;
  }

  private static void unchecked(FileAction action) {
    try {
      action.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
