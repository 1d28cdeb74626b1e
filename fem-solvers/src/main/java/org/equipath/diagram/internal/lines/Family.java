package org.equipath.diagram.internal.lines;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.linear.LinearSolver;
import org.equipath.problem.Evaluation;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.ForwardingProblem;
import org.equipath.problem.internal.Vectors;

/**
 * The problems at all values of a parameter. They have one pattern, so one evaluator and its
 * ordering serve them all. That evaluates the member that was asked for last.
 */
final class Family extends ForwardingProblem {
  private final DoubleFunction<? extends Problem> members;
  private final Evaluator evaluator;
  private final Evaluation scratch;

  /**
   * The last two members, since one is dear to build and a difference by p alternates between two.
   */
  private final Map<Double, Problem> recent = new LinkedHashMap<>();

  private Problem current;

  Family(
      DoubleFunction<? extends Problem> members, double value, Problem first, LinearSolver solver) {
    super(first);
    this.members = members;
    current = first;
    recent.put(value, first);
    evaluator = new Evaluator(this, solver);
    scratch = new Evaluation(first);
  }

  Problem member(double value) {
    Problem known = recent.remove(value);
    current = known != null ? known : members.apply(value);
    if (current.sparsity().size() != sparsity().size()
        || current.sparsity().entries() != sparsity().entries()) {
      throw new InvalidModelException("the parameter changes the mesh or the supports");
    }
    recent.put(value, current);
    if (recent.size() > 2) {
      recent.remove(recent.keySet().iterator().next());
    }
    return current;
  }

  /** Returns the evaluator, set to a value of the parameter until the next is asked for. */
  Evaluator at(double value) {
    member(value);
    return evaluator;
  }

  /** Evaluates a tangent beside the evaluator's, into buffers that the next call overwrites. */
  Evaluation separately(double value, State from, double[] x) {
    Problem member = member(value);
    long began = System.nanoTime();
    scratch.reset(true);
    member.evaluate(from, Vectors.withoutLast(x), Vectors.last(x), scratch);
    evaluator.work().addEvaluation(System.nanoTime() - began);
    return scratch;
  }

  @Override
  public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
    current.evaluate(from, unknowns, loadFactor, out);
  }
}
