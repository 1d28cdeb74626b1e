package org.equipath.path.internal.guards;

import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;

/**
 * Bounds the plastic strain of an increment in which many points yield, so that the collapse load
 * does not depend on the increments. An increment that has slid onto the line of elastic unloading
 * has no flow. It counts as smooth, and {@link TurnGuard} cuts it for its sharp turn.
 */
public record FlowGuard() implements Guard {
  /** Increments are sized for a plastic strain, and cut at this multiple of it. */
  private static final double MOST_EXCESS = 2;

  /** An increment that one corner may fill can turn by nearly a right angle, but not back. */
  private static final double MOST_TURN_AT_CORNER = 1.5;

  @Override
  public boolean appliesTo(Regime regime) {
    return regime == Regime.MANY_CORNERS;
  }

  @Override
  public boolean accepts(Increment increment) {
    Segment segment = increment.segment();

    double mostTurn =
        segment.length() < Regime.ONE_CORNER ? MOST_TURN_AT_CORNER : TurnGuard.MOST_TURN;
    return increment.flow().excess() <= MOST_EXCESS && segment.turn() <= mostTurn;
  }

  @Override
  public double mostGrowthAfter(Increment increment) {
    return 1 / increment.flow().excess();
  }
}
