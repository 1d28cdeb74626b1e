package org.equipath.io.internal.results;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.analysis.internal.results.ResultStore;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.io.ResultWriter;
import org.equipath.io.internal.text.Place;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/** Holds a folder during a run, and keeps its result files and its checkpoint in step. */
public final class FolderWriter implements ResultWriter, ResultStore {
  private interface FileAction {
    void run() throws IOException;
  }

  private final Path directory;
  private @Nullable ResultFolder folder;

  /**
   * Where the files go on. They are opened, and so changed, only when there is something to write.
   */
  private ResultFiles.@Nullable Start start;

  private @Nullable ResultFiles files;

  public FolderWriter(Path directory) {
    this.directory = directory;
  }

  @Override
  public void resume(Function<CheckpointBlock, Summary> restore) {
    Path file = directory.resolve(CheckpointFile.NAME);
    if (!Files.exists(file)) {
      Warnings.warn("{} has no checkpoint, so the run starts from the beginning.", directory);
      return;
    }
    unchecked(
        () -> {
          ResultFolder held = folder();
          CheckpointBlock checkpoint = CheckpointFile.read(file);
          try {
            start = ResultFiles.resumed(held, restore.apply(checkpoint), checkpoint.block("files"));
          } catch (InvalidModelException e) {
            throw new Place(file, 0).error(String.valueOf(e.getMessage()));
          }
        });
  }

  @Override
  public void add(RecordedPoint point) {
    unchecked(
        () -> {
          if (start == null) {
            folder().delete(CheckpointFile.NAME::equals);
            start = ResultFiles.Start.of(point.run());
          }
          files().add(point);
        });
  }

  @Override
  public void addBranchPoint(int branch, int point, Solution solution) {
    unchecked(() -> files().shapes.addOfStudy(branch, point, solution, Map.of()));
  }

  /** The imperfection is filed as point 0 of branch 0. */
  @Override
  public void addImperfection(Solution solution, ModeShape shape) {
    unchecked(
        () ->
            files().shapes.addOfStudy(0, 0, solution, Map.of("imperfection", Optional.of(shape))));
  }

  @Override
  public void save(CheckpointBlock checkpoint) {
    if (start != null) {
      unchecked(() -> CheckpointFile.write(folder(), checkpoint.put("files", files().flush())));
    }
  }

  @Override
  public void finish(Summary result) {
    try {
      if (files != null) {
        unchecked(files::finish);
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
    start = null;
    unchecked(
        () -> {
          try (held) {
            if (open != null) {
              open.shapes.flush();
            }
          }
        });
  }

  private ResultFolder folder() throws IOException {
    if (folder == null) {
      List<String> names = new ArrayList<>(ResultFiles.NAMES);
      names.addAll(List.of(CheckpointFile.NAME, "checkpoint.tmp"));
      folder = new ResultFolder(directory, names);
    }
    return folder;
  }

  private ResultFiles files() throws IOException {
    if (files == null) {
      files = new ResultFiles(folder(), requireNonNull(start));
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
