package org.equipath.analysis.internal.output;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * What is written of one step.
 *
 * @param start the total time at which the step begins
 * @param shapes which points get a file for ParaView
 * @param forcesIncludeLoads whether the force on a node is its reaction plus its load
 * @param isAveraged accepts the elements for which a table gives the mean of the integration points
 */
public record Output(
    double start,
    double period,
    List<Request> requests,
    Cadence shapes,
    boolean forcesIncludeLoads,
    IntPredicate isAveraged) {
  public static final Output NONE =
      new Output(0, 1, List.of(), Cadence.USUAL, false, element -> false);

  public Output withShapes(Cadence others) {
    return new Output(start, period, requests, others, forcesIncludeLoads, isAveraged);
  }

  /** Returns the total time at a load factor of the step. */
  public double timeAt(double loadFactor) {
    return start + period * loadFactor;
  }
}
