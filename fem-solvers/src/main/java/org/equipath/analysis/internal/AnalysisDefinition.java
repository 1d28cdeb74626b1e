package org.equipath.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.equipath.analysis.Analysis;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.steps.Loading;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.Structure;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.internal.Warnings;
import org.equipath.problem.internal.Tasks;

/**
 * A structure and the steps to put it through.
 *
 * @param monitors the DOFs that the input asks to monitor
 * @param digest tells one input from another, so that a checkpoint fits; empty without a deck
 * @param warnings those from reading the input
 */
public record AnalysisDefinition(
    String title,
    Structure structure,
    List<StepDefinition> steps,
    List<Dof> monitors,
    Method defaultMethod,
    Optional<Supplier<String>> digest,
    List<String> warnings)
    implements Analysis {
  @Override
  public AnalysisResult run(AnalysisOptions options, AnalysisListener... listeners) {
    RunOptions values = RunOptions.of(options);
    return Tasks.inPool(
        values.threads,
        () -> {
          try (Warnings collected = Warnings.collect()) {
            collected.include(warnings);
            return new Run(this, values, List.of(listeners), collected).steps();
          }
        });
  }

  public Model firstModel() {
    return new Loading(structure).begin(steps.get(0));
  }

  /** Returns the step on which ends and the branch act: the last static one, if there is any. */
  public StepDefinition mainStep() {
    return steps.stream()
        .filter(step -> !step.isBuckling())
        .reduce((earlier, later) -> later)
        .orElse(steps.get(0));
  }
}
