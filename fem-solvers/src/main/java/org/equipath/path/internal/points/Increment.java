package org.equipath.path.internal.points;

import java.util.List;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.problem.State;

/**
 * A converged increment under inspection.
 *
 * @param recent the points before it; the newest is its start
 * @param predictorError the distance from the prediction to the end, over the length
 * @param flow how much material has yielded in it
 * @param points those to publish, in path order; at first only the end
 */
public record Increment(
    RecentPoints recent,
    Segment segment,
    double predictorError,
    PlasticFlow flow,
    Regime regime,
    List<LocatedPoint> points) {

  /** Returns the increment along a segment, before anything has been located in it. */
  public static Increment of(PathState path, RecentPoints recent, Segment segment, double error) {
    PlasticFlow flow =
        path.canYield()
            ? PlasticFlow.between(path.problem(), segment.start().state(), segment.end().state())
            : PlasticFlow.NONE;
    List<LocatedPoint> end = List.of(LocatedPoint.plain(segment.end()));
    return new Increment(recent, segment, error, flow, path.regimeWith(flow), end);
  }

  public Increment with(List<LocatedPoint> others) {
    return new Increment(recent, segment, predictorError, flow, regime, others);
  }

  /** Returns the state whose history holds throughout the increment. */
  public State from() {
    return segment.start().state();
  }

  /** Returns the tangent at the end. It costs nothing unless another has been evaluated since. */
  public Linearization endTangent(PathState path) {
    return path.evaluator().linearizationAt(from(), segment.end().x()).orElseThrow();
  }
}
