package org.equipath.analysis.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.equipath.analysis.internal.studies.Peak;
import org.equipath.analysis.internal.studies.Trials;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.path.Effort;
import org.equipath.problem.Evaluation;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Runs the variants of one study. A buckling step whose model has not changed is solved once. */
final class TrialRuns implements Trials {
  private final RunOptions options;
  private final WorkCounters work = new WorkCounters();

  /** The modes of the latest buckling steps, by a fingerprint of their model. */
  private final Map<List<Object>, List<State>> knownModes = new LinkedHashMap<>();

  TrialRuns(RunOptions options) {
    this.options = options;
  }

  Effort effort() {
    return work.effort();
  }

  /** Returns the modes of a buckling step that has no preload, and solves it only if it is new. */
  Optional<List<State>> modes(Model model, int count, Supplier<Optional<List<State>>> solver) {
    Evaluation probe = new Evaluation(model);
    probe.reset(false);
    model.evaluate(
        model.start(),
        Vectors.scaled(1e-7 * model.lengthScale(), Vectors.random(model.sparsity().size(), 1)),
        1,
        probe);
    List<Object> key =
        List.of(count, Arrays.hashCode(probe.residual()), Vectors.norm(probe.residual()));
    if (!knownModes.containsKey(key)) {
      if (knownModes.size() > 2) {
        knownModes.remove(knownModes.keySet().iterator().next());
      }
      solver.get().ifPresent(modes -> knownModes.put(key, modes));
    }
    return Optional.ofNullable(knownModes.get(key));
  }

  @SuppressWarnings("try")
  private <T> T quietly(AnalysisDefinition variant, RunOptions given, Function<Run, T> action) {
    try (Warnings muted = Warnings.mute()) {
      Run run =
          new Run(
              variant,
              given.changed(
                  o -> {
                    o.resume = false;
                    o.branchDepth = null;
                    o.isTrial = true;
                  }),
              List.of(),
              muted,
              this);
      T result = action.apply(run);
      work.addWorkOf(run.summary().effort());
      return result;
    }
  }

  @Override
  public Optional<Peak> peak(AnalysisDefinition variant, RunOptions given) {
    return quietly(variant, given, Run::peak);
  }

  @Override
  public Optional<Model> mainModel(AnalysisDefinition variant) {
    return quietly(variant, options, Run::mainModel);
  }

  @Override
  public List<ModeShape> bucklingModes(AnalysisDefinition variant) {
    return quietly(variant, options, Run::bucklingModes);
  }
}
