package org.equipath.path.internal.events;

import java.util.Optional;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.Locator;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Segment;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Warns of an increment under load or displacement control that looks like a jump. */
public record JumpWarning(Metric metric) implements Locator {
  /** A smooth increment is at most this much longer than a tangent at one of its ends foretells. */
  private static final double MOST_STRETCH = 1.5;

  /** And it does not turn by two radians, which is well past a right angle. */
  private static final double MOST_TURN = 2;

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment segment = increment.segment();
    RecentPoints recent = increment.recent();
    double foretold =
        recent.length()
            * Math.max(
                metric.norm(recent.tangent(0)),
                metric.norm(recent.metric().unit(segment.end().direction())));
    if (segment.length() > MOST_STRETCH * foretold || segment.turn() > MOST_TURN) {
      Warnings.warn(
          "The structure may have snapped to a distant state between load factors {} and {}."
              + " An arc-length method shows the path between them.",
          segment.start().loadFactor(),
          segment.end().loadFactor());
    }
    return Optional.of(increment);
  }
}
