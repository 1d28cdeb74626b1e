package org.equipath.analysis.internal.options;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.equipath.analysis.Method;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.PathTracer;
import org.equipath.path.TangentReuse;

/**
 * The key of one value of {@link RunOptions}. The methods of {@code AnalysisOptions} say what each
 * means.
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("UnusedTypeParameter")
public final class Option<T> {
  public static final Option<Method> METHOD = new Option<>();
  public static final Option<Function<Model, PathTracer>> TRACER = new Option<>();

  /** Whether the user's tracer has gauges that were made for the model of a single step. */
  public static final Option<Boolean> FIXED_GAUGES = new Option<>();

  public static final Option<LinearSolver> SOLVER = new Option<>();
  public static final Option<Integer> THREADS = new Option<>();
  public static final Option<TangentReuse> REUSE = new Option<>();
  public static final Option<Double> FIRST_INCREMENT = new Option<>();
  public static final Option<Integer> MAX_INCREMENTS = new Option<>();
  public static final Option<Double> PSI = new Option<>();
  public static final Option<NamedDof> CONTROL = new Option<>();
  public static final Option<List<NamedDof>> MONITORS = new Option<>();
  public static final Option<Double> UNTIL_LOAD = new Option<>();
  public static final Option<NamedDof> UNTIL_DOF = new Option<>();
  public static final Option<Double> UNTIL_DISPLACEMENT = new Option<>();
  public static final Option<Integer> UNTIL_CRITICAL = new Option<>();
  public static final Option<double[]> AT_LOADS = new Option<>();
  public static final Option<Integer> BRANCH = new Option<>();
  public static final Option<Integer> SHAPE_INTERVAL = new Option<>();
  public static final Option<Integer> BRANCH_DEPTH = new Option<>();
  public static final Option<Integer> MAX_BRANCHES = new Option<>();
  public static final Option<String> VARIED = new Option<>();
  public static final Option<double[]> VARIED_VALUES = new Option<>();
  public static final Option<Double> WORST_AMPLITUDE = new Option<>();

  /** Whether the run only serves a study, and ends at its critical point. */
  public static final Option<Boolean> TRIAL = new Option<>();

  public static final Option<Boolean> RESUME = new Option<>();
  public static final Option<BooleanSupplier> STOP_REQUEST = new Option<>();

  private Option() {}
}
