package org.equipath.path.internal.events;

import java.util.Optional;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.RecentPoints;

/**
 * Watches a path for one kind of event, and acts on it. The tracer asks its detectors in their
 * order, and takes the first action that one of them returns.
 */
public interface EventDetector {
  /** Adds the points of this kind to an increment. Returns nothing if the increment must be cut. */
  default Optional<Increment> locate(Increment increment) {
    return Optional.of(increment);
  }

  /** Acts on a point that has been published. The points beyond it are then dropped. */
  default Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    return Optional.empty();
  }

  /** Acts on an increment that has failed, where a shorter one would not help. */
  default Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    return Optional.empty();
  }
}
