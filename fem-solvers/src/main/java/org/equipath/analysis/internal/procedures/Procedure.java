package org.equipath.analysis.internal.procedures;

import java.util.List;
import java.util.Optional;
import org.equipath.problem.State;

/** A way to solve one step. It reports its points and its end to the step's recorder. */
@FunctionalInterface
public interface Procedure {
  /**
   * Returns what later steps build on: the last state, or buckling modes as the unknowns of states.
   * Returns nothing if the analysis cannot go on.
   */
  Optional<List<State>> solve(CurrentStep current);
}
