package org.equipath.problem.internal;

import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;

/** A problem that starts from one of its own equilibria. */
public final class Restarted extends ForwardingProblem {
  private final State start;

  public Restarted(Problem problem, State start) {
    super(problem);
    this.start = start;
  }

  @Override
  public State start() {
    return start;
  }

  @Override
  public boolean isDrivenFromOutside() {
    return problem.isDrivenFromOutside();
  }

  @Override
  public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
    problem.evaluate(from, unknowns, loadFactor, out);
  }

  @Override
  public void stressStiffness(State at, double[] response, Tangent out) {
    problem.stressStiffness(at, response, out);
  }
}
