package org.equipath.analysis.internal.studies;

import java.util.Optional;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;

/** A listener that also keeps the shapes of a study. */
public interface ShapeListener {
  /**
   * Takes a point of a branch. Branch 0 stands for the worst imperfection, which is then the mode.
   */
  void shape(int branch, int point, Solution solution, Optional<ModeShape> mode);
}
