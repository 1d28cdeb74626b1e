package org.equipath.analysis.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.State;

/** A listener that also keeps checkpoints. */
public interface CheckpointStore {
  /**
   * All that a run needs to go on.
   *
   * @param model a digest of the input
   * @param settings the options that shape the path or its columns
   * @param points how many points the listeners have had
   * @param finished for each finished step, what its procedure handed on
   * @param tracer the state of the tracer in the step after those
   */
  record Checkpoint(
      String model,
      String settings,
      int points,
      byte[] summary,
      List<List<State>> finished,
      byte[] tracer) {}

  /**
   * Returns the stored checkpoint, and goes on after its points.
   *
   * @param check throws {@link InvalidModelException} if the checkpoint is of another run
   */
  Optional<Checkpoint> resume(Consumer<Checkpoint> check);

  void save(Checkpoint checkpoint);

  /** Lets go of whatever is held, even if no point has come. */
  void release();
}
