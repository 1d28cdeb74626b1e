package org.equipath.analysis.internal.procedures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.StaticTask;
import org.equipath.problem.InvalidModelException;

/** Refuses, before any step is solved, options that are wrong or would have no effect. */
public final class OptionCheck {
  private OptionCheck() {}

  public static void check(AnalysisDefinition analysis, RunOptions options) {
    Method method = options.method(analysis);
    boolean isOwn = options.has(Option.TRACER);
    boolean takesPsi =
        isOwn || List.of(Method.KADAPA, Method.CRISFIELD, Method.RIKS).contains(method);
    Optional<StaticTask> main = analysis.mainStep().task().asStatic();
    refuse(options.get(Option.SHAPE_INTERVAL).orElse(0) < 0, "--shapes must be 0 or more");
    refuse(
        options.has(Option.PSI) && !takesPsi,
        "--psi belongs to --method kadapa, crisfield or riks, not to " + method);
    refuse(
        options.has(Option.CONTROL) && (isOwn || method != Method.DISPLACEMENT),
        "--control belongs to --method displacement, not to "
            + (isOwn ? "a tracer of your own" : method));
    refuse(
        options
            .get(Option.MAX_BRANCHES)
            .filter(cap -> cap < 1 || !options.has(Option.BRANCH_DEPTH))
            .isPresent(),
        "--max-branches must be 1 or more, and belongs to --branches");
    double amplitude = options.get(Option.WORST_AMPLITUDE).orElse(1.0);
    refuse(
        !(amplitude > 0 && Double.isFinite(amplitude))
            || (options.has(Option.WORST_AMPLITUDE) && options.has(Option.VARIED)),
        "--worst-imperfection takes a positive amplitude, and does not go with --vary");
    refuse(
        Stream.of(Option.BRANCH_DEPTH, Option.VARIED, Option.WORST_AMPLITUDE).anyMatch(options::has)
            && main.filter(StaticTask::needsLargeDisplacements).isEmpty(),
        "--branches, --vary and --worst-imperfection need a *STATIC step with NLGEOM");
    boolean samples = options.get(Option.AT_LOADS).filter(loads -> loads.length > 0).isPresent();
    refuse(
        main.isEmpty() && (options.hasEnd() || options.has(Option.BRANCH) || samples),
        "there is no *STATIC step for --until, --at-load or --branch to act on");
    refuse(
        isOwn && options.is(Option.FIXED_GAUGES) && analysis.steps().size() > 1,
        "the tracer has a gauge, but each step numbers its unknowns anew. Use withTracer(model ->"
            + " ...), and take the gauge from that model");
    TracerChoice.checkValues(options);
  }

  private static void refuse(boolean isWrong, String message) {
    if (isWrong) {
      throw new InvalidModelException(message);
    }
  }
}
