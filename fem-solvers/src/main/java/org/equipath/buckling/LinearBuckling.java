package org.equipath.buckling;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.List;
import java.util.Optional;
import org.equipath.buckling.internal.BucklingSolution;
import org.equipath.linear.LinearSolver;
import org.equipath.path.Effort;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;

/**
 * Solves (K + λ G) φ = 0, where K is the tangent under the constant loads and G the stiffness that
 * one unit of load factor adds. Immutable.
 */
public final class LinearBuckling {
  /** The modes that were found, and what they cost. */
  public interface Result {
    /** Returns the state from which the stiffness was extrapolated. */
    State base();

    /** Returns the modes by rising factor; fewer than asked for if the problem has no more. */
    List<BucklingMode> modes();

    /** Returns the work. It has no steps. */
    Effort effort();
  }

  private final int count;
  private final LinearSolver solver;

  private LinearBuckling(int count, LinearSolver solver) {
    this.count = count;
    this.solver = solver;
  }

  /** Asks for the lowest positive factors. A repeated factor counts as often as it has modes. */
  public static LinearBuckling lowest(int count) {
    requirePositive("the number of buckling modes", count);
    return new LinearBuckling(count, LinearSolver.builtin());
  }

  /** Swaps the linear solver. */
  public LinearBuckling withLinearSolver(LinearSolver other) {
    return new LinearBuckling(count, other);
  }

  /**
   * Finds the modes. The size of the reference load does not matter.
   *
   * @throws InvalidModelException if the problem has no load, or is not stable at its start
   */
  public Result solve(Problem problem) {
    return BucklingSolution.of(problem, Optional.empty(), count, solver, false, false);
  }
}
