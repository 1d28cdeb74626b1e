package org.equipath.io.internal.run;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.equipath.io.InputException;
import org.equipath.io.internal.analysis.Analysis;
import org.equipath.io.internal.analysis.AnalysisStep;
import org.equipath.io.internal.analysis.Method;
import org.equipath.model.Model;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.PathTracer;

/** Chooses the tracer of a static step, from the deck and the options that override it. */
record StepTracer(
    Analysis analysis, RunOptions options, Monitors monitors, AnalysisStep step, boolean isMain) {
  /** Refuses options that would have no effect. */
  static void check(Analysis analysis, RunOptions options) {
    Method method = chosen(analysis, options);
    if (options.psi != null && !method.hasPsi()) {
      throw new InputException(
          "--psi belongs to --method kadapa, crisfield or riks, not to " + method);
    }
    if (options.control != null && method != Method.DISPLACEMENT) {
      throw new InputException("--control belongs to --method displacement, not to " + method);
    }
    boolean traces =
        analysis.steps().stream().anyMatch(step -> step.procedure != AnalysisStep.Procedure.BUCKLE);
    if (!traces && (options.hasEnd() || options.branch != null || !options.atLoads.isEmpty())) {
      throw new InputException(
          "the deck has no *STATIC step for --until, --at-load or --branch to act on");
    }
  }

  /** Returns, in words, the settings that a resumed run must share. */
  static String settings(Analysis analysis, RunOptions options) {
    return "method "
        + chosen(analysis, options)
        + (options.psi == null ? "" : ", psi " + options.psi)
        + (options.reuse == null ? "" : ", reuse " + options.reuse)
        + (options.control == null ? "" : ", control " + options.control);
  }

  /** Returns how much of the way to the step's end a point has come, if that can be told. */
  OptionalDouble share(Model model, PathPoint point) {
    boolean given = isMain && options.hasEnd();
    OptionalDouble load =
        given
            ? (options.untilLoad == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(options.untilLoad))
            : step.finalLoad;
    return DoubleStream.concat(
            load.stream().map(end -> point.loadFactor() / end),
            (given ? monitors.end : step.finalDisplacement)
                .stream()
                    .mapToDouble(
                        end ->
                            model.gauge(end.dof().node(), end.dof().field()).read(point.state())
                                / end.value()))
        .max();
  }

  private static Method chosen(Analysis analysis, RunOptions options) {
    if (options.method != null) {
      return options.method;
    }
    return options.control != null ? Method.DISPLACEMENT : analysis.defaultMethod();
  }

  PathTracer tracer(Model model) {
    Method method = chosen(analysis, options);
    if (method == Method.DISPLACEMENT && !isMain) {
      method = Method.AUTO;
    }
    boolean oneSolve = method == Method.AUTO && isLinear();
    PathTracer tracer =
        oneSolve
            ? PathTracer.loadControl().withFirstIncrement(1)
            : withIncrements(preset(method, model), method);
    tracer = tracer.withLinearSolver(options.solver);
    if (options.psi != null) {
      tracer = tracer.withPsi(options.psi);
    }
    if (options.reuse != null) {
      tracer = tracer.withTangentReuse(options.reuse);
    }
    tracer = isMain && options.hasEnd() ? withGivenEnds(tracer, model) : withOwnEnds(tracer, model);
    if (options.maxSteps != null) {
      tracer = tracer.withMaxSteps(options.maxSteps);
    }
    if (isMain && options.branch != null) {
      tracer = tracer.withBranch(options.branch);
    }
    return isMain
        ? tracer.withPointsAtLoads(
            options.atLoads.stream().mapToDouble(Double::doubleValue).toArray())
        : tracer;
  }

  /** Returns whether an outcome is the end that was asked for. */
  boolean isAsAsked(Outcome outcome) {
    boolean endGiven = isMain && options.hasEnd();
    return switch (outcome) {
      case END_REACHED, DEFAULT_END -> true;
      case STEP_LIMIT -> !endGiven && (options.maxSteps != null || !hasOwnEnd());
      case CLOSED_LOOP -> !endGiven && step.procedure == AnalysisStep.Procedure.RIKS;
      case NO_CONVERGENCE, UNBOUNDED -> false;
    };
  }

  private boolean isLinear() {
    return step.procedure == AnalysisStep.Procedure.STATIC
        && !step.largeDisplacements
        && analysis.structure().hasLinearMaterials()
        && !(isMain && options.hasEnd());
  }

  private PathTracer preset(Method method, Model model) {
    return switch (method) {
      case AUTO -> PathTracer.auto();
      case KADAPA -> PathTracer.kadapa();
      case CRISFIELD -> PathTracer.crisfield();
      case RIKS -> PathTracer.riks();
      case LOAD -> PathTracer.loadControl();
      case DISPLACEMENT ->
          PathTracer.displacementControl(
              model.gauge(monitors.control.node(), monitors.control.field()));
    };
  }

  /** The deck's increments are of the load, so they say nothing under displacement control. */
  private PathTracer withIncrements(PathTracer preset, Method method) {
    PathTracer tracer = preset;
    boolean overridden =
        options.firstIncrement != null
            && (isMain || chosen(analysis, options) != Method.DISPLACEMENT);
    if (options.firstIncrement != null && overridden) {
      tracer = tracer.withFirstIncrement(options.firstIncrement);
    } else if (step.firstIncrement.isPresent() && method != Method.DISPLACEMENT) {
      tracer = tracer.withFirstIncrement(step.firstIncrement.getAsDouble());
    }
    boolean capped = method == Method.AUTO || (method == Method.LOAD && !overridden);
    return capped && step.largestIncrement.isPresent()
        ? tracer.withMaxLoadIncrement(step.largestIncrement.getAsDouble())
        : tracer;
  }

  private PathTracer withGivenEnds(PathTracer start, Model model) {
    PathTracer tracer = until(start, monitors.end, model);
    if (options.untilLoad != null) {
      tracer = tracer.untilLoad(options.untilLoad);
    }
    return options.untilCritical == null
        ? tracer
        : tracer.untilCriticalPoint(options.untilCritical);
  }

  private boolean hasOwnEnd() {
    return step.finalLoad.isPresent() || step.finalDisplacement.isPresent();
  }

  private PathTracer withOwnEnds(PathTracer start, Model model) {
    if (!hasOwnEnd()) {
      return step.stepCount.isPresent() ? start.withMaxSteps(step.stepCount.getAsInt()) : start;
    }
    PathTracer tracer = until(start, step.finalDisplacement, model);
    if (step.procedure == AnalysisStep.Procedure.STATIC) {
      tracer = tracer.withLoadRamp();
    }
    return step.finalLoad.isPresent() ? tracer.untilLoad(step.finalLoad.getAsDouble()) : tracer;
  }

  private static PathTracer until(
      PathTracer tracer, Optional<AnalysisStep.DisplacementEnd> end, Model model) {
    return end.map(at -> tracer.until(model.gauge(at.dof().node(), at.dof().field()), at.value()))
        .orElse(tracer);
  }
}
