package org.equipath.path.internal.events;

import java.util.Optional;
import org.equipath.path.internal.Segment;

/** Cuts an increment that turns so much that it may have reversed or changed branch. */
public final class TurnCheck implements EventDetector {
  static final double MOST_RADIANS = 0.75;

  /** A bend that is crowded into the end of an increment may be the step onto another branch. */
  private static final double MOST_RADIANS_AHEAD = 0.9;

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();
    return step.turn() <= MOST_RADIANS && step.turnAhead() <= MOST_RADIANS_AHEAD
        ? Optional.of(increment)
        : Optional.empty();
  }
}
