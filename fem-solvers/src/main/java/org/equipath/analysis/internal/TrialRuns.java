package org.equipath.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.procedures.ModeCache;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.Imperfections;
import org.equipath.analysis.internal.studies.Peak;
import org.equipath.analysis.internal.studies.Trials;
import org.equipath.model.Model;
import org.equipath.path.Effort;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Runs the variants of one study, without output or warnings, and sums their work. */
final class TrialRuns implements Trials {
  private final RunOptions options;
  private EffortSum work = EffortSum.ZERO;
  private final ModeCache modes;

  TrialRuns(RunOptions options) {
    this.options =
        options.with(Option.RESUME, false).with(Option.BRANCH_DEPTH, null).with(Option.TRIAL, true);
    modes =
        options.has(Option.VARIED) || options.has(Option.WORST_AMPLITUDE)
            ? ModeCache.latest()
            : ModeCache.NONE;
  }

  Effort effort() {
    return work;
  }

  ModeCache modes() {
    return modes;
  }

  private <T> T quietly(AnalysisDefinition variant, Function<Run, T> action) {
    try (Warnings muted = Warnings.mute()) {
      Summary summary = new Summary(variant, options, muted, System.nanoTime());
      T result = action.apply(new Run(variant, options, List.of(), summary, modes));
      work = work.plusWorkOf(summary.effort());
      return result;
    }
  }

  @Override
  public Optional<Peak> peak(AnalysisDefinition variant) {
    return quietly(
        variant,
        run -> {
          run.solveAll(recorder -> {});
          return run.peak();
        });
  }

  @Override
  public Model firstModel(AnalysisDefinition variant) {
    return Run.firstModel(variant);
  }

  @Override
  public Optional<Model> mainModel(AnalysisDefinition variant) {
    return quietly(variant, Run::mainModel);
  }

  @Override
  public List<Imperfections.NodalShape> bucklingModes(AnalysisDefinition variant) {
    return quietly(variant, Run::bucklingModes);
  }
}
