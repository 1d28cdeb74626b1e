package org.equipath.path.internal.events;

import java.util.List;
import java.util.Optional;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.Segment;

/** Cuts an increment that turns so much that it may have reversed or changed branch. */
public final class TurnCheck implements EventDetector {
  static final double MOST_RADIANS = 0.75;

  /** A bend that is crowded into the end of an increment may be the step onto another branch. */
  private static final double MOST_RADIANS_AHEAD = 0.9;

  /** A long increment is cut sooner, if the one before it was nearly straight. */
  private static final double LONG = 0.05;

  private static final double SUDDEN_RADIANS = 0.35;
  private static final double SUDDEN_GROWTH = 4;

  private final PathScaling scaling;

  public TurnCheck(PathScaling scaling) {
    this.scaling = scaling;
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();
    List<ConvergedPoint> recent = increment.recent().points();
    double ahead = MOST_RADIANS_AHEAD;
    if (step.length() > LONG && recent.size() > 1) {
      ahead =
          Math.min(
              ahead,
              SUDDEN_RADIANS
                  + SUDDEN_GROWTH * new Segment(recent.get(1), step.start(), scaling).turn());
    }
    return step.turn() <= MOST_RADIANS && step.turnAhead() <= ahead
        ? Optional.of(increment)
        : Optional.empty();
  }
}
