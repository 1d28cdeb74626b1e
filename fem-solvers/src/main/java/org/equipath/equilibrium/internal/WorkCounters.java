package org.equipath.equilibrium.internal;

/** Counts and times the evaluations, factorizations and solves of one problem. */
public final class WorkCounters {
  private int evaluations;
  private int factorizations;
  private long assemblyNanos;
  private long factorizationNanos;
  private long solveNanos;

  public void addEvaluation(long nanos) {
    evaluations++;
    addAssembly(nanos);
  }

  void addAssembly(long nanos) {
    assemblyNanos += nanos;
  }

  void addFactorization(long nanos) {
    factorizations++;
    addOrdering(nanos);
  }

  void addOrdering(long nanos) {
    factorizationNanos += nanos;
  }

  void addSolve(long nanos) {
    solveNanos += nanos;
  }

  public void reset() {
    evaluations = 0;
    factorizations = 0;
    assemblyNanos = 0;
    factorizationNanos = 0;
    solveNanos = 0;
  }

  public int evaluations() {
    return evaluations;
  }

  public int factorizations() {
    return factorizations;
  }

  /** Returns the seconds spent on assembly, on ordering and factoring, and on solves. */
  public double[] seconds() {
    return new double[] {assemblyNanos / 1e9, factorizationNanos / 1e9, solveNanos / 1e9};
  }
}
