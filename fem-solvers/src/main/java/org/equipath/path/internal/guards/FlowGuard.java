package org.equipath.path.internal.guards;

import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;

/**
 * Guards a path on which many points can yield. It bounds the plastic strain of an increment, so
 * that the collapse load does not depend on the increments, and refuses one that has slid onto the
 * line of elastic unloading.
 */
public record FlowGuard(PathState path) implements Guard {
  /** Increments are sized for a plastic strain, and cut at this multiple of it. */
  private static final double MOST_EXCESS = 2;

  /** An increment that one corner may fill can turn by nearly a right angle, but not back. */
  private static final double MOST_TURN_AT_CORNER = 1.5;

  /**
   * Elastic unloading leaves the path at a sharp angle. A load that turns with less than a radian,
   * and nothing yielding, has met an elastic limit point.
   */
  private static final double UNLOADING_TURN = 1;

  @Override
  public boolean appliesTo(Regime regime) {
    return true;
  }

  @Override
  public boolean accepts(Increment increment) {
    Segment step = increment.segment();
    if (!increment.flow().flows()) {
      boolean wasFlowing = path.regime() == Regime.MANY_CORNERS;
      return !(wasFlowing && step.loadReverses() && step.turn() > UNLOADING_TURN);
    }
    double mostTurn = step.length() < Regime.ONE_CORNER ? MOST_TURN_AT_CORNER : TurnGuard.MOST_TURN;
    return increment.flow().excess() <= MOST_EXCESS && step.turn() <= mostTurn;
  }

  @Override
  public double mostGrowthAfter(Increment increment) {
    return 1 / increment.flow().excess();
  }
}
