package org.equipath.analysis.internal.results;

import java.util.List;
import java.util.Map;
import org.equipath.analysis.AnalysisResult;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** A critical point of the path or of a branch. */
public record Finding(
    int step,
    int point,
    CriticalPoint.Kind kind,
    double loadFactor,
    int multiplicity,
    Map<String, Double> monitors)
    implements AnalysisResult.CriticalLoad {

  public static Finding of(Row row, CriticalPoint critical) {
    return new Finding(
        row.step(),
        row.index(),
        critical.kind(),
        row.loadFactor(),
        critical.multiplicity(),
        row.monitors());
  }

  /** Saves it as a row of the path, of which the iterations and unstable modes are not needed. */
  CheckpointBlock save() {
    return new Row(step, point, loadFactor, 0, 0, monitors)
        .save()
        .put("kind", kind.name())
        .put("multiplicity", multiplicity);
  }

  static Finding restore(CheckpointBlock saved, List<String> names) {
    Row row = Row.restore(saved, names);
    CriticalPoint.Kind kind = CriticalPoint.Kind.valueOf(saved.text("kind"));
    return new Finding(
        row.step(),
        row.index(),
        kind,
        row.loadFactor(),
        saved.integer("multiplicity"),
        row.monitors());
  }
}
