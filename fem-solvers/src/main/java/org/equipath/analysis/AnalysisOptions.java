package org.equipath.analysis;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipath.analysis.internal.options.NamedDof;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.element.Field;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.PathTracer;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.presets.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What overrides the steps of an analysis: the options of {@code equipath run}. Immutable: each
 * {@code with} and {@code until} returns a changed copy. A value is checked when the analysis runs.
 *
 * <p>Ends, sampled loads, the branch and displacement control act on the last static step. Any end
 * given here replaces that step's own. A node is named as in its deck: by number, as
 * INSTANCE.NUMBER, or by a set of one node.
 */
public final class AnalysisOptions extends RunOptions.Holder {

  private AnalysisOptions(RunOptions values) {
    super(values);
  }

  /** Returns the options that override nothing. */
  public static AnalysisOptions defaults() {
    return new AnalysisOptions(RunOptions.NONE);
  }

  /** Chooses a method by name, in place of any tracer. */
  public AnalysisOptions withMethod(Method method) {
    return with(Option.METHOD, method).with(Option.TRACER, null);
  }

  /**
   * Traces the static steps with a tracer of one's own, in place of any method.
   *
   * <p>The other options come before its settings, and its settings before the increments of a
   * step. Its ends and its branch act on the last static step alone. A gauge belongs to the model
   * of one step, so with several steps a tracer that has one needs {@link #withTracer(Function)}.
   */
  public AnalysisOptions withTracer(PathTracer tracer) {
    return withTracer(model -> tracer)
        .with(Option.FIXED_GAUGES, Settings.of(tracer).readsUnknowns());
  }

  /** Does the same with a tracer that is made for the model of each static step. */
  public AnalysisOptions withTracer(Function<Model, PathTracer> tracer) {
    return with(Option.TRACER, tracer).with(Option.METHOD, null).with(Option.FIXED_GAUGES, false);
  }

  /** Swaps the linear solver, in all steps. */
  public AnalysisOptions withLinearSolver(LinearSolver solver) {
    return with(Option.SOLVER, solver);
  }

  /** Runs in a pool of so many threads, in place of the caller's. No digit depends on it. */
  public AnalysisOptions withThreads(int threads) {
    return with(Option.THREADS, threads);
  }

  /** Swaps the reuse of factorizations. */
  public AnalysisOptions withTangentReuse(TangentReuse reuse) {
    return with(Option.REUSE, reuse);
  }

  /** Sets the first change of the load factor, or of the control DOF. */
  public AnalysisOptions withFirstIncrement(double increment) {
    return with(Option.FIRST_INCREMENT, increment);
  }

  /** Caps the attempted increments of each step. */
  public AnalysisOptions withMaxSteps(int increments) {
    return with(Option.MAX_INCREMENTS, increments);
  }

  /** Sets the weight ψ of the load in the paper's arc length. */
  public AnalysisOptions withPsi(double psi) {
    return with(Option.PSI, psi);
  }

  /** Chooses displacement control of a DOF. */
  public AnalysisOptions withControl(String node, Field field) {
    return with(Option.CONTROL, new NamedDof(node, field));
  }

  /**
   * Writes the shape of every Nth point; with 0, only those of critical points and of each step's
   * last.
   */
  public AnalysisOptions withShapeInterval(int points) {
    return with(Option.SHAPE_INTERVAL, points);
  }

  /**
   * Adds a DOF whose value is reported at each point, and its reaction if it is held. A set gives
   * its mean and its total.
   */
  public AnalysisOptions withMonitor(String node, Field field) {
    List<NamedDof> earlier = RunOptions.of(this).get(Option.MONITORS).orElse(List.of());
    Stream<NamedDof> all = Stream.concat(earlier.stream(), Stream.of(new NamedDof(node, field)));
    return with(Option.MONITORS, all.distinct().toList());
  }

  /** Sets the load factors on each crossing of which a point is put. */
  public AnalysisOptions withPointsAtLoads(double... loadFactors) {
    return with(Option.AT_LOADS, loadFactors.clone());
  }

  /** Leaves the path at its Nth bifurcation, counted from 1; −N takes the other side. */
  public AnalysisOptions withBranch(int bifurcation) {
    return with(Option.BRANCH, bifurcation);
  }

  /**
   * Also follows the branches that leave the path (depth 1), those that leave them (2), and so on.
   * Depth 0 only examines the bifurcations.
   */
  public AnalysisOptions withBranches(int depth) {
    return with(Option.BRANCH_DEPTH, depth);
  }

  /** Caps the branches of the diagram. The default is from 8 to 200, by the size of the model. */
  public AnalysisOptions withMaxBranches(int count) {
    return with(Option.MAX_BRANCHES, count);
  }

  /**
   * Follows the first critical point, or that of {@link #untilCriticalPoint}, as a {@code
   * *PARAMETER} of the deck takes these values.
   */
  public AnalysisOptions withVaried(String parameter, double... values) {
    return with(Option.VARIED, parameter).with(Option.VARIED_VALUES, values.clone());
  }

  /**
   * Searches the combinations of the buckling modes, with this largest amplitude, for the lowest
   * peak. The path is then traced with the worst one, in place of the deck's imperfections.
   */
  public AnalysisOptions withWorstImperfection(double amplitude) {
    return with(Option.WORST_AMPLITUDE, amplitude);
  }

  /** Ends exactly where the load factor first has this value. */
  public AnalysisOptions untilLoad(double loadFactor) {
    return with(Option.UNTIL_LOAD, loadFactor);
  }

  /** Ends exactly where a DOF first has this value. */
  public AnalysisOptions untilDisplacement(String node, Field field, double value) {
    return with(Option.UNTIL_DOF, new NamedDof(node, field)).with(Option.UNTIL_DISPLACEMENT, value);
  }

  /** Ends exactly on the Nth limit point or bifurcation, counted from 1. */
  public AnalysisOptions untilCriticalPoint(int count) {
    return with(Option.UNTIL_CRITICAL, count);
  }

  /**
   * Carries on from the checkpoint of the {@code ResultWriter} among the listeners. It needs a
   * deck, by which a changed model is noticed. A tracer of one's own must be the same as before.
   */
  public AnalysisOptions withResume() {
    return with(Option.RESUME, true);
  }

  /** Sets a question that is asked between increments. On true the run ends, and can be resumed. */
  public AnalysisOptions withStopRequest(BooleanSupplier isRequested) {
    return with(Option.STOP_REQUEST, isRequested);
  }

  private <T> AnalysisOptions with(Option<T> option, @Nullable T value) {
    return new AnalysisOptions(RunOptions.of(this).with(option, value));
  }
}
