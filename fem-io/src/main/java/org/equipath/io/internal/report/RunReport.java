package org.equipath.io.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisResult.CriticalLoad;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.results.Diagram;
import org.equipath.analysis.internal.results.FoldLine;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.results.SummaryText;
import org.equipath.model.Solution;

/** The report of a run. It is given the rows and the shapes of the points as they come. */
public final class RunReport {
  /** The curve is thinned to about so many numbers, which a browser still draws at once. */
  private static final int MOST_NUMBERS = 100_000;

  private static final int MOST_FINDINGS = 1000;

  private final Summary run;
  private final List<PathRow> rows = new ArrayList<>();

  /** The points of buckling steps, which have their modes. */
  private final List<Integer> modalPoints = new ArrayList<>();

  public RunReport(Summary run) {
    this.run = run;
  }

  public void add(PathRow row) {
    rows.add(row);
    if (run.analysis().step(row.step()).task().modes() > 0) {
      modalPoints.add(row.index());
    }
  }

  /** Returns the rows of all points, with those before a checkpoint. */
  public List<PathRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Starts the frames of the view, given any solution on the mesh. */
  public Frames newFrames(Solution solution) {
    return new Frames(new Sketch(solution), this::landmarks);
  }

  /**
   * Returns the points that thinning must keep: the first critical points, ends of jumps and points
   * with buckling modes, up to a number in all, and the peak of a driven force.
   */
  private Set<Integer> landmarks(int most) {
    Stream<Integer> critical = run.criticalPoints().stream().limit(most).map(CriticalLoad::point);
    Stream<Integer> jumps =
        run.jumps().stream().limit(most).flatMap(at -> Stream.of(at.point() - 1, at.point()));
    Stream<Integer> all = Stream.concat(modalPoints.stream(), Stream.concat(critical, jumps));
    Set<Integer> points = new HashSet<>(all.distinct().sorted().limit(most).toList());
    run.milestones().peak().ifPresent(peak -> points.add(peak.point()));
    return points;
  }

  public void write(Path file, Frames frames) throws IOException {
    Set<Integer> kept = landmarks(3 * MOST_FINDINGS);
    int mostRows = MOST_NUMBERS / (5 + run.monitors().size());
    Json data =
        new Json()
            .put("title", run.title())
            .put("verdict", run.verdict())
            .put("done", run.isDoneAsAsked())
            .put("answers", Answers.of(run))
            .put("warnings", first(run.warnings()))
            .put("work", SummaryText.counts(run) + ".")
            .put("monitors", run.monitors())
            .put("driven", run.milestones().driven())
            .put("linearSteps", run.milestones().linearSteps())
            .put(
                "rows",
                Scene.spread(rows, mostRows, row -> kept.contains(row.index())),
                RunReport::row)
            .put("critical", first(run.criticalPoints()), RunReport::critical)
            .put(
                "jumps",
                first(run.jumps()),
                at -> new Json().put("point", at.point()).put("load", at.loadFactor()))
            .put("bucklingFactors", run.bucklingFactors())
            .put(
                "branches",
                run.diagram().map(Diagram::branches).orElse(List.of()),
                RunReport::branch)
            .putIfPresent("fold", run.foldLine().map(RunReport::fold))
            .put("shape", Scene.of(run.solution(), frames, run.bucklingFactors()));
    Page.write(file, data);
  }

  private static <T> List<T> first(List<T> findings) {
    return findings.subList(0, Math.min(MOST_FINDINGS, findings.size()));
  }

  /** Returns a point of a curve. The name of a monitor has an @, and so differs from the others. */
  public static Json row(PathRow row) {
    return new Json()
        .put("step", row.step())
        .put("point", row.index())
        .put("load", row.loadFactor())
        .put("unstableModes", row.unstableModes())
        .putAll(row.monitors());
  }

  public static Json critical(CriticalLoad found) {
    return new Json()
        .put("point", found.point())
        .put("kind", Json.word(found.kind()))
        .put("load", found.loadFactor())
        .put("multiplicity", found.multiplicity());
  }

  private static Json branch(Diagram.Branch branch) {
    return new Json()
        .put("number", branch.number())
        .put("parent", branch.parent())
        .put("ending", (branch.isFamily() ? "a continuous family; " : "") + branch.ending())
        .put("rows", branch.rows(), RunReport::row)
        .put("critical", branch.criticalPoints(), RunReport::critical);
  }

  private static Json fold(FoldLine line) {
    Function<FoldLine.Point, Json> row =
        at ->
            new Json()
                .put("value", at.value())
                .put("load", at.loadFactor())
                .put("kind", at.kind())
                .putAll(at.monitors());
    return new Json().put("parameter", line.parameter()).put("rows", line.points(), row);
  }
}
