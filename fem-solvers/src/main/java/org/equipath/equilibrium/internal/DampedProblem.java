package org.equipath.equilibrium.internal;

import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.ForwardingProblem;

/**
 * A problem with the force kᵢ (uᵢ − anchorᵢ) added to each equation. That is one step of the
 * backward Euler method for a structure in a viscous fluid, which was at the anchor a moment ago.
 */
final class DampedProblem extends ForwardingProblem {
  private final double[] stiffness;
  private final double[] anchor;

  DampedProblem(Problem problem, double[] stiffness, double[] anchor) {
    super(problem);
    this.stiffness = stiffness;
    this.anchor = anchor;
  }

  @Override
  public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
    problem.evaluate(from, unknowns, loadFactor, out);
    for (int i = 0; i < unknowns.length; i++) {
      out.residual()[i] += stiffness[i] * (unknowns[i] - anchor[i]);
      if (out.wantsTangent()) {
        out.tangent().add(i, i, stiffness[i]);
      }
    }
  }
}
