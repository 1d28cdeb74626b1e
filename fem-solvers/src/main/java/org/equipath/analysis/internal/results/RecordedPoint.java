package org.equipath.analysis.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.internal.output.Output;
import org.equipath.model.ModeShape;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;
import org.equipath.path.CriticalPoint;

/**
 * A point as listeners get it, with what the writers of result files need besides.
 *
 * @param increment the position of the point in its step, from 0
 * @param output what is written of its step
 * @param run what the run has found so far
 */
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
    List<Double> bucklingFactors,
    OptionalDouble progress,
    int increment,
    Output output,
    Summary run)
    implements AnalysisPoint {

  @Override
  public boolean isLinear() {
    return Results.of(solution).isSmall();
  }

  /** Returns the numbers alone, which do not hold on to the solution. */
  public Row row() {
    return new Row(step, index, loadFactor, iterations, unstableModes, monitors);
  }
}
