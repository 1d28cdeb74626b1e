package org.equipath.analysis.internal;

import java.util.List;
import java.util.Optional;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.procedures.BucklingProcedure;
import org.equipath.analysis.internal.procedures.CurrentStep;
import org.equipath.analysis.internal.procedures.PathProcedure;
import org.equipath.analysis.internal.procedures.Procedure;
import org.equipath.analysis.internal.procedures.TracerChoice;
import org.equipath.analysis.internal.results.Checkpoints;
import org.equipath.analysis.internal.results.Monitors;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.steps.Loading;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.Model;
import org.equipath.path.internal.Warnings;
import org.equipath.problem.State;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes an analysis through its steps, and hands each to its procedure. */
final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  private final AnalysisDefinition analysis;
  private final RunOptions options;
  private final Loading loading;
  private final Model first;
  private final Recorder recorder;

  Run(
      AnalysisDefinition analysis,
      RunOptions options,
      List<AnalysisListener> listeners,
      Warnings warnings) {
    this.analysis = analysis;
    this.options = options;
    Summary summary = new Summary(analysis.title(), warnings);
    TracerChoice.check(analysis, options);
    loading = new Loading(analysis.structure());
    first = loading.begin(analysis.steps().get(0));
    Monitors monitors = new Monitors(analysis, options, first);
    recorder =
        new Recorder(
            summary,
            monitors,
            listeners,
            new Checkpoints(analysis, options, listeners, monitors, summary));
  }

  AnalysisResult steps() {
    try (recorder) {
      try {
        if (options.resume) {
          recorder.checkpoints().resume();
        }
        int number = 1;
        while (number <= analysis.steps().size() && solve(number)) {
          number++;
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        recorder.summary().fail(String.valueOf(e.getMessage()));
        throw e;
      }
    }
    return recorder.summary();
  }

  /** Returns whether the next step may follow. */
  private boolean solve(int number) {
    StepDefinition step = analysis.steps().get(number - 1);
    Model model = number == 1 ? first : loading.begin(step);
    CurrentStep current = new CurrentStep(analysis, options, number, model, recorder);
    Optional<List<State>> states =
        recorder.checkpoints().finishedBefore(number).or(() -> procedure(current).solve(current));
    states.ifPresent(found -> handOn(step, model, found));
    return states.isPresent();
  }

  private Procedure procedure(CurrentStep current) {
    if (current.step().isBuckling()) {
      return new BucklingProcedure();
    }
    return isIdle(current) ? Run::skip : new PathProcedure();
  }

  private void handOn(StepDefinition step, Model model, List<State> states) {
    recorder.checkpoints().finish(states);
    if (step.isBuckling()) {
      loading.finishBuckling(states.stream().map(mode -> model.mode(mode.unknowns())).toList());
    } else {
      loading.finishStatic(model.solution(states.get(0)));
    }
  }

  /** A step that changes nothing is skipped, unless the whole analysis would then have no point. */
  private boolean isIdle(CurrentStep current) {
    return !loading.changesAnything()
        && current.step().kind == StepDefinition.Kind.STATIC
        && current.step().imperfections.isEmpty()
        && !(current.isMain() && options.hasEnd())
        && (recorder.summary().points() > 0 || current.number() < analysis.steps().size());
  }

  private static Optional<List<State>> skip(CurrentStep current) {
    LOG.info("{}: this step changes no load, so there is nothing to solve.", current.step().place);
    current
        .recorder()
        .monitors()
        .defaultTo(current.model(), new double[current.model().sparsity().size()]);
    return Optional.of(List.of(current.model().start()));
  }
}
