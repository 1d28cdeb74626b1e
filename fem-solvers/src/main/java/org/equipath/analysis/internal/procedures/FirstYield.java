package org.equipath.analysis.internal.procedures;

import org.equipath.analysis.internal.results.Milestones;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.model.internal.results.Results;
import org.equipath.path.Outcome;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.Warnings;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.State;
import org.equipath.problem.internal.Restarted;
import org.jspecify.annotations.Nullable;

/**
 * Finds the load at which the largest nodal stress, or any material point, first yields. It lies
 * between two points of the path, and is approached from the elastic side by short paths of its
 * own.
 */
final class FirstYield {
  private static final int MOST_TRIALS = 10;

  /** So near the yield stress, the rest of the way is taken as straight. */
  private static final double NEAR = 0.02;

  private final CurrentStep current;
  private final LinearSolver solver;
  private final WorkCounters work = new WorkCounters();
  private final boolean canYield;

  FirstYield(CurrentStep current, LinearSolver solver) {
    this.current = current;
    this.solver = solver;
    canYield = Results.of(current.model().solution(current.model().start())).canYield();
  }

  /** Takes a point before it is recorded. */
  void watch(Solution reached) {
    Summary summary = current.recorder().summary();
    if (!canYield || summary.milestones.firstYield != null || isElastic(fields(reached))) {
      return;
    }
    Model model = current.model();
    Solution before =
        summary.hasSolution() && summary.solution().model().equals(model)
            ? summary.solution()
            : model.solution(model.start());
    summary.milestones.firstYield =
        new Milestones.Load(current.number(), current.stage().timeAt(between(before, reached)));
    summary.addEffort(work.effort());
  }

  private static ResultFields fields(Solution solution) {
    return Results.of(solution).fields();
  }

  private static boolean isElastic(ResultFields fields) {
    return fields.utilization < 1 && !fields.hasYielded();
  }

  private double between(Solution before, Solution beyond) {
    Solution low = before;
    double high = beyond.state().loadFactor();
    double estimate = load(low) + (high - load(low)) / 4;
    for (int trial = 0;
        trial < MOST_TRIALS && estimate != load(low) && isElastic(fields(low));
        trial++) {
      Solution next = solve(low.state(), load(low) + 0.99 * (estimate - load(low)));
      if (next == null) {
        return high;
      }
      if (fields(next).hasYielded()) {
        high = load(next);
        estimate = (load(low) + high) / 2;
        continue;
      }
      double used = fields(next).utilization;
      double rise = used - fields(low).utilization;
      double share =
          rise > 0
              ? Math.min(
                  (1 - fields(low).utilization) / rise,
                  (high - load(low)) / (load(next) - load(low)))
              : Double.NaN;
      estimate = rise > 0 ? load(low) + share * (load(next) - load(low)) : (load(next) + high) / 2;
      if (used > 1 - NEAR) {
        return estimate;
      }
      estimate = estimate == high ? (load(next) + high) / 2 : estimate;
      low = next;
    }
    return isElastic(fields(low)) ? estimate : load(low);
  }

  private static double load(Solution solution) {
    return solution.state().loadFactor();
  }

  @SuppressWarnings("try")
  private @Nullable Solution solve(State from, double loadFactor) {
    try (Warnings muted = Warnings.mute()) {
      PathResult path =
          PathTracer.loadControl()
              .withLinearSolver(solver)
              .withTangentReuse(TangentReuse.ACCELERATED)
              .withFirstIncrement(loadFactor - from.loadFactor())
              .withMaxSteps(MOST_TRIALS)
              .untilLoad(loadFactor)
              .trace(new Restarted(current.model(), from));
      work.addWorkOf(path.effort());
      return path.outcome() == Outcome.END_REACHED
          ? current.model().solution(path.last().state())
          : null;
    } catch (InvalidModelException e) {
      // The state is singular, as at a limit point. The bracket has to do.
      return null;
    }
  }
}
