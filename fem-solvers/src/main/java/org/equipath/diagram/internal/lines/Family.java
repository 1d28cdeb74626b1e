package org.equipath.diagram.internal.lines;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.equipath.problem.Evaluation;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.ForwardingProblem;

/**
 * The problem at the parameter that was set last. All have one pattern, so they share an analysis
 * of it.
 */
final class Family extends ForwardingProblem {
  private final DoubleFunction<? extends Problem> members;

  /** A member may be dear to build, and the last two take turns. */
  private final Map<Double, Problem> recent = new LinkedHashMap<>();

  private Problem current;

  Family(DoubleFunction<? extends Problem> members, double value) {
    super(members.apply(value));
    this.members = members;
    current = problem;
    recent.put(value, problem);
  }

  void moveTo(double value) {
    Problem known = recent.remove(value);
    Problem member = known != null ? known : members.apply(value);
    if (member.sparsity().size() != sparsity().size()
        || member.sparsity().entries() != sparsity().entries()) {
      throw new InvalidModelException("the parameter changes the mesh or the supports");
    }
    recent.put(value, member);
    current = member;
    if (recent.size() > 2) {
      recent.remove(recent.keySet().iterator().next());
    }
  }

  Problem current() {
    return current;
  }

  @Override
  public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
    current.evaluate(from, unknowns, loadFactor, out);
  }
}
