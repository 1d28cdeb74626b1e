package org.equipath.path.internal.events;

import java.util.List;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;

/**
 * A converged increment under inspection.
 *
 * @param predictorError the distance from the prediction to the end, over the length
 * @param points those to publish, in path order; at first only the end
 */
public record Increment(
    RecentPoints recent, Segment segment, double predictorError, List<LocatedPoint> points) {
  public Increment(RecentPoints recent, Segment segment, double predictorError) {
    this(recent, segment, predictorError, List.of(LocatedPoint.plain(segment.end())));
  }

  public Increment with(List<LocatedPoint> others) {
    return new Increment(recent, segment, predictorError, others);
  }
}
