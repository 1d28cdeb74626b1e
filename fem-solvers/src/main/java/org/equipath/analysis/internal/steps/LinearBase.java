package org.equipath.analysis.internal.steps;

import org.equipath.problem.Evaluation;
import org.equipath.problem.internal.ForwardingProblem;
import org.equipath.model.Model;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;
/**
 * A buckling problem after a linear preload. Its start counts as balanced, though large displacements
 * would move it on.
 */
final class LinearBase extends ForwardingProblem {
  private final double[] imbalance;
  private final Tangent preload;

  /** Takes the stress stiffness of the preload, if the model does not have it from its own strains. */
  LinearBase(Model model, Tangent preload) {
    super(model);
    this.preload = preload;
    Evaluation atStart = new Evaluation(model);
    model.evaluate(model.start(), model.start().unknowns(), 0, atStart);
    imbalance = atStart.residual();
  }

  @Override
  public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
    problem.evaluate(from, unknowns, loadFactor, out);
    Vectors.addTo(out.residual(), -1, imbalance);
    if (out.wantsTangent()) { out.tangent().add(1, preload); }
  }

  @Override
  public boolean isDrivenFromOutside() { return problem.isDrivenFromOutside(); }

  @Override
  public void stressStiffness(State at, double[] response, Tangent out) { problem.stressStiffness(at, response, out); }
}
