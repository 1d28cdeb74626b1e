package org.equipath.io.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.studies.Branches;
import org.equipath.analysis.internal.studies.Variation;
import org.equipath.io.internal.report.Page;
import org.equipath.io.internal.report.RunReport;
import org.equipath.io.internal.text.Place;
import org.equipath.model.ModeShape;
import org.jspecify.annotations.Nullable;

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

  private static final List<String> OF_STUDIES = List.of("branches.csv", "fold.csv");

  /** The sizes of the files that grow, the counts in the .frd file, and the last load factor. */
  record Extent(long path, long dat, long frd, int frdSets, int frdBlocks, double loadFactor) {
    static final Extent NONE = new Extent(0, 0, 0, 0, 0, 0);
  }

  private final ResultFolder folder;
  private final Extent resumed;
  final ShapeSeries shapes;
  private final GrowingFile path;
  private @Nullable RequestedFiles requested;

  /** The last point, and the load factor before it. Whether it ends its step shows only later. */
  private @Nullable RecordedPoint last;

  private double before;

  /** Goes on after so many points. Whatever is beyond is removed. */
  ResultFiles(ResultFolder folder, Extent resumed, int points) throws IOException {
    this.folder = folder;
    this.resumed = resumed;
    folder.delete(
        name ->
            name.startsWith("shapes/")
                ? ShapeSeries.point(name) >= points && !ShapeSeries.isOfStudy(name)
                : RequestedFiles.isOne(name)
                    ? (name.endsWith(".dat") ? resumed.dat : resumed.frd) == 0
                    : (NAMES.contains(name) || OF_STUDIES.contains(name))
                        && !name.equals("path.csv"));
    shapes = new ShapeSeries(folder);
    path = new GrowingFile(folder, "path.csv", resumed.path);
  }

  /** Refuses to go on from results of which a part is gone or changed. */
  static void requireWhole(ResultFolder folder, Extent extent, int points) throws IOException {
    Path rows = folder.path("path.csv");
    String again = " since the checkpoint. Put it back, or run without --resume to start again";
    if (!Files.exists(rows) || !Csv.isOurPath(rows, extent.path, points)) {
      throw new Place(rows, 0)
          .error(
              "this file has been cut, removed, or saved by another program such as a spreadsheet"
                  + again);
    }
    for (String name : folder.names().toList()) {
      Path file = folder.path(name);
      long least =
          ShapeSeries.point(name) < points
              ? 1
              : name.endsWith(".dat") ? extent.dat : name.endsWith(".frd") ? extent.frd : 0;
      if (least > 0 && !(Files.exists(file) && Files.size(file) >= least)) {
        throw new Place(file, 0).error("this file has been cut or removed" + again);
      }
    }
  }

  /** Finishes the files of the points so far. */
  Extent flush() throws IOException {
    shapes.flush();
    return requested == null || last == null
        ? resumed
        : new Extent(
            path.size(),
            requested.dat.size(),
            requested.frd.size(),
            requested.frames.sets,
            requested.frames.blocks,
            last.loadFactor());
  }

  private RequestedFiles requested(String title) throws IOException {
    if (requested == null) {
      requested = new RequestedFiles(folder, title, resumed);
    }
    return requested;
  }

  void add(RecordedPoint point) throws IOException {
    // A path that goes on begins its studies anew.
    if (last == null) {
      folder.delete(ShapeSeries::isOfStudy);
    }
    if (last != null && last.step() != point.step()) {
      endStep(last);
    }
    before = last == null ? resumed.loadFactor : last.loadFactor();
    last = point;
    RequestedFiles files = requested(point.filing().title());
    path.add((point.index() == 0 ? Csv.pathHeader(point) : "") + Csv.pathRow(point));
    if (point.index() == 0 || isDue(point, point.filing().shapes())) {
      shapes.add(point.index(), point.solution(), modes(point));
    }
    files.add(point, cadence -> isDue(point, cadence));
  }

  private boolean isDue(RecordedPoint point, Cadence cadence) {
    return point.criticalPoint().isPresent()
        || point.isAfterJump()
        || !point.bucklingModes().isEmpty()
        || cadence.isDue(point.filing().increment(), before, point.loadFactor());
  }

  private void endStep(RecordedPoint point) throws IOException {
    shapes.add(point.index(), point.solution(), modes(point));
    if (point.bucklingModes().isEmpty()) {
      requested(point.filing().title()).add(point, cadence -> !isDue(point, cadence));
    }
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
  void finish(Summary result) throws IOException {
    if (last != null) {
      endStep(last);
    } else {
      shapes.add(result.points() - 1, result.solution(), Map.of());
    }
    requested(result.title()).finish();
    folder.draft("summary.json").write(file -> SummaryFile.write(file, result));
    folder.draft("nodes.csv").write(file -> Csv.writeNodes(file, result.solution()));
    shapes.finish();
    // The rows come from the file, because after a resume the earlier ones are nowhere else.
    List<String> lines = Files.readAllLines(folder.path("path.csv"));
    Branches branches = result.branches;
    Variation variation = result.variation;
    if (branches != null) {
      folder.draft("branches.csv").write(file -> Csv.writeBranches(file, lines, branches));
    }
    if (variation != null) {
      folder.draft("fold.csv").write(file -> Csv.writeFold(file, result.monitors(), variation));
    }
    List<double[]> rows =
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    Map<String, Object> data = RunReport.data(result, rows, shapes.files(), shapes.studyFiles());
    folder.draft("report.html").write(file -> Page.write(file, data));
  }

  @Override
  public void close() throws IOException {
    shapes.flush();
  }
}
