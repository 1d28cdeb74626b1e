package org.equipath.equilibrium.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.equipath.path.Effort;
import org.equipath.problem.internal.diagnostics.Archive;

/** Counts and times the work on one path. */
public final class WorkCounters {
  private record Snapshot(
      int steps,
      int restarts,
      int iterations,
      int evaluations,
      int factorizations,
      double assemblySeconds,
      double factorizationSeconds,
      double solveSeconds)
      implements Effort {}

  public int steps;
  public int restarts;
  public int iterations;
  int evaluations;
  int factorizations;
  long assemblyNanos;
  long factorizationNanos;
  long solveNanos;

  public Effort effort() {
    return new Snapshot(
        steps,
        restarts,
        iterations,
        evaluations,
        factorizations,
        assemblyNanos / 1e9,
        factorizationNanos / 1e9,
        solveNanos / 1e9);
  }

  public void addEvaluation(long nanos) {
    evaluations++;
    assemblyNanos += nanos;
  }

  /** Adds the work of a preparatory path, whose steps are not steps of this one. */
  public void addWorkOf(Effort other) {
    evaluations += other.evaluations();
    factorizations += other.factorizations();
    assemblyNanos += (long) (1e9 * other.assemblySeconds());
    factorizationNanos += (long) (1e9 * other.factorizationSeconds());
    solveNanos += (long) (1e9 * other.solveSeconds());
  }

  public static Effort total(List<Effort> efforts) {
    WorkCounters sum = new WorkCounters();
    for (Effort effort : efforts) {
      sum.steps += effort.steps();
      sum.restarts += effort.restarts();
      sum.iterations += effort.iterations();
      sum.addWorkOf(effort);
    }
    return sum.effort();
  }

  public static void save(DataOutput out, Effort effort) throws IOException {
    Archive.write(
        out,
        effort.steps(),
        effort.restarts(),
        effort.iterations(),
        effort.evaluations(),
        effort.factorizations(),
        effort.assemblySeconds(),
        effort.factorizationSeconds(),
        effort.solveSeconds());
  }

  public void restore(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    steps = (int) saved[0];
    restarts = (int) saved[1];
    iterations = (int) saved[2];
    evaluations = (int) saved[3];
    factorizations = (int) saved[4];
    assemblyNanos = (long) (1e9 * saved[5]);
    factorizationNanos = (long) (1e9 * saved[6]);
    solveNanos = (long) (1e9 * saved[7]);
  }
}
