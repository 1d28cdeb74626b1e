package org.equipath.model.internal;

import org.equipath.problem.State;

/**
 * The point at which a term is evaluated.
 *
 * @param values all DOFs, with the full turns taken out of finite rotations; read only
 * @param from the last converged state, whose history the trial starts from
 * @param historyStart where the term's own history begins in that of the state
 */
public record TrialPoint(double[] values, double loadFactor, State from, int historyStart) {
  /** Fills an array with the converged history, from an index in the term's own. */
  public void readHistory(int start, double[] target) {
    for (int k = 0; k < target.length; k++) {
      target[k] = from.history(historyStart + start + k);
    }
  }
}
