package org.equipath.path.internal.points;

import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.path.Effort;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** Efforts that can be added up and saved. */
public record EffortSum(
    int steps,
    int restarts,
    int iterations,
    int evaluations,
    int factorizations,
    double assemblySeconds,
    double factorizationSeconds,
    double solveSeconds)
    implements Effort {
  public static final EffortSum ZERO = ofSteps(0, 0, 0);

  public static EffortSum ofSteps(int steps, int restarts, int iterations) {
    return new EffortSum(steps, restarts, iterations, 0, 0, 0, 0, 0);
  }

  /** Returns the work that has been counted so far. It has no steps. */
  public static EffortSum of(WorkCounters work) {
    double[] seconds = work.seconds();
    return new EffortSum(
        0, 0, 0, work.evaluations(), work.factorizations(), seconds[0], seconds[1], seconds[2]);
  }

  public EffortSum plus(Effort other) {
    return new EffortSum(
        steps + other.steps(),
        restarts + other.restarts(),
        iterations + other.iterations(),
        evaluations + other.evaluations(),
        factorizations + other.factorizations(),
        assemblySeconds + other.assemblySeconds(),
        factorizationSeconds + other.factorizationSeconds(),
        solveSeconds + other.solveSeconds());
  }

  /** Adds the work of a preparatory path, whose steps are not steps of this one. */
  public EffortSum plusWorkOf(Effort other) {
    return plus(other).plus(ofSteps(-other.steps(), -other.restarts(), -other.iterations()));
  }

  public CheckpointBlock toBlock() {
    return new CheckpointBlock()
        .put("steps", steps)
        .put("restarts", restarts)
        .put("iterations", iterations)
        .put("evaluations", evaluations)
        .put("factorizations", factorizations)
        .put("assemblySeconds", assemblySeconds)
        .put("factorizationSeconds", factorizationSeconds)
        .put("solveSeconds", solveSeconds);
  }

  public static EffortSum of(CheckpointBlock saved) {
    return new EffortSum(
        saved.integer("steps"),
        saved.integer("restarts"),
        saved.integer("iterations"),
        saved.integer("evaluations"),
        saved.integer("factorizations"),
        saved.number("assemblySeconds"),
        saved.number("factorizationSeconds"),
        saved.number("solveSeconds"));
  }
}
