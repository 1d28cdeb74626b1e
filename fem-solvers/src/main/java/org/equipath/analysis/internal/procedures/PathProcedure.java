package org.equipath.analysis.internal.procedures;

import java.util.List;
import java.util.Optional;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.steps.Stage;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.studies.Branches;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.Tracing;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.State;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Traces the path of a static step to its end. */
public final class PathProcedure implements Procedure {

  @Override
  public Optional<List<State>> solve(CurrentStep current) {
    Model model = current.model();
    Recorder recorder = current.recorder();
    Summary summary = recorder.summary();
    TracerChoice choice = new TracerChoice(current);
    Settings settings = Settings.of(choice.tracer());
    Branches branches = current.isMain() ? summary.branches : null;
    if (branches != null && !current.stage().equals(Stage.WHOLE)) {
      throw new InvalidModelException(
          current.step().place
              + ": --branches needs loads that grow in proportion, without an amplitude");
    }
    Settings watched = branches == null ? settings : branches.watching(settings);
    try (Tracing path =
        StepDefinition.at(current.step().place, () -> Tracing.start(model, watched))) {
      recorder.monitors().defaultTo(model, path.firstResponse());
      if (recorder.checkpoints().restore(current.stageNumber(), path)) {
        summary.setSolution(model.solution(path.state()));
      }
      boolean stopped = follow(current, choice, path, new FirstYield(current, settings.solver));
      recorder.checkpoints().save(path);
      if (!stopped && branches != null) {
        stopped = branches.trace(current, settings, () -> recorder.checkpoints().save(path));
      }
      if (!stopped && !current.step().largeDisplacements && current.stage().to() == 1) {
        LinearLimits.check(current, path);
      }
      summary.addEffort(path.effort());
      if (stopped) {
        summary.interrupt();
        return Optional.empty();
      }
      boolean isOnTheWay =
          current.stage().to() < 1
              && path.state().loadFactor() == current.stage().to()
              && !choice.endsWithStage();
      if (isOnTheWay) {
        return Optional.of(List.of(path.state()));
      }
      String where =
          current.analysis().steps().size() > 1 ? "in step " + current.number() + ", " : "";
      summary.end(path.outcome(), where + path.explanation(), choice.isAsAsked(path.outcome()));
      remarkOnCriticalPoints(current, settings, choice.branch());
      if (current.isMain() || !summary.isDoneAsAsked()) {
        remarkOnStability(current);
      }
      boolean goesOn =
          summary.isDoneAsAsked()
              && current.stage().to() == 1
              && (path.outcome() == Outcome.END_REACHED
                  || current.step().kind == StepDefinition.Kind.RIKS);
      return goesOn ? Optional.of(List.of(path.state())) : Optional.empty();
    }
  }

  /** Records the points of a path, and returns whether it was asked to stop before their end. */
  private static boolean follow(
      CurrentStep current, TracerChoice choice, Tracing path, FirstYield yielding) {
    while (!(path.isBetweenSteps() && current.options().stopRequest.getAsBoolean())) {
      if (!path.hasNext()) {
        return false;
      }
      PathPoint point = path.next();
      // A later stage starts on the last point of the one before.
      if (point.index() > 0 || current.stage().from() == 0) {
        Solution reached = current.model().solution(point.state());
        if (!current.options().isTrial) {
          yielding.watch(reached);
        }
        current
            .recorder()
            .add(
                current.number(),
                current.stage().timeAt(point.loadFactor()),
                reached,
                point,
                choice.progress(point));
      }
      // A linear step has nothing to save before it has moved, and is saved at its end.
      if (current.step().largeDisplacements || (point.index() > 0 && !path.hasEnded())) {
        current.recorder().checkpoints().saveIfDue(path);
      }
    }
    return !path.hasEnded();
  }

  private static void remarkOnStability(CurrentStep current) {
    Summary summary = current.recorder().summary();
    int modes = summary.unstableModes();
    if (modes > 0) {
      summary.remark("on an unstable state");
      Warnings.warn(
          "{}: the last state has {}, so a real structure would not stay in it. --method stable"
              + " shows what it would do.",
          current.step().place,
          modes == 1 ? "an unstable mode" : modes + " unstable modes");
    }
  }

  private static void remarkOnCriticalPoints(CurrentStep current, Settings settings, int branch) {
    StepDefinition step = current.step();
    List<Double> limits = current.criticalLoads(CriticalPoint.Kind.LIMIT);
    List<Double> bifurcations = current.criticalLoads(CriticalPoint.Kind.BIFURCATION);
    if (step.kind == StepDefinition.Kind.STATIC && !limits.isEmpty()) {
      Warnings.warn(
          "{}: the step passed a limit point at load factor {}. Under this load the structure snaps"
              + " there.",
          step.place,
          limits.get(0));
    }
    // On a stable state the step has kept to the right branch, as when a buckled column is
    // unloaded.
    if (step.kind == StepDefinition.Kind.STATIC
        && current.recorder().summary().unstableModes() > 0
        && !bifurcations.isEmpty()
        && branch == 0
        && settings.stability != Settings.Stability.KEPT) {
      Warnings.warn(
          "{}: the step passed a bifurcation at load factor {}. --branch 1 takes the other branch"
              + " there.",
          step.place,
          bifurcations.get(0));
    }
    if (bifurcations.size() < Math.abs(branch)) {
      current
          .recorder()
          .summary()
          .fallShort("before bifurcation " + Math.abs(branch) + " of --branch was found");
    }
  }
}
