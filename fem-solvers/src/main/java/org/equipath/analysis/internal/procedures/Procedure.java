package org.equipath.analysis.internal.procedures;

import java.util.Optional;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/**
 * A way to solve one stage of a step. It reports its points and its end to the step's recorder.
 *
 * @param <R> what later steps build on, such as the last state or the modes
 */
public interface Procedure<R> {
  /** Returns nothing if the analysis cannot go on. */
  Optional<R> solve();

  /** Makes a result known to the later steps. */
  void carryOver(R result);

  /** Returns a result as a checkpoint holds it, so that a resumed run need not solve the stage. */
  CheckpointBlock save(R result);

  R restore(CheckpointBlock saved);
}
