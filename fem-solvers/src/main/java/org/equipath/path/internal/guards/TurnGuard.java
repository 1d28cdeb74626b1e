package org.equipath.path.internal.guards;

import java.util.List;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.Segment;

/** Cuts an increment that turns so much that it may have reversed or changed branch. */
public record TurnGuard(Metric metric) implements Guard {
  /**
   * The most that an increment may turn, in radians. Increments are sized to turn by 0.3, so this
   * is reached only where the curvature more than doubles from one to the next.
   */
  static final double MOST_TURN = 0.75;

  /**
   * The most for {@link Segment#turnAhead}. A bend that is crowded into the end of an increment may
   * be the step onto another branch.
   */
  private static final double MOST_TURN_AHEAD = 0.9;

  /**
   * An increment longer than this share of the path can hold a whole snap. It may bend at its end
   * by little more than the 0.3 that it was sized for, plus four times the turn of the one before.
   * These values, and the one above, come from jumps that random models have shown.
   */
  private static final double LONG = 0.05;

  private static final double SUDDEN_TURN = 0.35;
  private static final double SUDDEN_GROWTH = 4;

  @Override
  public boolean accepts(Increment increment) {
    Segment segment = increment.segment();
    List<ConvergedPoint> recent = increment.recent().points();
    double ahead = MOST_TURN_AHEAD;
    if (segment.length() > LONG && recent.size() > 1) {
      double before = new Segment(recent.get(1), segment.start(), metric).turn();
      ahead = Math.min(ahead, SUDDEN_TURN + SUDDEN_GROWTH * before);
    }
    return segment.turn() <= MOST_TURN && segment.turnAhead() <= ahead;
  }
}
