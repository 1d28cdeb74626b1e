package org.equipath.analysis.internal.procedures;

import java.util.List;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.steps.Stage;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;

/**
 * The step that is being solved, counted from 1, with its model and its surroundings.
 *
 * @param stageNumber counts the stages of all steps, from 1
 */
public record CurrentStep(
    AnalysisDefinition analysis,
    RunOptions options,
    int number,
    Stage stage,
    int stageNumber,
    Model model,
    Recorder recorder) {
  public StepDefinition step() {
    return analysis.steps().get(number - 1);
  }

  /** Returns the load factors of this step's critical points so far, of some kinds. */
  List<Double> criticalLoads(CriticalPoint.Kind... kinds) {
    return recorder.summary().criticalPoints().stream()
        .filter(point -> point.step() == number && List.of(kinds).contains(point.kind()))
        .map(AnalysisResult.CriticalLoad::loadFactor)
        .toList();
  }

  public boolean isMain() {
    return step().equals(analysis.mainStep());
  }
}
