package org.equipath.analysis.internal.output;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * What is written of one step.
 *
 * @param start the total time at which the step begins
 * @param shapes which points get a file for ParaView
 * @param isCalculix whether RF also holds the loads on a node, as it does there
 * @param hasOnePoint tells the elements whose namesake has a single integration point
 */
public record Output(
    double start,
    double period,
    List<Request> requests,
    Cadence shapes,
    boolean isCalculix,
    IntPredicate hasOnePoint) {
  public static final Output NONE =
      new Output(0, 1, List.of(), Cadence.USUAL, false, element -> false);
}
