package org.equipath.analysis.internal.procedures;

import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.Model;

/** The step that is being solved, counted from 1, with its model and its surroundings. */
public record CurrentStep(
    AnalysisDefinition analysis, RunOptions options, int number, Model model, Recorder recorder) {
  public StepDefinition step() {
    return analysis.steps().get(number - 1);
  }

  public boolean isMain() {
    return step().equals(analysis.mainStep());
  }
}
