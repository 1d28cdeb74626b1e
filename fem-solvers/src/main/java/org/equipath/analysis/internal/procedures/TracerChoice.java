package org.equipath.analysis.internal.procedures;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.results.Monitors;
import org.equipath.analysis.internal.steps.Stage;
import org.equipath.analysis.internal.steps.StaticTask;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.Dof;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.PathTracer;
import org.equipath.path.internal.Tracing;
import org.equipath.path.internal.presets.Presets;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Gauge;

/**
 * Chooses the tracer of a static step. The options come first, then the settings of a user's
 * tracer, then what the step itself says.
 */
final class TracerChoice {
  /** Ends the search of a study for a critical point, on a path that has no end of its own. */
  private static final int MOST_INCREMENTS_TO_PEAK = 1000;

  private final CurrentStep current;
  private final RunOptions options;
  private final StaticTask step;

  /** The named method or the user's tracer, before the options and the step have a say. */
  private final PathTracer base;

  /** Whether the options or the user's tracer replace the step's own end. */
  private final boolean hasGivenEnd;

  /** Whether the step is to end at the critical point that a study follows. */
  private final boolean seeksPeak;

  TracerChoice(CurrentStep current, StaticTask step) {
    this.current = current;
    options = current.options();
    this.step = step;
    PathTracer chosen =
        options.get(Option.TRACER).map(own -> own.apply(current.model())).orElseGet(this::preset);
    base = current.isMain() ? chosen : Settings.change(chosen, Settings::withoutEnds);
    seeksPeak = current.isMain() && (options.is(Option.TRIAL) || options.has(Option.VARIED));
    // A study keeps the step's own end, since a path may have no critical point.
    hasGivenEnd =
        current.isMain()
            && ((seeksPeak
                    ? options.has(Option.UNTIL_LOAD) || options.has(Option.UNTIL_DOF)
                    : options.hasEnd())
                || Settings.of(base).ends().hasEnd());
  }

  /** Refuses values of the options that no tracer takes. */
  static void checkValues(RunOptions options) {
    withMainOptions(withCommonOptions(PathTracer.auto(), options), options, Stage.WHOLE, 0, 0);
  }

  PathTracer tracer() {
    PathTracer tracer =
        withCommonOptions(
            isLinear() ? Settings.change(base, Presets::linear) : withIncrements(), options);
    Stage stage = current.stage();
    if (!hasGivenEnd || stage.to() < 1) {
      tracer = withOwnEnds(tracer);
    }
    if (seeksPeak) {
      boolean ends =
          step.hasEnd() || hasGivenEnd || Settings.of(tracer).ends().maxSteps().isPresent();
      tracer = ends ? tracer : tracer.withMaxSteps(MOST_INCREMENTS_TO_PEAK);
      tracer = tracer.untilCriticalPoint(options.get(Option.UNTIL_CRITICAL).orElse(1));
    }
    tracer =
        tracer.withPointsAtLoads(
            step.timePoints().stream()
                .filter(time -> time > stage.from() && time < stage.to())
                .mapToDouble(stage::loadFactorAt)
                .toArray());
    return current.isMain()
        ? until(
            withMainOptions(
                tracer,
                options,
                stage,
                current.criticalLoads(CriticalPoint.Kind.values()).size(),
                current.criticalLoads(CriticalPoint.Kind.BIFURCATION).size()),
            current.recorder().monitors().givenEnd())
        : tracer;
  }

  /** Returns whether the options end the analysis just where this stage ends. */
  boolean endsWithStage() {
    return current.isMain()
        && options.get(Option.UNTIL_LOAD).equals(Optional.of(current.stage().to()));
  }

  int branch() {
    return options
        .get(Option.BRANCH)
        .filter(given -> current.isMain())
        .orElse(Settings.of(base).branch());
  }

  /** Returns whether an outcome is the end that was asked for. */
  boolean isAsAsked(Outcome outcome) {
    return switch (outcome) {
      case END_REACHED, DEFAULT_END -> true;
      case STEP_LIMIT -> !hasGivenEnd && (hasGivenCap() || !step.hasEnd());
      case CLOSED_LOOP -> !hasGivenEnd && step.is(StaticTask.Flag.RIKS);
      case NO_CONVERGENCE, UNBOUNDED -> false;
    };
  }

  /** Returns the share of the way to the nearest end of load or displacement. */
  OptionalDouble progress(PathPoint point) {
    OptionalDouble load =
        hasGivenEnd
            ? options.get(Option.UNTIL_LOAD).stream().mapToDouble(end -> end).findAny()
            : step.finalLoad();
    Optional<StepDefinition.DisplacementEnd> motion =
        hasGivenEnd ? current.recorder().monitors().givenEnd() : step.finalDisplacement();
    return DoubleStream.concat(
            load.stream().map(end -> point.loadFactor() / end),
            motion.stream().mapToDouble(end -> gauge(end.dof()).read(point.state()) / end.value()))
        .filter(Double::isFinite)
        .max();
  }

  private PathTracer preset() {
    if (step.is(StaticTask.Flag.ONLY_TIGHTENS)
        && !options.has(Option.METHOD)
        && !options.has(Option.CONTROL)
        && !current.isMain()) {
      // The force in a bolt is not a dead load, since the nut fixes its length as it goes. Under a
      // dead load the bolt would add no stiffness, so the critical points of this path are not
      // real: a spoked wheel would seem to collapse as it is tightened. Load control ignores them.
      return PathTracer.loadControl().withFirstIncrement(step.firstIncrement().orElse(1));
    }
    return switch (options.method(current.analysis())) {
      case AUTO ->
          step.is(StaticTask.Flag.STABILIZED) && !options.has(Option.METHOD)
              ? PathTracer.stable()
              : PathTracer.auto();
      case STABLE -> PathTracer.stable();
      case KADAPA -> PathTracer.kadapa();
      case CRISFIELD -> PathTracer.crisfield();
      case RIKS -> PathTracer.riks();
      case LOAD -> PathTracer.loadControl();
      case DISPLACEMENT ->
          current.isMain() ? PathTracer.displacementControl(gauge(control())) : PathTracer.auto();
    };
  }

  /** Where nothing names or loads a DOF, the one that moves most takes control. */
  private Dof control() {
    Monitors monitors = current.recorder().monitors();
    if (!monitors.areChosen()) {
      Settings probe = Settings.of(withCommonOptions(PathTracer.loadControl(), options));
      try (Tracing path =
          StepDefinition.at(current.step().place(), () -> Tracing.start(current.model(), probe))) {
        monitors.defaultTo(current.model(), path.firstResponse());
      }
    }
    return monitors.control();
  }

  private boolean isLinear() {
    return Settings.of(base).choosesItsPoints()
        && !step.is(StaticTask.Flag.RIKS)
        && !step.needsLargeDisplacements()
        && current.analysis().structure().hasLinearMaterials()
        && !hasGivenEnd;
  }

  private PathTracer withIncrements() {
    // Under displacement control the option moves the control DOF, which only the main step has.
    boolean isGiven =
        options.has(Option.FIRST_INCREMENT)
            && (current.isMain() || options.method(current.analysis()) != Method.DISPLACEMENT);
    return Settings.change(
        isGiven ? base.withFirstIncrement(options.get(Option.FIRST_INCREMENT).orElseThrow()) : base,
        s -> s.withSuggestedIncrements(step.firstIncrement(), step.largestIncrement()));
  }

  private static PathTracer withCommonOptions(PathTracer start, RunOptions options) {
    PathTracer tracer = options.get(Option.SOLVER).map(start::withLinearSolver).orElse(start);
    tracer = options.get(Option.PSI).map(tracer::withPsi).orElse(tracer);
    tracer = options.get(Option.REUSE).map(tracer::withTangentReuse).orElse(tracer);
    return options.get(Option.MAX_INCREMENTS).map(tracer::withMaxSteps).orElse(tracer);
  }

  /**
   * Takes how many critical points, and bifurcations among them, the earlier stages of the step
   * had.
   */
  private static PathTracer withMainOptions(
      PathTracer start, RunOptions options, Stage stage, int critical, int bifurcations) {
    boolean isLater = stage.from() > 0;
    Optional<Double> load = options.get(Option.UNTIL_LOAD).map(stage::loadFactorAt);
    Optional<Integer> count =
        options.get(Option.UNTIL_CRITICAL).map(n -> isLater ? Math.max(1, n - critical) : n);
    Optional<Integer> branch =
        options
            .get(Option.BRANCH)
            .filter(n -> !isLater || bifurcations < Math.abs(n))
            .map(n -> isLater ? n - Integer.signum(n) * bifurcations : n);
    PathTracer tracer = load.map(start::untilLoad).orElse(start);
    tracer = count.map(tracer::untilCriticalPoint).orElse(tracer);
    tracer = branch.map(tracer::withBranch).orElse(tracer);
    double[] times = options.get(Option.AT_LOADS).orElse(new double[0]);
    return tracer.withPointsAtLoads(Arrays.stream(times).map(stage::loadFactorAt).toArray());
  }

  private boolean hasGivenCap() {
    return options.has(Option.MAX_INCREMENTS) || Settings.of(base).ends().maxSteps().isPresent();
  }

  private PathTracer withOwnEnds(PathTracer start) {
    if (!step.hasEnd()) {
      return step.incrementCount().isPresent() && !hasGivenCap()
          ? start.withMaxSteps(step.incrementCount().getAsInt())
          : start;
    }
    PathTracer tracer = until(start, step.finalDisplacement());
    if (step.is(StaticTask.Flag.RIKS) && step.incrementCount().isPresent() && !hasGivenCap()) {
      tracer = Settings.change(tracer, s -> s.untilCollapseAfter(step.incrementCount().getAsInt()));
    }
    boolean mustArrive = !step.is(StaticTask.Flag.RIKS);
    if (step.finalLoad().isPresent() && branch() == 0) {
      tracer = Settings.change(tracer, s -> s.divertingToLoad(mustArrive));
    }
    tracer = mustArrive ? tracer.withLoadRamp() : tracer;
    return step.finalLoad().isPresent()
        ? tracer.untilLoad(
            current.stage().to() < 1 ? current.stage().to() : step.finalLoad().getAsDouble())
        : tracer;
  }

  private PathTracer until(PathTracer tracer, Optional<StepDefinition.DisplacementEnd> end) {
    return end.map(at -> tracer.until(gauge(at.dof()), at.value())).orElse(tracer);
  }

  private Gauge gauge(Dof dof) {
    return current.model().gauge(dof.node(), dof.field());
  }
}
