package org.equipath.io.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.analysis.internal.results.Row;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.io.internal.report.RunReport;
import org.equipath.io.internal.text.Place;
import org.equipath.model.ModeShape;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.jspecify.annotations.Nullable;

/** The result files of one run. Points go to disk as they come, so an early end loses none. */
final class ResultFiles {
  static final List<String> NAMES =
      List.of(
          "path.csv",
          "nodes.csv",
          "summary.json",
          "shapes.pvd",
          "report.html",
          ShapeSeries.name(0));

  private static final List<String> OF_STUDIES = List.of("branches.csv", "fold.csv");

  /**
   * Where the files of a run begin.
   *
   * @param rows the points that they already have
   * @param extent what {@link #flush} returned after those points; empty for a new run
   */
  record Start(Summary run, List<Row> rows, CheckpointBlock extent) {
    static Start of(Summary run) {
      return new Start(run, List.of(), new CheckpointBlock());
    }

    /** Returns a size or a count of the extent. */
    long count(String name) {
      return extent.has(name) ? (long) extent.number(name) : 0;
    }

    /** Returns the least size of a file of the register that is kept, or 0 if it is not kept. */
    private long size(String file) {
      if (file.equals("path.csv") || RequestedFiles.isOne(file)) {
        return count(file.equals("path.csv") ? "path" : file.substring(file.length() - 3));
      }
      return ShapeSeries.point(file) < rows.size() ? 1 : 0;
    }
  }

  final ShapeSeries shapes;
  private final ResultFolder folder;
  private final Summary run;
  private final GrowingFile path;
  private final RequestedFiles requested;
  private final RunReport report;

  /** The last point. Whether it ends its step shows only later. */
  private @Nullable RecordedPoint last;

  /** The load factor of the point before the last. */
  private double before;

  /** Goes on after the points of the start. Whatever is beyond is removed. */
  ResultFiles(ResultFolder folder, Start start) throws IOException {
    this.folder = folder;
    run = start.run;
    folder.delete(name -> start.size(name) == 0 && isResult(name));
    report = new RunReport(run);
    start.rows.forEach(report::add);
    shapes = new ShapeSeries(folder, report);
    path = new GrowingFile(folder, "path.csv", start.count("path"));
    requested = new RequestedFiles(folder, start);
  }

  /** The shapes of studies are left out, since they stay until the path goes on. */
  private static boolean isResult(String name) {
    return name.startsWith("shapes/")
        ? !ShapeSeries.isOfStudy(name)
        : RequestedFiles.isOne(name) || NAMES.contains(name) || OF_STUDIES.contains(name);
  }

  /** Reads the rows before a checkpoint. Refuses results of which a part is gone or changed. */
  static Start resumed(ResultFolder folder, Summary run, CheckpointBlock extent)
      throws IOException {
    Path table = folder.path("path.csv");
    String again = " since the checkpoint. Put it back, or run without --resume to start again";
    List<Row> rows = Csv.readPath(table, (long) extent.number("path"), run.monitors());
    if (rows.size() != run.points()) {
      throw new Place(table, 0)
          .error(
              "this file has been cut, removed, or saved by another program such as a spreadsheet"
                  + again);
    }
    Start start = new Start(run, rows, extent);
    for (String name : folder.names().toList()) {
      Path file = folder.path(name);
      if (start.size(name) > (Files.exists(file) ? Files.size(file) : 0)) {
        throw new Place(file, 0).error("this file has been cut or removed" + again);
      }
    }
    return start;
  }

  /** Finishes the files of the points so far, and returns how far they have come. */
  CheckpointBlock flush() throws IOException {
    shapes.flush();
    return requested.save().put("path", (double) path.size());
  }

  void add(RecordedPoint point) throws IOException {
    // A path that goes on begins its studies anew.
    if (last == null) {
      folder.delete(ShapeSeries::isOfStudy);
    }
    if (last != null && last.step() != point.step()) {
      endStep(last);
    }
    List<PathRow> rows = report.rows();
    before = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).loadFactor();
    last = point;
    report.add(point.row());
    path.add((point.index() == 0 ? Csv.pathHeader(point) : "") + Csv.pathRow(point));
    if (point.index() == 0 || isDue(point, point.output().shapes())) {
      shapes.add(point.index(), point.solution(), modes(point));
    }
    requested.add(point, cadence -> isDue(point, cadence));
  }

  private boolean isDue(RecordedPoint point, Cadence cadence) {

    return point.criticalPoint().isPresent()
        || point.isAfterJump()
        || !point.bucklingModes().isEmpty()
        || cadence.isDue(point.increment(), before, point.loadFactor());
  }

  /** The last point of a step is written for every request that has not had it yet. */
  private void endStep(RecordedPoint point) throws IOException {
    shapes.add(point.index(), point.solution(), modes(point));
    if (point.bucklingModes().isEmpty()) {
      requested.add(point, cadence -> !isDue(point, cadence));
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
  void finish() throws IOException {
    if (last != null) {
      endStep(last);
    } else {
      shapes.add(run.points() - 1, run.solution(), Map.of());
    }
    requested.finish();
    folder.draft("summary.json").write(file -> SummaryFile.write(file, run));
    folder.draft("nodes.csv").write(file -> Csv.writeNodes(file, run.solution()));
    shapes.finish();
    if (run.diagram().isPresent()) {
      folder
          .draft("branches.csv")
          .write(file -> Csv.writeBranches(file, report.rows(), run.diagram().get()));
    }
    if (run.foldLine().isPresent()) {
      folder
          .draft("fold.csv")
          .write(file -> Csv.writeFold(file, run.monitors(), run.foldLine().get()));
    }
    folder.draft("report.html").write(file -> report.write(file, shapes.frames(run.solution())));
  }
}
