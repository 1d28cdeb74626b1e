package org.equipath.buckling.internal;

import java.util.List;
import org.equipath.buckling.BucklingMode;
import org.equipath.buckling.LinearBuckling;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Start;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.linear.LinearSolver;
import org.equipath.path.Effort;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/**
 * The buckling modes of a problem.
 *
 * @param response the change of the unknowns per unit load factor, before buckling
 */
public record BucklingSolution(
    State base, double[] response, List<BucklingMode> modes, Effort effort)
    implements LinearBuckling.Result {
  public static BucklingSolution of(Problem problem, int count, LinearSolver solver) {
    WorkCounters counters = new WorkCounters();
    try (Evaluator evaluator = new Evaluator(problem, solver, counters)) {
      State base = Start.stiff(evaluator, solver);
      Start.requireLoad(evaluator, base);
      if (evaluator.unstableModes() > 0) {
        throw new InvalidModelException(
            "the structure has already buckled under its preload, so it has no buckling factors");
      }
      double[] response = Vectors.withoutLast(evaluator.loadDirection());
      List<BucklingMode> modes = new ModeSearch(evaluator, base).lowest(count);
      return new BucklingSolution(base, response, modes, counters.effort());
    }
  }
}
