package org.equipath.analysis.internal.procedures;

import org.equipath.analysis.internal.results.Summary;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;
import org.equipath.path.internal.points.EffortSum;

/** Finds the load at which the largest nodal stress, or any material point, first yields. */
final class FirstYield {

  private final CurrentStep current;
  private final LinearSolver solver;

  private final boolean canYield;

  FirstYield(CurrentStep current, LinearSolver solver) {
    this.current = current;
    this.solver = solver;
    canYield = Results.of(current.model().solution(current.model().start())).canYield();
  }

  /** Takes a point before it is recorded. */
  void watch(Solution reached) {
    Summary summary = current.recorder().summary();
    if (!canYield
        || summary.milestones().firstYield().isPresent()
        || YieldSearch.isElastic(reached)) {
      return;
    }
    Model model = current.model();
    Solution before =
        summary.hasSolution() && summary.solution().model().equals(model)
            ? summary.solution()
            : model.solution(model.start());
    try (Evaluator evaluator = new Evaluator(model, solver)) {
      double load = new YieldSearch(model, evaluator, before, reached).loadFactor();
      summary.milestones().yieldAt(current.number(), current.stage().timeAt(load));
      summary.addEffort(EffortSum.of(evaluator.work()));
    }
  }
}
