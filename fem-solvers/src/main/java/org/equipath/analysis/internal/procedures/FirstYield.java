package org.equipath.analysis.internal.procedures;

import java.util.Arrays;
import java.util.Optional;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Start;
import org.equipath.equilibrium.internal.Units;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.model.internal.results.Results;
import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.corrector.Corrector;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.Gauge;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the load at which the largest nodal stress, or any material point, first yields. It lies
 * between two points of the path, and is approached from the elastic side by short increments of
 * its own.
 */
final class FirstYield {
  private static final int MOST_TRIALS = 10;

  /** So near the yield stress, the rest of the way is taken as straight. */
  private static final double NEAR = 0.02;

  private final CurrentStep current;
  private final LinearSolver solver;
  private final WorkCounters work = new WorkCounters();
  private final boolean canYield;
  private double[] linearizedAt = {};

  FirstYield(CurrentStep current, LinearSolver solver) {
    this.current = current;
    this.solver = solver;
    canYield = Results.of(current.model().solution(current.model().start())).canYield();
  }

  /** Takes a point before it is recorded. */
  void watch(Solution reached) {
    Summary summary = current.recorder().summary();
    if (!canYield || summary.milestones().firstYield().isPresent() || isElastic(fields(reached))) {
      return;
    }
    Model model = current.model();
    Solution before =
        summary.hasSolution() && summary.solution().model().equals(model)
            ? summary.solution()
            : model.solution(model.start());
    try (Evaluator evaluator = new Evaluator(model, solver, work)) {
      double[] x = Start.vector(before.state());
      double[] change = Vectors.minus(Start.vector(reached.state()), x);
      Sampler sampler =
          new Sampler(
              evaluator,
              new PathScaling(
                  evaluator.units(),
                  x,
                  Math.max(Units.LEAST_MOTION, evaluator.units().size(Vectors.withoutLast(change))),
                  Math.abs(Vectors.last(change))));

      summary
          .milestones()
          .yieldAt(current.number(), current.stage().timeAt(between(sampler, before, reached)));
    }
    summary.addEffort(work.effort());
  }

  private static ResultFields fields(Solution solution) {
    return Results.of(solution).fields();
  }

  private static boolean isElastic(ResultFields fields) {
    return fields.utilization < 1 && !fields.hasYielded();
  }

  private double between(Sampler sampler, Solution before, Solution beyond) {
    Solution low = before;
    double high = beyond.state().loadFactor();
    double estimate = load(low) + (high - load(low)) / 4;
    for (int trial = 0;
        trial < MOST_TRIALS && estimate != load(low) && isElastic(fields(low));
        trial++) {
      Solution next = solve(sampler, low.state(), load(low) + 0.99 * (estimate - load(low)));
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

  private @Nullable Solution solve(Sampler sampler, State from, double loadFactor) {
    double[] x = Start.vector(from);
    if (!Arrays.equals(linearizedAt, x)) {
      sampler.evaluator().evaluate(from, x, true);
    }
    double[] guess =
        Vectors.plus(x, loadFactor - from.loadFactor(), sampler.evaluator().loadDirection());
    ConvergedPoint start =
        new ConvergedPoint(x, from, sampler.evaluator().loadDirection(), 0, 0, 0);
    Optional<ConvergedPoint> found =
        new Corrector(
                sampler.evaluator(),
                sampler.scaling(),
                TangentReuse.ACCELERATED,
                ConvergenceTest.relative(1e-6, 40))
            .correct(
                new Corrector.Task(
                    RecentPoints.at(start, sampler.scaling()),
                    guess,
                    Constraint.holding(Gauge.LOAD_FACTOR),
                    2,
                    true))
            .point();
    linearizedAt = found.map(ConvergedPoint::x).orElse(new double[0]);
    return found.map(point -> current.model().solution(point.state())).orElse(null);
  }
}
