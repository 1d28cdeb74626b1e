package org.equipath.analysis.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.analysis.internal.output.Output;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;
import org.equipath.path.CriticalPoint;

/** A point as listeners get it. */
public record RecordedPoint(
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
    OptionalDouble progress,
    Filing filing)
    implements AnalysisPoint {
  /**
   * What the writers need to know of a point.
   *
   * @param increment its position in its step, from 0
   * @param factors those of its buckling modes
   * @param driven the monitors of a driven set
   */
  public record Filing(
      String title,
      Output output,
      Cadence shapes,
      int increment,
      List<Double> factors,
      List<String> driven) {}

  private record Row(
      int step,
      int index,
      double loadFactor,
      int iterations,
      int unstableModes,
      Map<String, Double> monitors)
      implements PathRow {}

  @Override
  public boolean isLinear() {
    return Results.of(solution).isSmall();
  }

  /** Returns the numbers alone, which are small enough to keep for every point. */
  PathRow row() {
    return new Row(step, index, loadFactor, iterations, unstableModes, monitors);
  }
}
