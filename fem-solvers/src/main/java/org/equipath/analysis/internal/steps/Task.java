package org.equipath.analysis.internal.steps;

import java.util.Optional;
import java.util.function.Function;

/** What a step asks for. Each kind is solved by a procedure of its own. */
public sealed interface Task permits StaticTask, BucklingTask {
  /** Calls the function that takes this kind of task. */
  <T> T match(Function<StaticTask, T> ifStatic, Function<BucklingTask, T> ifBuckling);

  /** Returns the kind of step, in a few words for people. */
  String description();

  /**
   * Returns whether the step only examines the state that the earlier steps left. Its loads and
   * supports then come on top of theirs, and are gone after it.
   */
  boolean isPerturbation();

  /** Returns whether the step needs elements for large displacements, and not linearized ones. */
  boolean needsLargeDisplacements();

  /** Returns this task if it traces a path. */
  default Optional<StaticTask> asStatic() {
    return match(Optional::of, other -> Optional.empty());
  }

  /** Returns how many modes the step is to find. Later steps may take them as imperfections. */
  default int modes() {
    return 0;
  }
}
