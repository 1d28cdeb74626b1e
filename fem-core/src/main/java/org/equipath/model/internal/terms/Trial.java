package org.equipath.model.internal.terms;

import org.equipath.problem.State;

/**
 * The point at which a term is evaluated.
 *
 * @param values all DOFs, with the full turns taken out of finite rotations; read only
 * @param from the last converged state, whose history the trial starts from
 * @param historyStart where the term's own history begins in that of the state
 */
public record Trial(double[] values, double loadFactor, State from, int historyStart) {
  /** Fills an array with the converged history, from an index in the term's own. */
  void readHistory(int start, double[] target) {
    for (int k = 0; k < target.length; k++) {
      target[k] = from.history(historyStart + start + k);
    }
  }

  /** Copies the entries of some DOFs from an array for all DOFs, and returns the target. */
  public static double[] gather(double[] all, int[] dofs, double[] target) {
    for (int i = 0; i < dofs.length; i++) {
      target[i] = all[dofs[i]];
    }
    return target;
  }
}
