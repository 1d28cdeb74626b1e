package org.equipath.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;

/** A converged point of an analysis. Immutable, and implemented by Equipath only. */
public interface AnalysisPoint extends PathRow {
  /** Returns the displacements and reactions, with the model of the step. */
  Solution solution();

  /** Returns what makes this point critical, if it is. */
  Optional<CriticalPoint> criticalPoint();

  /** Returns whether the structure came here by a jump at constant load. */
  boolean isAfterJump();

  /** Returns the modes, if this is the one point of a buckling step. */
  List<ModeShape> bucklingModes();

  /** Returns the share of the way to the end of the step, if that end is known beforehand. */
  OptionalDouble progress();

  /**
   * Returns whether the step is for small displacements, in which no count of unstable modes sees
   * buckling.
   */
  default boolean isLinear() {
    return false;
  }
}
