package org.equipath.analysis.internal.procedures;

import java.util.List;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.Stage;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;

/**
 * The stage that is being solved, with the number of its step, its model and the run that it is
 * part of.
 */
public record CurrentStep(
    AnalysisDefinition analysis,
    RunOptions options,
    int number,
    Stage stage,
    Model model,
    Recorder recorder) {

  public StepDefinition step() {
    return analysis.step(number);
  }

  /** Returns the load factors of this step's critical points so far, of some kinds. */
  List<Double> criticalLoads(CriticalPoint.Kind... kinds) {
    return recorder.summary().criticalPoints().stream()
        .filter(point -> point.step() == number && List.of(kinds).contains(point.kind()))
        .map(AnalysisResult.CriticalLoad::loadFactor)
        .toList();
  }

  public boolean isMain() {
    return number == analysis.mainNumber();
  }
}
