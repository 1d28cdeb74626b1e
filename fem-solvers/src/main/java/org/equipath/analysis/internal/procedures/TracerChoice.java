package org.equipath.analysis.internal.procedures;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.analysis.internal.results.Monitors;
import org.equipath.analysis.internal.steps.Stage;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.Dof;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.PathTracer;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.Tracing;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;

/**
 * Chooses the tracer of a static step. The options come first, then the settings of a user's
 * tracer, then what the step itself says.
 */
public final class TracerChoice {
  private final CurrentStep current;
  private final RunOptions options;
  private final StepDefinition step;

  /** The named method or the user's tracer, before the options and the step have a say. */
  private final Settings base;

  /** Whether the options or the user's tracer replace the step's own end. */
  private final boolean hasGivenEnd;

  private final boolean seeksPeak;

  TracerChoice(CurrentStep current) {
    this.current = current;
    options = current.options();
    step = current.step();
    Settings chosen =
        Settings.of(options.tracer == null ? preset() : options.tracer.apply(current.model()));
    base = current.isMain() ? chosen : chosen.withoutEnds();
    seeksPeak = current.isMain() && (options.isTrial || options.varied != null);
    // A study keeps the step's own end, since a path may have no critical point.
    hasGivenEnd =
        current.isMain()
            && ((seeksPeak
                    ? options.untilLoad != null || options.untilDof != null
                    : options.hasEnd())
                || base.hasEnd());
  }

  /** Refuses, before any step is solved, options that are wrong or would have no effect. */
  public static void check(AnalysisDefinition analysis, RunOptions options) {
    Method method = options.method(analysis);
    if (options.shapeInterval != null && options.shapeInterval < 0) {
      throw new InvalidModelException("--shapes must be 0 or more");
    }
    if (options.psi != null
        && options.tracer == null
        && !List.of(Method.KADAPA, Method.CRISFIELD, Method.RIKS).contains(method)) {
      throw new InvalidModelException(
          "--psi belongs to --method kadapa, crisfield or riks, not to " + method);
    }
    if (options.control != null && (options.tracer != null || method != Method.DISPLACEMENT)) {
      throw new InvalidModelException(
          "--control belongs to --method displacement, not to "
              + (options.tracer == null ? method : "a tracer of your own"));
    }
    if (options.mostBranches != null && (options.branchDepth == null || options.mostBranches < 1)) {
      throw new InvalidModelException(
          "--max-branches must be 1 or more, and belongs to --branches");
    }
    if (options.worstAmplitude != null
        && (options.varied != null
            || !(options.worstAmplitude > 0 && Double.isFinite(options.worstAmplitude)))) {
      throw new InvalidModelException(
          "--worst-imperfection takes a positive amplitude, and does not go with --vary");
    }
    if ((options.branchDepth != null || options.varied != null || options.worstAmplitude != null)
        && (analysis.mainStep().isBuckling() || !analysis.mainStep().largeDisplacements)) {
      throw new InvalidModelException(
          "--branches, --vary and --worst-imperfection need a *STATIC step with NLGEOM");
    }
    if (analysis.mainStep().isBuckling()
        && (options.hasEnd() || options.branch != null || options.atLoads.length > 0)) {
      throw new InvalidModelException(
          "there is no *STATIC step for --until, --at-load or --branch to act on");
    }
    if (options.tracer != null && options.hasFixedGauges && analysis.steps().size() > 1) {
      throw new InvalidModelException(
          "the tracer has a gauge, but each step numbers its unknowns anew. Use withTracer(model ->"
              + " ...), and take the gauge from that model");
    }
    withMainOptions(withCommonOptions(PathTracer.auto(), options), options, Stage.WHOLE, 0, 0);
  }

  PathTracer tracer() {
    PathTracer tracer = withCommonOptions(isLinear() ? oneSolve() : withIncrements(), options);
    Stage stage = current.stage();
    if (!hasGivenEnd || stage.to() < 1) {
      tracer = withOwnEnds(tracer);
    }
    if (seeksPeak) {
      tracer =
          (step.hasEnd() || hasGivenEnd || Settings.of(tracer).maxSteps.isPresent()
                  ? tracer
                  : tracer.withMaxSteps(1000))
              .untilCriticalPoint(Objects.requireNonNullElse(options.untilCritical, 1));
    }
    tracer =
        tracer.withPointsAtLoads(
            step.timePoints.stream()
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
    return current.isMain() && Objects.equals(options.untilLoad, current.stage().to());
  }

  int branch() {
    return current.isMain() && options.branch != null ? options.branch : base.branch;
  }

  /** Returns whether an outcome is the end that was asked for. */
  boolean isAsAsked(Outcome outcome) {
    return switch (outcome) {
      case END_REACHED, DEFAULT_END -> true;
      case STEP_LIMIT -> !hasGivenEnd && (hasGivenCap() || !step.hasEnd());
      case CLOSED_LOOP -> !hasGivenEnd && step.kind == StepDefinition.Kind.RIKS;
      case NO_CONVERGENCE, UNBOUNDED -> false;
    };
  }

  /** Returns the share of the way to the nearest end of load or displacement. */
  OptionalDouble progress(PathPoint point) {
    OptionalDouble load =
        hasGivenEnd
            ? Stream.ofNullable(options.untilLoad).mapToDouble(end -> end).findAny()
            : step.finalLoad;
    Optional<StepDefinition.DisplacementEnd> motion =
        hasGivenEnd ? current.recorder().monitors().givenEnd() : step.finalDisplacement;
    return DoubleStream.concat(
            load.stream().map(end -> point.loadFactor() / end),
            motion.stream().mapToDouble(end -> gauge(end.dof()).read(point.state()) / end.value()))
        .filter(Double::isFinite)
        .max();
  }

  private PathTracer preset() {
    if (step.onlyTightens
        && options.method == null
        && options.control == null
        && !current.isMain()) {
      // A nut holds a length. Were its force a dead load, the bolt would add no stiffness, and a
      // wheel would collapse as it is tightened.
      return PathTracer.loadControl().withFirstIncrement(step.firstIncrement.orElse(1));
    }
    return switch (options.method(current.analysis())) {
      case AUTO ->
          step.isStabilized && options.method == null ? PathTracer.stable() : PathTracer.auto();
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
          StepDefinition.at(step.place, () -> Tracing.start(current.model(), probe))) {
        monitors.defaultTo(current.model(), path.firstResponse());
      }
    }
    return monitors.control();
  }

  private boolean isLinear() {
    return base.measure == Settings.Measure.RELATIVE
        && step.kind == StepDefinition.Kind.STATIC
        && !step.largeDisplacements
        && current.analysis().structure().hasLinearMaterials()
        && !hasGivenEnd;
  }

  private PathTracer oneSolve() {
    return Settings.of(PathTracer.loadControl().withFirstIncrement(1).withLinearSolver(base.solver))
        .changed(
            s -> {
              s.listeners = base.listeners;
              s.isLinear = true;
              s.targets = base.targets;
            })
        .tracer();
  }

  /** The step's increments are of the load, so they say nothing under displacement control. */
  private PathTracer withIncrements() {
    PathTracer tracer = base.tracer();
    boolean controlled = base.measure == Settings.Measure.CONTROL;
    boolean byLoad = !controlled || base.control.equals(Gauge.LOAD_FACTOR);
    boolean given = base.firstIncrement.isPresent();
    if (options.firstIncrement != null
        && (current.isMain() || options.method(current.analysis()) != Method.DISPLACEMENT)) {
      tracer = tracer.withFirstIncrement(options.firstIncrement);
      given = true;
    } else if (!given && byLoad && step.firstIncrement.isPresent()) {
      tracer = tracer.withFirstIncrement(step.firstIncrement.getAsDouble());
    }
    boolean capped = base.measure == Settings.Measure.RELATIVE || (controlled && byLoad && !given);
    return capped && step.largestIncrement.isPresent() && Double.isInfinite(base.maxLoadIncrement)
        ? tracer.withMaxLoadIncrement(step.largestIncrement.getAsDouble())
        : tracer;
  }

  private static PathTracer withCommonOptions(PathTracer start, RunOptions options) {
    PathTracer tracer = options.solver == null ? start : start.withLinearSolver(options.solver);
    tracer = options.psi == null ? tracer : tracer.withPsi(options.psi);
    tracer = options.reuse == null ? tracer : tracer.withTangentReuse(options.reuse);
    return options.maxIncrements == null ? tracer : tracer.withMaxSteps(options.maxIncrements);
  }

  /**
   * Takes how many critical points, and bifurcations among them, the earlier stages of the step
   * had.
   */
  private static PathTracer withMainOptions(
      PathTracer start, RunOptions options, Stage stage, int critical, int bifurcations) {
    boolean isLater = stage.from() > 0;
    PathTracer tracer =
        options.untilLoad == null ? start : start.untilLoad(stage.loadFactorAt(options.untilLoad));
    tracer =
        options.untilCritical == null
            ? tracer
            : tracer.untilCriticalPoint(
                isLater ? Math.max(1, options.untilCritical - critical) : options.untilCritical);
    if (options.branch != null && !(isLater && bifurcations >= Math.abs(options.branch))) {
      tracer =
          tracer.withBranch(
              options.branch - (isLater ? Integer.signum(options.branch) * bifurcations : 0));
    }
    return tracer.withPointsAtLoads(
        Arrays.stream(options.atLoads).map(stage::loadFactorAt).toArray());
  }

  private boolean hasGivenCap() {
    return options.maxIncrements != null || base.maxSteps.isPresent();
  }

  private PathTracer withOwnEnds(PathTracer start) {
    if (!step.hasEnd()) {
      return step.incrementCount.isPresent() && !hasGivenCap()
          ? start.withMaxSteps(step.incrementCount.getAsInt())
          : start;
    }
    PathTracer tracer = until(start, step.finalDisplacement);
    if (step.kind == StepDefinition.Kind.RIKS
        && step.incrementCount.isPresent()
        && !hasGivenCap()) {
      tracer =
          Settings.of(tracer)
              .changed(s -> s.incrementsToCollapse = step.incrementCount.getAsInt())
              .tracer();
    }
    boolean branches = base.branch != 0 || (current.isMain() && options.branch != null);
    boolean mayDivert =
        base.isGuarded()
            && !branches
            && !isLinear()
            && base.stability == Settings.Stability.IGNORED;
    if (step.kind == StepDefinition.Kind.STATIC) {
      tracer = tracer.withLoadRamp();
      if (mayDivert) {
        tracer =
            Settings.of(tracer)
                .changed(s -> s.stability = Settings.Stability.KEPT_IF_LOST)
                .tracer();
      }
    } else if (mayDivert && step.finalLoad.isPresent() && base.ramp == Settings.Ramp.NEVER) {
      tracer = Settings.of(tracer).changed(s -> s.ramp = Settings.Ramp.FROM_STABLE_STATES).tracer();
    }
    return step.finalLoad.isPresent()
        ? tracer.untilLoad(
            current.stage().to() < 1 ? current.stage().to() : step.finalLoad.getAsDouble())
        : tracer;
  }

  private PathTracer until(PathTracer tracer, Optional<StepDefinition.DisplacementEnd> end) {
    return end.map(at -> tracer.until(gauge(at.dof()), at.value())).orElse(tracer);
  }

  private Gauge gauge(Dof dof) {
    return current.model().gauge(dof.node(), dof.field());
  }
}
