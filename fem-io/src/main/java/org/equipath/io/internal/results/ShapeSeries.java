package org.equipath.io.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.jspecify.annotations.Nullable;

/** shapes.pvd with a .vtu file for each point. Its time is the number of the point. */
final class ShapeSeries {
  private final ResultFolder folder;
  private int count;
  private @Nullable FutureTask<Path> writing;
  private @Nullable VtuWriter writer;

  /** Goes on after the points that are already there. */
  ShapeSeries(ResultFolder folder, int count) {
    this.folder = folder;
    this.count = count;
  }

  static String name(int point) {
    return String.format(Locale.ROOT, "shapes/point-%05d.vtu", point);
  }

  void add(Solution solution, Map<String, Optional<ModeShape>> modes) throws IOException {
    flush();
    VtuWriter current =
        writer != null && writer.model().equals(solution.model())
            ? writer
            : new VtuWriter(solution.model());
    writer = current;
    Path file = folder.claim(name(count++));
    writing =
        new FutureTask<>(
            () -> {
              current.write(file, solution, modes);
              return file;
            });
    // The file is written while the next step runs, in the gaps that the solver leaves.
    ForkJoinPool.commonPool().execute(writing);
  }

  /** Waits for the file that is being written. */
  void flush() throws IOException {
    FutureTask<Path> pending = writing;
    writing = null;
    try {
      if (pending != null) {
        pending.run();
        pending.get();
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted while writing", e);
    }
  }

  /** Writes the list of the files. */
  void finish() throws IOException {
    flush();
    try (Writer out = Files.newBufferedWriter(folder.claim("shapes.pvd"))) {
      out.write(
          "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
      for (int point = 0; point < count; point++) {
        out.write("<DataSet timestep=\"" + point + "\" file=\"" + name(point) + "\"/>\n");
      }
      out.write("</Collection>\n</VTKFile>\n");
    }
  }
}
