package org.equipath.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.equipath.analysis.Analysis;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.steps.BuiltStructure;
import org.equipath.analysis.internal.steps.Imperfections;
import org.equipath.analysis.internal.steps.Loading;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.Structure;
import org.equipath.diagram.internal.lines.LineTracer;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A structure and the steps to put it through.
 *
 * @param monitors the DOFs that the input asks to monitor
 * @param digest tells one input from another, so that a checkpoint fits; empty without a deck
 * @param warnings those from reading the input
 * @param dialect the program by whose rules a deck was read
 */
public record AnalysisDefinition(
    String title,
    Structure structure,
    List<StepDefinition> steps,
    List<Dof> monitors,
    Method defaultMethod,
    Optional<Supplier<String>> digest,
    List<String> warnings,
    Optional<String> dialect)
    implements Analysis {

  @Override
  public AnalysisResult run(AnalysisOptions options, AnalysisListener... listeners) {
    RunOptions values = RunOptions.of(options);
    return Tasks.inPool(
        values.threads,
        () -> {
          try (Warnings collected = Warnings.collect()) {
            collected.include(warnings);
            AnalysisDefinition first =
                values.varied == null
                    ? this
                    : structure.with(values.varied, LineTracer.ordered(values.values)[0]);
            return Run.withStudies(first, values, List.of(listeners), collected);
          }
        });
  }

  /**
   * Returns what stands for an analysis where a path was traced without one, to write its results.
   */
  public static AnalysisDefinition ofOnePath(String title) {
    return new AnalysisDefinition(
        title,
        new BuiltStructure(Model.builder()),
        List.of(new StepDefinition(title)),
        List.of(),
        Method.AUTO,
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  public String describe() {
    return Description.of(this);
  }

  public Model firstModel() {
    Loading loading =
        new Loading(structure, new Imperfections(job -> job.lastShapes(new RunOptions(), null)));
    return loading.model(steps.get(0), loading.begin(steps.get(0)).get(0));
  }

  /** Returns this analysis without the steps after one. */
  public AnalysisDefinition upTo(int step) {
    return new AnalysisDefinition(
        title,
        structure,
        steps.subList(0, step),
        monitors,
        defaultMethod,
        Optional.empty(),
        List.of(),
        dialect);
  }

  /** Runs the analysis for another, and returns the modes or the displacements of its last step. */
  public List<Imperfections.NodalShape> lastShapes(RunOptions outer, @Nullable TrialRuns trials) {
    Warnings.notice("Running {} for the imperfection.", title);

    try (Warnings collected = Warnings.collect()) {
      Run run =
          new Run(
              this,
              new RunOptions()
                  .changed(
                      options -> {
                        options.solver = outer.solver;
                        options.isTrial =
                            outer.isTrial
                                && steps.get(steps.size() - 1).isBuckling()
                                && steps.size() == 1;
                      }),
              List.of(),
              collected,
              trials);
      AnalysisResult result = run.steps();
      if (!result.isDoneAsAsked()) {
        throw new InvalidModelException(title + " ended early: " + result.explanation());
      }
      return steps.get(steps.size() - 1).isBuckling()
          ? Imperfections.of(run.lastModes)
          : List.of(result.solution()::value);
    }
  }

  /** Returns the step on which ends and the branch act: the last static one, if there is any. */
  public StepDefinition mainStep() {
    return steps.stream()
        .filter(step -> !step.isBuckling())
        .reduce((earlier, later) -> later)
        .orElse(steps.get(0));
  }
}
