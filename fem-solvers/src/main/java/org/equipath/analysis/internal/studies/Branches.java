package org.equipath.analysis.internal.studies;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.procedures.CurrentStep;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.diagram.PostBuckling;
import org.equipath.diagram.internal.branches.Explorer;
import org.equipath.diagram.internal.branches.Koiter;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.Settings;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.diagnostics.Archive;
import org.equipath.problem.internal.diagnostics.Warnings;

/** The branches of a run, as numbers. They are saved with its checkpoints. */
@SuppressWarnings("EnumOrdinal")
public final class Branches {
  private static final int SHAPES_OF_A_BRANCH = 4;

  /** A point of a branch. Its multiplicity is 0 unless it is critical. */
  public record Row(
      int step,
      int index,
      double loadFactor,
      int iterations,
      int unstableModes,
      Map<String, Double> monitors,
      CriticalPoint.Kind kind,
      int multiplicity)
      implements PathRow, AnalysisResult.CriticalLoad {
    @Override
    public int point() {
      return index;
    }
  }

  /** One side of a bifurcation. It leaves its parent where its first row is. */
  public record Line(int number, int parent, boolean isFamily, String ending, List<Row> rows) {}

  /** A bifurcation that has been examined, with the number of branches that leave it. */
  public record Junction(
      int branch,
      double loadFactor,
      int multiplicity,
      int departures,
      Optional<PostBuckling> postBuckling) {}

  public final List<Line> lines = new ArrayList<>();
  public final List<Junction> junctions = new ArrayList<>();
  private final Explorer explorer;

  public Branches(int depth) {
    explorer = new Explorer(depth);
  }

  public Settings watching(Settings settings) {
    return explorer.watching(
        settings,
        () -> {
          lines.clear();
          junctions.clear();
        });
  }

  /**
   * Returns whether it was asked to stop before the diagram was whole. Takes what saves a
   * checkpoint.
   */
  public boolean trace(CurrentStep current, Settings settings, Runnable save) {
    Model model = current.model();
    int cap = Objects.requireNonNullElse(current.options().mostBranches, Explorer.usualCap(model));
    while (explorer.goesOn(cap)) {
      if (current.options().stopRequest.getAsBoolean()) {
        return true;
      }
      Explorer.Visit visit = explorer.next(model, settings, cap);
      junctions.add(
          new Junction(
              visit.fork().branch(),
              visit.fork().point().loadFactor(),
              visit.multiplicity(),
              visit.departures(),
              visit.postBuckling()));
      current.recorder().summary().addEffort(visit.searchEffort());
      visit.branches().forEach(branch -> add(current, branch));
      save.run();
    }
    return false;
  }

  private void add(CurrentStep current, Explorer.Traced branch) {
    List<Row> rows = new ArrayList<>();
    int last = branch.points().size() - 1;
    Recorder recorder = current.recorder();
    for (PathPoint point : branch.points()) {
      Solution solution = current.model().solution(point.state());
      Optional<CriticalPoint> critical = point.criticalPoint();
      rows.add(
          new Row(
              current.number(),
              point.index(),
              point.loadFactor(),
              point.iterations(),
              point.unstableModes(),
              recorder.monitors().read(solution),
              critical.map(CriticalPoint::kind).orElse(CriticalPoint.Kind.LIMIT),
              critical.map(CriticalPoint::multiplicity).orElse(0)));
      if (point.index() > 0
          && point.index() * SHAPES_OF_A_BRANCH / last
              != (point.index() - 1) * SHAPES_OF_A_BRANCH / last) {
        recorder.shape(branch.number(), point.index(), solution, Optional.empty());
      }
    }
    lines.add(
        new Line(
            branch.number(),
            branch.origin().branch(),
            branch.isFamily(),
            branch.explanation(),
            rows));
    recorder.summary().addEffort(branch.effort());
    branch
        .warnings()
        .forEach(warning -> Warnings.warn("On branch {}: {}", branch.number(), warning));
    if (branch.outcome() == Outcome.NO_CONVERGENCE
        || (branch.outcome() == Outcome.STEP_LIMIT && current.options().maxIncrements == null)) {
      Warnings.warn("Branch {} ends early: {}.", branch.number(), branch.explanation());
    }
    Warnings.notice(
        "Branch {} from load factor {}: {}.",
        branch.number(),
        NumberText.brief(rows.get(0).loadFactor),
        branch.explanation());
  }

  public void save(DataOutput out) throws IOException {
    explorer.save(out);
    Archive.write(out, lines.size(), junctions.size());
    for (Line line : lines) {
      Archive.write(out, line.parent, line.isFamily ? 1 : 0, line.rows.size());
      out.writeUTF(line.ending);
      out.writeUTF(String.join("\n", line.rows.get(0).monitors.keySet()));
      for (Row row : line.rows) {
        Archive.write(
            out,
            row.step,
            row.loadFactor,
            row.iterations,
            row.unstableModes,
            row.kind.ordinal(),
            row.multiplicity);
        Archive.write(
            out, row.monitors.values().stream().mapToDouble(Double::doubleValue).toArray());
      }
    }
    for (Junction at : junctions) {
      Archive.write(out, at.branch, at.loadFactor, at.multiplicity, at.departures);
      Archive.write(
          out,
          at.postBuckling
              .map(k -> new double[] {k.kind().ordinal(), k.slope(), k.curvature()})
              .orElse(new double[0]));
    }
  }

  public void restore(DataInput in) throws IOException {
    explorer.restore(in);
    double[] counts = Archive.numbers(in);
    while (lines.size() < counts[0]) {
      double[] head = Archive.numbers(in);
      Line line =
          new Line(lines.size() + 1, (int) head[0], head[1] != 0, in.readUTF(), new ArrayList<>());
      List<String> names = in.readUTF().lines().toList();
      while (line.rows.size() < head[2]) {
        double[] row = Archive.numbers(in);
        Map<String, Double> monitors = new LinkedHashMap<>();
        Arrays.stream(Archive.numbers(in))
            .forEach(value -> monitors.put(names.get(monitors.size()), value));
        line.rows.add(
            new Row(
                (int) row[0],
                line.rows.size(),
                row[1],
                (int) row[2],
                (int) row[3],
                monitors,
                CriticalPoint.Kind.values()[(int) row[4]],
                (int) row[5]));
      }
      lines.add(line);
    }
    while (junctions.size() < counts[1]) {
      double[] at = Archive.numbers(in);
      double[] k = Archive.numbers(in);
      junctions.add(
          new Junction(
              (int) at[0],
              at[1],
              (int) at[2],
              (int) at[3],
              k.length == 0
                  ? Optional.empty()
                  : Optional.of(new Koiter(PostBuckling.Kind.values()[(int) k[0]], k[1], k[2]))));
    }
  }
}
