package org.equipath.analysis;

import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.element.Field;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.PathTracer;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.Settings;

/**
 * What overrides the steps of an analysis: the options of {@code equipath run}. Immutable: each
 * {@code with} and {@code until} returns a changed copy. A value is checked when the analysis runs.
 *
 * <p>Ends, sampled loads, the branch and displacement control act on the last static step. Any end
 * given here replaces that step's own. A node is named as in its deck: by number, as
 * INSTANCE.NUMBER, or by a set of one node.
 */
public final class AnalysisOptions {
  static {
    RunOptions.setAccess(options -> options.values);
  }

  private final RunOptions values;

  private AnalysisOptions(RunOptions values) {
    this.values = values;
  }

  /** Returns the options that override nothing. */
  public static AnalysisOptions defaults() {
    return new AnalysisOptions(new RunOptions());
  }

  /** Chooses a method by name, in place of any tracer. */
  public AnalysisOptions withMethod(Method method) {
    return changed(
        o -> {
          o.method = method;
          o.tracer = null;
        });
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
        .changed(o -> o.hasFixedGauges = Settings.of(tracer).readsUnknowns());
  }

  /** Does the same with a tracer that is made for the model of each static step. */
  public AnalysisOptions withTracer(Function<Model, PathTracer> tracer) {
    return changed(
        o -> {
          o.method = null;
          o.tracer = tracer;
          o.hasFixedGauges = false;
        });
  }

  /** Swaps the linear solver, in all steps. */
  public AnalysisOptions withLinearSolver(LinearSolver solver) {
    return changed(o -> o.solver = solver);
  }

  /** Runs in a pool of so many threads, in place of the caller's. No digit depends on it. */
  public AnalysisOptions withThreads(int threads) {
    return changed(o -> o.threads = OptionalInt.of(threads));
  }

  /** Swaps the reuse of factorizations. */
  public AnalysisOptions withTangentReuse(TangentReuse reuse) {
    return changed(o -> o.reuse = reuse);
  }

  /** Sets the first change of the load factor, or of the control DOF. */
  public AnalysisOptions withFirstIncrement(double increment) {
    return changed(o -> o.firstIncrement = increment);
  }

  /** Caps the attempted increments of each step. */
  public AnalysisOptions withMaxSteps(int increments) {
    return changed(o -> o.maxIncrements = increments);
  }

  /** Sets the weight ψ of the load in the paper's arc length. */
  public AnalysisOptions withPsi(double psi) {
    return changed(o -> o.psi = psi);
  }

  /** Chooses displacement control of a DOF. */
  public AnalysisOptions withControl(String node, Field field) {
    return changed(o -> o.control = new RunOptions.NamedDof(node, field));
  }

  /**
   * Writes the shape of every Nth point; with 0, only those of critical points and of each step's
   * last.
   */
  public AnalysisOptions withShapeInterval(int points) {
    return changed(o -> o.shapeInterval = points);
  }

  /**
   * Adds a DOF whose value is reported at each point, and its reaction if it is held. A set gives
   * its mean and its total.
   */
  public AnalysisOptions withMonitor(String node, Field field) {
    return changed(
        o ->
            o.monitors =
                Stream.concat(o.monitors.stream(), Stream.of(new RunOptions.NamedDof(node, field)))
                    .distinct()
                    .toList());
  }

  /** Sets the load factors on each crossing of which a point is put. */
  public AnalysisOptions withPointsAtLoads(double... loadFactors) {
    return changed(o -> o.atLoads = loadFactors.clone());
  }

  /** Leaves the path at its Nth bifurcation, counted from 1; −N takes the other side. */
  public AnalysisOptions withBranch(int bifurcation) {
    return changed(o -> o.branch = bifurcation);
  }

  /**
   * Also follows the branches that leave the path (depth 1), those that leave them (2), and so on.
   * Depth 0 only examines the bifurcations.
   */
  public AnalysisOptions withBranches(int depth) {
    return changed(o -> o.branchDepth = depth);
  }

  /** Caps the branches of the diagram. The default is from 8 to 200, by the size of the model. */
  public AnalysisOptions withMaxBranches(int count) {
    return changed(o -> o.mostBranches = count);
  }

  /**
   * Follows the first critical point, or that of {@link #untilCriticalPoint}, as a {@code
   * *PARAMETER} of the deck takes these values.
   */
  public AnalysisOptions withVaried(String parameter, double... values) {
    return changed(
        o -> {
          o.varied = parameter;
          o.values = values.clone();
        });
  }

  /**
   * Searches the combinations of the buckling modes, with this largest amplitude, for the lowest
   * peak. The path is then traced with the worst one, in place of the deck's imperfections.
   */
  public AnalysisOptions withWorstImperfection(double amplitude) {
    return changed(o -> o.worstAmplitude = amplitude);
  }

  /** Ends exactly where the load factor first has this value. */
  public AnalysisOptions untilLoad(double loadFactor) {
    return changed(o -> o.untilLoad = loadFactor);
  }

  /** Ends exactly where a DOF first has this value. */
  public AnalysisOptions untilDisplacement(String node, Field field, double value) {
    return changed(
        o -> {
          o.untilDof = new RunOptions.NamedDof(node, field);
          o.untilDisplacement = value;
        });
  }

  /** Ends exactly on the Nth limit point or bifurcation, counted from 1. */
  public AnalysisOptions untilCriticalPoint(int count) {
    return changed(o -> o.untilCritical = count);
  }

  /**
   * Carries on from the checkpoint of the {@code ResultWriter} among the listeners. It needs a
   * deck, by which a changed model is noticed. A tracer of one's own must be the same as before.
   */
  public AnalysisOptions withResume() {
    return changed(o -> o.resume = true);
  }

  /** Sets a question that is asked between increments. On true the run ends, and can be resumed. */
  public AnalysisOptions withStopRequest(BooleanSupplier isRequested) {
    return changed(o -> o.stopRequest = isRequested);
  }

  private AnalysisOptions changed(Consumer<RunOptions> change) {
    return new AnalysisOptions(values.changed(change));
  }
}
