package org.equipath.io.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.model.internal.results.Results;
import org.jspecify.annotations.Nullable;

/** shapes.pvd with the .vtu files of points. Its time is the number of the point. */
final class ShapeSeries {
  private static final Pattern NAME = Pattern.compile("shapes/point-(\\d{1,9})\\.vtu");

  private static final Pattern OF_STUDY =
      Pattern.compile("shapes/branch(\\d{1,9})-(\\d{1,9})\\.vtu");

  private final ResultFolder folder;
  private final NavigableMap<Integer, Path> files = new TreeMap<>();
  private @Nullable FutureTask<Path> writing;
  private @Nullable VtuWriter writer;

  /** Goes on after the points that are already there. */
  ShapeSeries(ResultFolder folder) {
    this.folder = folder;
    folder
        .names()
        .filter(name -> point(name) < Integer.MAX_VALUE)
        .forEach(name -> files.put(point(name), folder.path(name)));
  }

  /** Returns the largest integer for a name that is no point's. */
  static int point(String name) {
    Matcher number = NAME.matcher(name);
    return number.matches() ? Integer.parseInt(number.group(1)) : Integer.MAX_VALUE;
  }

  NavigableMap<Integer, Path> files() {
    return files;
  }

  static String name(int point) {
    return String.format(Locale.ROOT, "shapes/point-%05d.vtu", point);
  }

  /** Does nothing for a point that has its file. */
  void add(int point, Solution solution, Map<String, Optional<ModeShape>> modes)
      throws IOException {
    if (!files.containsKey(point)) {
      files.put(point, write(name(point), solution, modes));
    }
  }

  /** Branch 0 stands for the worst imperfection. */
  void addOfStudy(int branch, int point, Solution solution, Optional<ModeShape> mode)
      throws IOException {
    write(
        String.format(Locale.ROOT, "shapes/branch%03d-%05d.vtu", branch, point),
        solution,
        mode.isPresent() ? Map.of("imperfection", mode) : Map.of());
  }

  /** Returns the files of the studies, by their branch and point. */
  Map<List<Integer>, Path> studyFiles() {
    Map<List<Integer>, Path> found = new LinkedHashMap<>();
    folder
        .names()
        .sorted()
        .map(OF_STUDY::matcher)
        .filter(Matcher::matches)
        .forEach(
            name ->
                found.put(
                    List.of(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))),
                    folder.path(name.group())));
    return found;
  }

  static boolean isOfStudy(String name) {
    return OF_STUDY.matcher(name).matches();
  }

  private Path write(String name, Solution solution, Map<String, Optional<ModeShape>> modes)
      throws IOException {
    ResultFields fields = Results.of(solution).fields();
    flush();
    VtuWriter current =
        writer != null && writer.model().equals(solution.model())
            ? writer
            : new VtuWriter(solution.model());
    writer = current;
    ResultFolder.Draft draft = folder.draft(name);
    writing =
        new FutureTask<>(
            () -> {
              draft.write(file -> current.write(file, solution, fields, modes));
              return draft.target();
            });
    // The file is written while the next step runs, in the gaps that the solver leaves.
    ForkJoinPool.commonPool().execute(writing);
    return draft.target();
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
    folder.draft("shapes.pvd").write(this::list);
  }

  private void list(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
      for (int point : files.keySet()) {
        out.write("<DataSet timestep=\"" + point + "\" file=\"" + name(point) + "\"/>\n");
      }
      out.write("</Collection>\n</VTKFile>\n");
    }
  }
}
