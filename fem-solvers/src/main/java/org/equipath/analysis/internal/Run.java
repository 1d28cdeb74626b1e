package org.equipath.analysis.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.equipath.analysis.internal.studies.Peak;
import org.equipath.analysis.internal.studies.Variation;
import org.equipath.analysis.internal.studies.WorstImperfection;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.path.Outcome;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.State;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/** Takes an analysis through its steps, and hands each to its procedure. */
final class Run {

  private final AnalysisDefinition analysis;
  private final RunOptions options;
  private final Loading loading;
  private final Imperfections imperfections;
  private final List<Stage> firstStages;
  private final Model first;
  private final Recorder recorder;
  private int stagesBegun;
  private final @Nullable TrialRuns trials;
  private final int main;
  private final Peak.Watch peak;

  /** Those of the latest buckling step. */
  List<ModeShape> lastModes = List.of();

  Run(
      AnalysisDefinition analysis,
      RunOptions options,
      List<AnalysisListener> given,
      Warnings warnings,
      @Nullable TrialRuns trials) {
    this.trials = trials;
    this.analysis = analysis;
    this.options = options;
    Summary summary = new Summary(analysis, options, warnings);
    TracerChoice.check(analysis, options);
    imperfections = new Imperfections(job -> job.lastShapes(options, trials));
    main = analysis.steps().indexOf(analysis.mainStep()) + 1;
    if (options.imperfection != null) {
      imperfections.replace(analysis.mainStep(), options.imperfection);
    }
    peak = new Peak.Watch(main, Objects.requireNonNullElse(options.untilCritical, 1), summary);
    List<AnalysisListener> listeners =
        trials == null ? given : Stream.concat(given.stream(), Stream.of(peak)).toList();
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

  /** Runs an analysis, with the studies that its options ask for. */
  static AnalysisResult withStudies(
      AnalysisDefinition analysis,
      RunOptions options,
      List<AnalysisListener> listeners,
      Warnings warnings) {
    TrialRuns trials = new TrialRuns(options);
    if (options.worstAmplitude == null) {
      return new Run(analysis, options, listeners, warnings, options.varied == null ? null : trials)
          .steps();
    }
    long began = System.nanoTime();
    TracerChoice.check(analysis, options);
    WorstImperfection worst = new WorstImperfection(analysis, options, trials);
    worst.search(options.worstAmplitude);
    Run run =
        new Run(
            analysis,
            options.changed(o -> o.imperfection = worst.amplitudes),
            listeners,
            warnings,
            trials);
    run.summary().worst = worst;
    run.summary().began = began;
    return run.steps();
  }

  Summary summary() {
    return recorder.summary();
  }

  Optional<Peak> peak() {
    steps();
    return peak.found();
  }

  List<ModeShape> bucklingModes() {
    solveUpTo(main - 1);
    return lastModes;
  }

  Optional<Model> mainModel() {
    if (!solveUpTo(main - 1)) {
      throw new InvalidModelException("an earlier step ends early: " + summary().explanation());
    }
    boolean isWhole =
        (main == 1 ? firstStages : loading.begin(analysis.mainStep())).equals(List.of(Stage.WHOLE));
    return isWhole
        ? Optional.of(main == 1 ? first : loading.model(analysis.mainStep(), Stage.WHOLE))
        : Optional.empty();
  }

  private boolean solveUpTo(int last) {
    int number = 1;
    while (number <= last && solve(number)) {
      number++;
    }
    return number > last;
  }

  private void finishStudies(TrialRuns runs) {
    Summary summary = summary();
    WorstImperfection worst = summary.worst;
    if (options.varied != null && !summary.isInterrupted()) {
      Variation variation = new Variation(options.varied);
      summary.variation = variation;
      variation.trace(analysis, options, runs, peak.found(), recorder);
      if (options.stopRequest.getAsBoolean()) {
        summary.interrupt();
      } else if (variation.rows.isEmpty()) {
        summary.fallShort("and no value gives a critical point");
      }
    }
    if (worst != null) {
      recorder.shape(
          0, 0, summary.solution(), Optional.of(worst.shapeOn(summary.solution().model())));
    }
    summary.addEffort(runs.effort());
  }

  AnalysisResult steps() {
    try (recorder) {
      try {
        if (options.resume) {
          recorder.checkpoints().resume();
        }
        solveUpTo(analysis.steps().size());
        if (trials != null
            && !options.isTrial
            && (options.varied != null || summary().worst != null)) {
          finishStudies(trials);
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
          recorder.checkpoints().finishedBefore(stagesBegun).or(() -> solve(current));
      if (states.isEmpty()) {
        return false;
      }
      handOn(current, states.get());
    }
    return true;
  }

  private Optional<List<State>> solve(CurrentStep current) {
    if (trials == null || !current.step().isBuckling() || current.number() > 1) {
      return procedure(current).solve(current);
    }
    // The run itself must record the step, and only leaves its modes for the trials.
    Optional<List<State>> own =
        options.isTrial ? Optional.empty() : procedure(current).solve(current);
    Optional<List<State>> known =
        trials.modes(
            current.model(),
            current.step().bucklingModes,
            () -> own.or(() -> procedure(current).solve(current)));
    summary().end(Outcome.END_REACHED, summary().explanation(), true);
    return own.or(() -> known);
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
      lastModes = states.stream().map(mode -> model.mode(mode.unknowns())).toList();
      imperfections.addModes(current.number(), lastModes);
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
    Warnings.notice(
        "{}: this step changes no load, so there is nothing to solve.", current.step().place);
    current
        .recorder()
        .monitors()
        .defaultTo(current.model(), new double[current.model().sparsity().size()]);
    return Optional.of(List.of(current.model().start()));
  }
}
