package org.equipath.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.equipath.analysis.Analysis;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.procedures.OptionCheck;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.results.WorstCase;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.studies.Variation;
import org.equipath.analysis.internal.studies.WorstImperfection;
import org.equipath.model.Model;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Runs or describes the analysis of a definition. */
public record DefinedAnalysis(AnalysisDefinition definition) implements Analysis {
  /** Returns the summary itself, which also has the findings of the studies. */
  @Override
  public Summary run(AnalysisOptions given, AnalysisListener... listeners) {
    RunOptions options = RunOptions.of(given);
    return Tasks.inPool(
        options.get(Option.THREADS).map(OptionalInt::of).orElse(OptionalInt.empty()),
        () -> {
          try (Warnings warnings = Warnings.collect()) {
            warnings.include(definition.warnings());
            return runWithStudies(options, List.of(listeners), warnings);
          }
        });
  }

  /** The studies decide which variant of the analysis is the one to be recorded. */
  private Summary runWithStudies(
      RunOptions options, List<AnalysisListener> listeners, Warnings warnings) {
    AnalysisDefinition analysis = Variation.first(definition, options);
    long began = System.nanoTime();
    OptionCheck.check(analysis, options);
    TrialRuns trials = new TrialRuns(options);
    Optional<WorstImperfection> search =
        options
            .get(Option.WORST_AMPLITUDE)
            .map(size -> new WorstImperfection(analysis, options, trials, size));
    Optional<WorstCase> worst = search.map(WorstImperfection::search);
    AnalysisDefinition recorded =
        worst.map(found -> analysis.withImperfection(found.amplitudes())).orElse(analysis);
    Summary summary = new Summary(recorded, options, warnings, began);
    worst.ifPresent(summary::add);
    Run run = new Run(recorded, options, listeners, summary, trials.modes());
    return run.solveAll(
        recorder -> {
          if (options.has(Option.VARIED) && !summary.isInterrupted()) {
            new Variation(analysis, options, trials, recorder).trace(run.peak());
          }
          search.ifPresent(done -> done.recordShape(recorder));
          summary.addEffort(trials.effort());
        });
  }

  public String describe() {
    return Description.of(definition);
  }

  public Model firstModel() {
    return Run.firstModel(definition);
  }
}
