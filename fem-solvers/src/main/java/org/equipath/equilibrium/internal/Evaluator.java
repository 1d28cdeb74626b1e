package org.equipath.equilibrium.internal;

import java.util.Optional;
import org.equipath.linear.LinearSolver;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/**
 * Evaluates the equations of a problem, bare or wrapped in pins or damping. Vectors x are (u, λ).
 *
 * <p>An evaluator does not change: {@link #pinned} and {@link #damped} return others. But all of
 * them share the memory for one tangent and its factors, so a new {@link Linearization} makes the
 * one before it stale. Asking for a residual never does.
 */
public final class Evaluator implements AutoCloseable {
  private final Workspace workspace;
  private final Problem equations;
  private final Pins pins;

  public Evaluator(Problem problem, LinearSolver solver) {
    this(problem, solver, false);
  }

  /** For a problem that {@code isLinear}, a tangent that comes out the same keeps its factors. */
  public Evaluator(Problem problem, LinearSolver solver, boolean isLinear) {
    this(new Workspace(problem, solver, isLinear), problem, Pins.NONE);
  }

  private Evaluator(Workspace workspace, Problem equations, Pins pins) {
    this.workspace = workspace;
    this.equations = equations;
    this.pins = pins;
  }

  /** Returns the evaluator of the bare problem with these pins, in place of the present ones. */
  public Evaluator pinned(Pins others) {
    Problem bare = workspace.problem;
    return new Evaluator(
        workspace, others.isEmpty() ? bare : others.wrap(bare, workspace.pinStiffness()), others);
  }

  /** Returns the evaluator with the viscous force μ W (u − anchor) added. */
  public Evaluator damped(double viscosity, double[] anchor) {
    double[] stiffness = Vectors.scaled(viscosity, units().weights());
    return new Evaluator(workspace, new DampedProblem(equations, stiffness, anchor), pins);
  }

  /** Returns the bare problem. */
  public Problem problem() {
    return workspace.problem;
  }

  public Pins pins() {
    return pins;
  }

  public Units units() {
    return workspace.units;
  }

  public WorkCounters work() {
    return workspace.work;
  }

  /** Returns the residual at x, reached from a converged state; nothing if it is not finite. */
  public Optional<double[]> residual(State from, double[] x) {
    return workspace.evaluate(equations, from, x, false).map(out -> out.residual().clone());
  }

  /** Returns the state at x, with the history that it would have if it were accepted. */
  public Optional<State> state(State from, double[] x) {
    return workspace.evaluate(equations, from, x, false).map(out -> stateOf(x, out));
  }

  /** Evaluates the tangent at x. Returns nothing if anything there is not finite. */
  public Optional<Linearization> linearize(State from, double[] x) {
    return workspace
        .evaluate(equations, from, x, true)
        .map(out -> new Linearization(this, workspace, from, x, stateOf(x, out), out));
  }

  /**
   * As {@link #linearize}, but keeps the present tangent and its factors if they are those at x.
   */
  public Optional<Linearization> linearizationAt(State from, double[] x) {
    return latest().filter(known -> known.isAt(this, from, x)).or(() -> linearize(from, x));
  }

  /**
   * Returns the linearization that is not stale, wherever it was made. It serves to start an
   * iteration, for which any nearby tangent will do.
   */
  public Optional<Linearization> latest() {
    return workspace.latest();
  }

  /** Returns the bare tangent at x in memory of its own, so that nothing becomes stale. */
  public Tangent separateTangent(State from, double[] x) {
    return workspace.separateTangent(from, x);
  }

  private static State stateOf(double[] x, Evaluation out) {
    return new State(Vectors.withoutLast(x), Vectors.last(x), out.history());
  }

  /** Frees the factors, also for the pinned and damped evaluators that share them. */
  @Override
  public void close() {
    workspace.close();
  }
}
