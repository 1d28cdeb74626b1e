package org.equipath.analysis.internal.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.results.Diagram;
import org.equipath.analysis.internal.results.Finding;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.results.Row;
import org.equipath.diagram.internal.branches.BranchTracer;
import org.equipath.diagram.internal.branches.Explorer;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Traces the branches that leave the path of the main step, and records them as its diagram. */
public final class Branches {
  /** So many points of each branch, evenly spaced, have their shapes kept. */
  private static final int SHAPES_OF_A_BRANCH = 4;

  private final Explorer explorer;
  private final RunOptions options;
  private final Recorder recorder;
  private final List<Diagram.Branch> branches = new ArrayList<>();
  private final List<Diagram.Bifurcation> bifurcations = new ArrayList<>();

  public Branches(int depth, RunOptions options, Recorder recorder) {
    explorer = new Explorer(depth);
    this.options = options;
    this.recorder = recorder;
    recorder
        .summary()
        .add(
            new Diagram(
                Collections.unmodifiableList(branches),
                Collections.unmodifiableList(bifurcations)));
  }

  /** Returns the settings for the path itself. Each new point of it starts the diagram anew. */
  public Settings watching(Settings settings) {
    return explorer.watching(
        settings,
        () -> {
          branches.clear();
          bifurcations.clear();
        });
  }

  /**
   * Returns whether it was asked to stop before the diagram was whole.
   *
   * @param save writes a checkpoint
   */
  public boolean trace(int step, Model model, Settings settings, Runnable save) {
    int cap = options.get(Option.MAX_BRANCHES).orElse(Explorer.usualCap(model));
    while (explorer.goesOn(cap)) {
      if (options.isStopRequested()) {
        return true;
      }
      Explorer.Visit visit = explorer.next(model, settings, cap);
      bifurcations.add(
          new Diagram.Bifurcation(
              visit.bifurcation().branch(),
              visit.bifurcation().point().loadFactor(),
              visit.multiplicity(),
              visit.departures(),
              visit.postBuckling()));
      recorder.summary().addEffort(visit.searchEffort());
      visit.branches().forEach(branch -> add(step, model, visit.bifurcation().branch(), branch));
      save.run();
    }
    return false;
  }

  private void add(int step, Model model, int parent, BranchTracer.Traced branch) {
    List<Row> rows = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    int number = branches.size() + 1;
    int last = branch.points().size() - 1;
    for (PathPoint point : branch.points()) {
      Solution solution = model.solution(point.state());
      Row row = Row.of(step, point, recorder.monitors().read(solution));
      rows.add(row);
      point.criticalPoint().ifPresent(critical -> findings.add(Finding.of(row, critical)));
      int i = point.index();
      if (i > 0 && i * SHAPES_OF_A_BRANCH / last != (i - 1) * SHAPES_OF_A_BRANCH / last) {
        recorder.stores().forEach(store -> store.addBranchPoint(number, i, solution));
      }
    }
    String ending = branch.explanation();
    branches.add(new Diagram.Branch(number, parent, branch.isFamily(), ending, rows, findings));
    recorder.summary().addEffort(branch.effort());
    branch.warnings().forEach(warning -> Warnings.warn("On branch {}: {}", number, warning));
    if (branch.outcome() == Outcome.NO_CONVERGENCE
        || (branch.outcome() == Outcome.STEP_LIMIT && !options.has(Option.MAX_INCREMENTS))) {
      Warnings.warn("Branch {} ends early: {}.", number, ending);
    }
    Warnings.notice(
        "Branch {} from load factor {}: {}.",
        number,
        NumberText.brief(rows.get(0).loadFactor()),
        ending);
  }

  public CheckpointBlock save() {
    return new CheckpointBlock()
        .put("explorer", explorer.save())
        .put("branches", branches.stream().map(Diagram.Branch::save).toList())
        .put("bifurcations", bifurcations.stream().map(Diagram.Bifurcation::save).toList());
  }

  public void restore(CheckpointBlock saved) {
    explorer.restore(saved.block("explorer"));
    List<String> monitors = recorder.monitors().names();
    saved.blocks("branches").forEach(one -> branches.add(Diagram.Branch.restore(one, monitors)));
    saved.blocks("bifurcations").forEach(one -> bifurcations.add(Diagram.Bifurcation.restore(one)));
  }
}
