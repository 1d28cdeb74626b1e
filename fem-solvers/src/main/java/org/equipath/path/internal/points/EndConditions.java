package org.equipath.path.internal.points;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.equipath.path.PathPoint;

/**
 * What ends a path, and the readings at which it gets a point.
 *
 * @param lastCriticalPoint the critical point to end on, counted from 1; 0 for none
 * @param maxSteps a cap on the attempted increments
 * @param pointsBeforeCollapse after so many points, a path that has yielded also ends where its
 *     load is below half the peak
 */
public record EndConditions(
    List<Target> targets,
    List<Predicate<PathPoint>> stopRules,
    int lastCriticalPoint,
    OptionalInt maxSteps,
    int pointsBeforeCollapse) {

  /** Returns the targets that end the path. */
  public List<Target> endingTargets() {
    return targets.stream().filter(Target::ends).toList();
  }

  /** Returns whether anything but the cap ends the path. */
  public boolean hasEnd() {
    return lastCriticalPoint > 0 || !stopRules.isEmpty() || !endingTargets().isEmpty();
  }
}
