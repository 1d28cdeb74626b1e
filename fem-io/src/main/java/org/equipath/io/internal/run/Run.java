package org.equipath.io.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.equipath.buckling.LinearBuckling;
import org.equipath.io.internal.analysis.Analysis;
import org.equipath.io.internal.analysis.AnalysisStep;
import org.equipath.io.internal.analysis.Loading;
import org.equipath.io.internal.deck.DeckReader;
import org.equipath.io.internal.results.Summary;
import org.equipath.io.internal.script.ScriptReader;
import org.equipath.io.internal.text.Place;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.PathTracer;
import org.equipath.path.internal.Tracing;
import org.equipath.problem.State;
import org.equipath.problem.internal.NumberText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the steps of an input file. No result file is touched before the first step can start. */
public final class Run {
  /** Is told of each point. The share is how much of the way to the end it has come. */
  public interface Listener {
    void reached(int step, PathPoint point, OptionalDouble share);
  }

  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  private final long began = System.nanoTime();
  private final Summary summary = new Summary();
  private final RunOptions options;

  private final Analysis analysis;
  private final Loading loading;
  private final AnalysisStep mainStep;
  private final Model first;
  private final Monitors monitors;
  private final Recorder recorder;

  private Run(Path input, RunOptions options, Path directory) {
    this.options = options;

    analysis = read(input);
    StepTracer.check(analysis, options);
    loading = new Loading(analysis.structure());
    mainStep =
        analysis.steps().stream()
            .filter(step -> step.procedure != AnalysisStep.Procedure.BUCKLE)
            .reduce((earlier, later) -> later)
            .orElse(analysis.steps().get(0));
    first = loading.begin(analysis.steps().get(0));
    monitors = new Monitors(analysis, options, first, mainStep);
    recorder =
        new Recorder(
            directory, analysis, StepTracer.settings(analysis, options), monitors.monitors, summary);
  }

  private static Analysis read(Path input) {
    String name = input.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".msh")) {
      throw new Place(input, 0)
          .error(
              "a mesh has no loads. Write a deck that has *INCLUDE, INPUT=" + input.getFileName());
    }
    return name.endsWith(".txt") ? ScriptReader.read(input) : DeckReader.read(input);
  }

  /** Runs a deck or a file of the paper's scripts, and writes the results into a directory. */
  public static Summary of(Path input, RunOptions options, Path directory) throws IOException {
    Run run = new Run(input, options, directory);
    try (run.recorder) {
      run.steps();
    }
    return run.summary;
  }

  private void steps() throws IOException {
    try {
      if (options.resume) {
        recorder.resume();
      }
      for (int number = 1; number <= analysis.steps().size(); number++) {
        AnalysisStep step = analysis.steps().get(number - 1);
        if (!run(number, step, number == 1 ? first : loading.begin(step))) {
          return;
        }
      }
    } catch (RuntimeException | IOException e) {
      summary.end("failed", String.valueOf(e.getMessage()));
      throw e;
    } finally {
      summary.seconds = (System.nanoTime() - began) / 1e9;
    }
  }

  /** Returns whether the next step may follow. */
  private boolean run(int number, AnalysisStep step, Model model) throws IOException {
    Optional<List<State>> known = recorder.finishedBefore(number);
    if (known.isPresent()) {
      finish(step, model, known.get());
      return true;
    }
    return step.procedure == AnalysisStep.Procedure.BUCKLE
        ? buckle(number, step, model)
        : trace(number, step, model);
  }

  /** Hands a step's last state, or its modes, on to the later steps. */
  private void finish(AnalysisStep step, Model model, List<State> states) {
    recorder.finish(states);
    if (step.procedure == AnalysisStep.Procedure.BUCKLE) {
      loading.finishBuckling(states.stream().map(mode -> model.mode(mode.unknowns())).toList());
    } else {
      loading.finishStatic(model.solution(states.get(0)));
    }
  }

  private boolean buckle(int number, AnalysisStep step, Model model) throws IOException {
    LinearBuckling.Result result =
        step.place.blame(
            () ->
                LinearBuckling.lowest(step.bucklingModes)
                    .withLinearSolver(options.solver)
                    .solve(model));
    List<ModeShape> modes = result.modes().stream().map(mode -> model.mode(mode.shape())).toList();
    recorder.files().addBuckling(number, model.solution(result.base()), modes);
    finish(
        step,
        model,
        result.modes().stream()
            .map(mode -> new State(mode.shape(), mode.factor(), new double[0]))
            .toList());
    result.modes().forEach(mode -> summary.bucklingFactors.add(mode.factor()));
    summary.efforts.add(result.effort());
    if (modes.size() < step.bucklingModes) {
      LOG.warn(
          "{}: {} buckling modes were asked for, but {} with a positive factor were found.",
          step.place,
          step.bucklingModes,
          modes.size());
    }
    summary.end(
        Outcome.END_REACHED,
        modes.isEmpty()
            ? "the load does not make the structure buckle"
            : "the buckling modes were found",
        true);
    return true;
  }

  private boolean trace(int number, AnalysisStep step, Model model) throws IOException {
    if (isIdle(step)) {
      LOG.info("{}: this step changes no load, so there is nothing to solve.", step.place);
      finish(step, model, List.of(model.start()));
      return true;
    }
    StepTracer method = new StepTracer(analysis, options, monitors, step, step.equals(mainStep));
    PathTracer tracer = method.tracer(model);
    try (Tracing path = (Tracing) step.place.blame(() -> tracer.start(model))) {
      if (recorder.restore(number, path)) {
        recorder.files().setLast(model.solution(path.state()));
      }
      boolean stopped = follow(number, method, model, path);
      recorder.save(path, true);
      summary.efforts.add(path.effort());
      if (stopped) {
        summary.end("interrupted", "the run was interrupted; --resume carries it on");
        return false;
      }
      finish(step, model, List.of(path.state()));
      String where = analysis.steps().size() > 1 ? "in step " + number + ", " : "";
      summary.end(path.outcome(), where + path.explanation(), method.isAsAsked(path.outcome()));
      remarkOnCriticalPoints(number, step);
      return summary.doneAsAsked
          && (path.outcome() == Outcome.END_REACHED
              || step.procedure == AnalysisStep.Procedure.RIKS);
    }
  }

  /** Records the points of a path, and returns whether it was asked to stop before their end. */
  private boolean follow(int number, StepTracer method, Model model, Tracing path)
      throws IOException {
    while (!(options.stopRequested && path.isBetweenSteps()) && path.hasNext()) {
      PathPoint point = path.next();
      recorder.files().add(number, model, point);
      options.listener.reached(number, point, method.share(model, point));
      recorder.save(path, false);
    }
    return options.stopRequested && !path.hasEnded();
  }

  /** A step that changes nothing is harmless in a deck whose other steps do. */
  private boolean isIdle(AnalysisStep step) {
    boolean isLast = step.equals(analysis.steps().get(analysis.steps().size() - 1));
    return !loading.changesAnything()
        && step.procedure == AnalysisStep.Procedure.STATIC
        && step.imperfections.isEmpty()
        && !(step.equals(mainStep) && options.hasEnd())
        && (recorder.hasPoints() || !isLast);
  }

  private void remarkOnCriticalPoints(int number, AnalysisStep step) {
    Map<CriticalPoint.Kind, List<Summary.Finding>> found =
        summary.criticalPoints.stream()
            .filter(point -> point.step() == number)
            .collect(Collectors.groupingBy(Summary.Finding::kind));
    List<Summary.Finding> limits = found.getOrDefault(CriticalPoint.Kind.LIMIT, List.of());
    List<Summary.Finding> forks = found.getOrDefault(CriticalPoint.Kind.BIFURCATION, List.of());
    boolean branches = options.branch != null && step.equals(mainStep);
    if (step.procedure == AnalysisStep.Procedure.STATIC && !limits.isEmpty()) {
      LOG.warn(
          "{}: the step passed a limit point at load factor {}. Under this load the structure snaps"
              + " there.",
          step.place,
          NumberText.brief(limits.get(0).loadFactor()));
    }
    if (step.procedure == AnalysisStep.Procedure.STATIC && !forks.isEmpty() && !branches) {
      LOG.warn(
          "{}: the step passed a bifurcation at load factor {}. --branch 1 takes the other branch"
              + " there.",
          step.place,
          NumberText.brief(forks.get(0).loadFactor()));
    }
    if (options.branch != null && branches && forks.size() < Math.abs(options.branch)) {
      summary.doneAsAsked = false;
      summary.explanation +=
          ", before bifurcation " + Math.abs(options.branch) + " of --branch was found";
    }
  }
}
