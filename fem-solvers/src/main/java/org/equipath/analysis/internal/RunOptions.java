package org.equipath.analysis.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.Method;
import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.PathTracer;
import org.equipath.path.TangentReuse;
import org.equipath.problem.internal.Choices;
import org.jspecify.annotations.Nullable;

/** The values of {@link AnalysisOptions}. Null stands for one that is not given. */
public final class RunOptions extends Choices<RunOptions> {
  /** A DOF as a user names it. */
  public record NamedDof(String node, Field field) {
    @Override
    public String toString() {
      int number = NumberedFields.number(field);
      return node + ":" + (number > 0 ? Integer.toString(number) : field.name());
    }
  }

  private static @Nullable Function<AnalysisOptions, RunOptions> access;

  public @Nullable Method method;
  public @Nullable Function<Model, PathTracer> tracer;
  public boolean hasFixedGauges;
  public @Nullable LinearSolver solver;
  public OptionalInt threads = OptionalInt.empty();
  public @Nullable TangentReuse reuse;
  public @Nullable Double firstIncrement;
  public @Nullable Integer maxIncrements;
  public @Nullable Double psi;
  public @Nullable NamedDof control;
  public List<NamedDof> monitors = List.of();
  public @Nullable Double untilLoad;
  public @Nullable NamedDof untilDof;
  public double untilDisplacement;
  public @Nullable Integer untilCritical;
  public double[] atLoads = {};
  public @Nullable Integer branch;
  public @Nullable Integer shapeInterval;
  public @Nullable Integer branchDepth;
  public @Nullable Integer mostBranches;
  public @Nullable String varied;
  public double[] values = {};
  public @Nullable Double worstAmplitude;

  /** The amplitudes of the buckling modes, in place of the imperfections of the deck. */
  public double @Nullable [] imperfection;

  /** Whether the run only serves a study, and ends at its critical point. */
  public boolean isTrial;

  public boolean resume;
  public BooleanSupplier stopRequest = () -> false;

  /** Lets this package read the options without getters that would be public for good. */
  public static void setAccess(Function<AnalysisOptions, RunOptions> values) {
    access = values;
  }

  static RunOptions of(AnalysisOptions options) {
    return requireNonNull(access).apply(options);
  }

  public boolean hasEnd() {
    return untilLoad != null || untilDof != null || untilCritical != null;
  }

  public Method method(AnalysisDefinition analysis) {
    if (method != null) {
      return method;
    }
    return control != null ? Method.DISPLACEMENT : analysis.defaultMethod();
  }

  /** Returns, in words, the options that a resumed run must share. Checkpoints hold this text. */
  public String pathSettings(AnalysisDefinition analysis) {
    return (tracer != null ? "a tracer of the user's" : "method " + method(analysis))
        + (psi == null ? "" : ", psi " + psi)
        + (reuse == null ? "" : ", reuse " + reuse)
        + (control == null ? "" : ", control " + control)
        + (branchDepth == null ? "" : ", branches " + branchDepth)
        + (worstAmplitude == null ? "" : ", worst imperfection " + worstAmplitude);
  }
}
