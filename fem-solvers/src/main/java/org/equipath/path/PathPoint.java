package org.equipath.path;

import java.util.Optional;
import org.equipath.problem.State;

/** A converged point of a path. Immutable. */
public interface PathPoint {
  /** Returns the position in the path; the starting state is point 0. */
  int index();

  /** Returns the unknowns, the load factor and the history. */
  State state();

  /** Returns the load factor λ. */
  default double loadFactor() {
    return state().loadFactor();
  }

  /** Returns how often the corrector evaluated the residual for this point. */
  int iterations();

  /** Returns the number of unstable modes under dead load. A critical mode is not counted. */
  int unstableModes();

  /** Returns whether the structure came here by a jump at constant load, from the point before. */
  default boolean isAfterJump() {
    return false;
  }

  /** Returns what makes this point critical, if it is. */
  Optional<CriticalPoint> criticalPoint();
}
