package org.equipath.io.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.AnalysisResult;
import org.equipath.io.internal.report.Page;
import org.equipath.io.internal.report.RunReport;
import org.equipath.io.internal.text.Place;
import org.equipath.model.ModeShape;

/** The result files of one run. Points go to disk as they come, so an early end loses none. */
final class ResultFiles implements Closeable {
  static final List<String> NAMES =
      List.of(
          "path.csv",
          "nodes.csv",
          "summary.json",
          "shapes.pvd",
          "report.html",
          ShapeSeries.name(0));

  private final ResultFolder folder;
  private final ShapeSeries shapes;
  private final Writer path;

  /** Goes on after so many bytes of path.csv and so many points. Whatever is beyond is removed. */
  ResultFiles(ResultFolder folder, long pathBytes, int points) throws IOException {
    this.folder = folder;
    Set<String> kept =
        IntStream.range(0, points).mapToObj(ShapeSeries::name).collect(Collectors.toSet());
    folder.delete(
        name ->
            name.startsWith("shapes/")
                ? !kept.contains(name)
                : NAMES.contains(name) && !name.equals("path.csv"));
    shapes = new ShapeSeries(folder, points);
    try (FileChannel file =
        FileChannel.open(
            folder.claim("path.csv"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      file.truncate(pathBytes);
    }
    path = Files.newBufferedWriter(folder.path("path.csv"), StandardOpenOption.APPEND);
  }

  /** Refuses to go on from results of which a part is gone. */
  static void requireWhole(ResultFolder folder, long pathBytes, int points) throws IOException {
    Path rows = folder.path("path.csv");
    boolean whole =
        Files.exists(rows)
            && Files.size(rows) >= pathBytes
            && IntStream.range(0, points)
                .allMatch(point -> Files.exists(folder.path(ShapeSeries.name(point))));
    if (!whole) {
      throw new Place(rows, 0)
          .error(
              "this file or one in shapes/ has been cut or removed since the checkpoint. Run"
                  + " without --resume to start again");
    }
  }

  /** Finishes the files of the points so far, and returns the size of path.csv. */
  long flush() throws IOException {
    shapes.flush();
    return Files.size(folder.path("path.csv"));
  }

  void add(AnalysisPoint point) throws IOException {
    if (point.index() == 0) {
      path.write(Csv.pathHeader(point));
    }
    path.write(Csv.pathRow(point));
    path.flush();
    shapes.add(point.solution(), modes(point));
  }

  private static Map<String, Optional<ModeShape>> modes(AnalysisPoint point) {
    // ParaView lists the arrays of the first file, so this one is in all of them.
    Map<String, Optional<ModeShape>> modes =
        new LinkedHashMap<>(Map.of("critical_mode_1", Optional.empty()));
    point
        .criticalPoint()
        .ifPresent(
            critical -> {
              for (int i = 0; i < critical.multiplicity(); i++) {
                modes.put(
                    "critical_mode_" + (i + 1),
                    Optional.of(
                        point.solution().model().mode(point.solution().state(), critical.mode(i))));
              }
            });
    for (int i = 0; i < point.bucklingModes().size(); i++) {
      modes.put("buckling_mode_" + (i + 1), Optional.of(point.bucklingModes().get(i)));
    }
    return modes;
  }

  /** Writes the files that need the whole run. */
  void finish(AnalysisResult result) throws IOException {
    SummaryFile.write(folder.claim("summary.json"), result);
    shapes.finish();
    Csv.writeNodes(folder.claim("nodes.csv"), result.solution());
    // The rows come from the file, because after a resume the earlier ones are nowhere else.
    List<String> lines = Files.readAllLines(folder.path("path.csv"));
    List<double[]> rows =
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    Page.write(
        folder.claim("report.html"),
        RunReport.data(result, rows, point -> folder.path(ShapeSeries.name(point))));
  }

  @Override
  public void close() throws IOException {
    try (path) {
      shapes.flush();
    }
  }
}
