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
import org.equipath.analysis.internal.steps.Imperfections;
import org.equipath.analysis.internal.steps.Loading;
import org.equipath.analysis.internal.steps.Stage;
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
  private final Imperfections imperfections;
  private final List<Stage> firstStages;
  private final Model first;
  private final Recorder recorder;
  private int stagesBegun;

  Run(
      AnalysisDefinition analysis,
      RunOptions options,
      List<AnalysisListener> listeners,
      Warnings warnings) {
    this.analysis = analysis;
    this.options = options;
    Summary summary = new Summary(analysis, options, warnings);
    TracerChoice.check(analysis, options);
    imperfections = new Imperfections(job -> job.lastShapes(options));
    loading = new Loading(analysis.structure(), imperfections);
    firstStages = loading.begin(analysis.steps().get(0));
    first = loading.model(analysis.steps().get(0), firstStages.get(0));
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
    for (Stage stage : number == 1 ? firstStages : loading.begin(step)) {
      Model model = stagesBegun++ == 0 ? first : loading.model(step, stage);
      CurrentStep current =
          new CurrentStep(analysis, options, number, stage, stagesBegun, model, recorder);
      Optional<List<State>> states =
          recorder
              .checkpoints()
              .finishedBefore(stagesBegun)
              .or(() -> procedure(current).solve(current));
      if (states.isEmpty()) {
        return false;
      }
      handOn(current, states.get());
    }
    return true;
  }

  private Procedure procedure(CurrentStep current) {
    if (current.step().isBuckling()) {
      return new BucklingProcedure(loading.bucklingBase(current.step(), current.model()));
    }
    return isIdle(current) ? Run::skip : new PathProcedure();
  }

  private void handOn(CurrentStep current, List<State> states) {
    Model model = current.model();
    recorder.checkpoints().finish(states);
    if (current.step().isBuckling()) {
      imperfections.addModes(
          current.number(), states.stream().map(mode -> model.mode(mode.unknowns())).toList());
    } else {
      loading.finishStatic(model.solution(states.get(0)));
    }
  }

  /** A step that changes nothing is skipped, unless the whole analysis would then have no point. */
  private boolean isIdle(CurrentStep current) {
    return !loading.changesAnything()
        && current.stage().equals(Stage.WHOLE)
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
