package org.equipath.analysis.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.PathRow;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;

/** A point as listeners get it. */
record RecordedPoint(
    int step,
    int index,
    double loadFactor,
    int iterations,
    int unstableModes,
    Map<String, Double> monitors,
    Solution solution,
    Optional<CriticalPoint> criticalPoint,
    boolean isAfterJump,
    List<ModeShape> bucklingModes,
    OptionalDouble progress)
    implements AnalysisPoint {
  private record Row(
      int step,
      int index,
      double loadFactor,
      int iterations,
      int unstableModes,
      Map<String, Double> monitors)
      implements PathRow {}

  /** Returns the numbers alone, which are small enough to keep for every point. */
  PathRow row() {
    return new Row(step, index, loadFactor, iterations, unstableModes, monitors);
  }
}
