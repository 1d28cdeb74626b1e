package org.equipath.path.internal.points;

import java.util.Optional;
import org.equipath.path.PathPoint;

/**
 * Decides what follows, where that is not simply the next increment. Policies are asked in their
 * order of precedence, and the first action that one returns is taken.
 */
public interface Policy {
  /** Acts before the first increment. */
  default Optional<Action> atStart() {
    return Optional.empty();
  }

  /**
   * Acts on a point that has just been published. The rest of its increment is then dropped.
   *
   * @param recent the points before that increment
   */
  default Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    return Optional.empty();
  }

  /**
   * Acts on an increment that has failed or was cut, where a shorter one would not help.
   *
   * @param hasFailedBefore whether the attempt before it did not lead on either
   */
  default Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    return Optional.empty();
  }

  /** Returns a way on for a path that is about to end. */
  default Optional<Action> instead(Action.Stop stop, RecentPoints recent) {
    return Optional.empty();
  }
}
