package org.equipath.path.internal.strategies;

import org.equipath.path.Step;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Tells the author of a strategy or a gauge what it did wrong. */
public final class Contracts {
  private Contracts() {}

  /** Returns a vector that has an entry for each unknown and one for the load factor. */
  public static double[] requirePathVector(String what, double @Nullable [] vector, Step step) {
    int size = step.point(0).length;
    if (vector == null || vector.length != size) {
      throw new InvalidModelException(
          what
              + (vector == null ? " is null" : " has " + vector.length + " entries")
              + ", but must have "
              + size
              + " entries: one for each unknown, then one for the load factor");
    }
    return vector;
  }

  /** Refuses a gauge that reads unknowns which the problem does not have. */
  public static void requireReadable(Gauge gauge, Problem problem) {
    try {
      gauge.read(problem.start());
    } catch (IndexOutOfBoundsException e) {
      throw new InvalidModelException(
          "the gauge "
              + gauge.name()
              + " reads an unknown that is not among the "
              + problem.sparsity().size()
              + " of this problem. Is it that of another model?");
    }
  }
}
