package org.equipath.analysis.internal.options;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.equipath.analysis.Method;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.linear.LinearSolver;
import org.jspecify.annotations.Nullable;

/** The values of the options that were given, by their keys. Immutable. */
public final class RunOptions {
  public static final RunOptions NONE = new RunOptions(Map.of());

  /** The superclass of the public options, through which a run reaches their values. */
  public abstract static class Holder {
    private final RunOptions values;

    protected Holder(RunOptions values) {
      this.values = values;
    }
  }

  private final Map<Option<?>, Object> values;

  private RunOptions(Map<Option<?>, Object> values) {
    this.values = values;
  }

  public static RunOptions of(Holder options) {
    return options.values;
  }

  /** Returns a copy in which an option has another value, or none. */
  public <T> RunOptions with(Option<T> option, @Nullable T value) {
    Map<Option<?>, Object> changed = new HashMap<>(values);
    changed.compute(option, (key, old) -> value);
    return new RunOptions(changed);
  }

  @SuppressWarnings("unchecked") // Only with() stores values, each of the type of its key.
  public <T> Optional<T> get(Option<T> option) {
    return Optional.ofNullable((T) values.get(option));
  }

  public boolean has(Option<?> option) {
    return values.containsKey(option);
  }

  public boolean is(Option<Boolean> flag) {
    return get(flag).orElse(false);
  }

  public boolean hasEnd() {
    return has(Option.UNTIL_LOAD) || has(Option.UNTIL_DOF) || has(Option.UNTIL_CRITICAL);
  }

  public boolean isStopRequested() {
    return get(Option.STOP_REQUEST).filter(BooleanSupplier::getAsBoolean).isPresent();
  }

  public LinearSolver solver() {
    return get(Option.SOLVER).orElseGet(LinearSolver::builtin);
  }

  public Method method(AnalysisDefinition analysis) {
    return get(Option.METHOD)
        .orElse(has(Option.CONTROL) ? Method.DISPLACEMENT : analysis.defaultMethod());
  }

  /** Returns, in words, the options that a resumed run must share. Checkpoints hold this text. */
  public String pathSettings(AnalysisDefinition analysis) {
    return (has(Option.TRACER) ? "a tracer of the user's" : "method " + method(analysis))
        + clause("psi", Option.PSI)
        + clause("reuse", Option.REUSE)
        + clause("control", Option.CONTROL)
        + clause("branches", Option.BRANCH_DEPTH)
        + clause("worst imperfection", Option.WORST_AMPLITUDE);
  }

  private String clause(String name, Option<?> option) {
    return get(option).map(value -> ", " + name + " " + value).orElse("");
  }
}
