package org.equipath.analysis.internal.steps;

import java.util.Optional;
import org.equipath.model.Model;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.ForwardingProblem;
import org.equipath.problem.internal.Vectors;

/**
 * What a buckling step solves.
 *
 * @param preload the stress stiffness of a linear preload, which the problem itself lacks
 */
public record BucklingBase(Problem problem, Optional<Tangent> preload) {
  /**
   * Returns a model less its residual at the start. The state that a linear step left is not quite
   * an equilibrium for large displacements, and buckling must not move away from it.
   */
  static Problem takenAsBalanced(Model model) {
    Evaluation atStart = new Evaluation(model);
    model.evaluate(model.start(), model.start().unknowns(), 0, atStart);
    return new ForwardingProblem(model) {
      @Override
      public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
        model.evaluate(from, unknowns, loadFactor, out);
        Vectors.addTo(out.residual(), -1, atStart.residual());
      }

      @Override
      public boolean isDrivenFromOutside() {
        return model.isDrivenFromOutside();
      }

      @Override
      public void stressStiffness(State at, double[] response, Tangent out) {
        model.stressStiffness(at, response, out);
      }
    };
  }
}
