package org.equipath.path.internal.branching;

import java.util.List;
import java.util.Optional;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.events.Action;
import org.equipath.path.internal.events.EventDetector;
import org.equipath.path.internal.events.Increment;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Ends a branch on a bifurcation that is already known. Increments that would pass one are
 * shortened, until the cubic through their ends shows whether they hit it.
 */
public final class JunctionWatch implements EventDetector {
  public static final Action.Stop JOINED =
      new Action.Stop(Outcome.CLOSED_LOOP, "it joins a known branch");

  /**
   * The longest increment that is trusted, and the shares of its length for a near miss and a hit.
   */
  private static final double SHORT = 0.03;

  private static final double NEAR = 0.05;
  private static final double HIT = 0.02;

  private final List<LocatedPoint> junctions;
  private final PathScaling scaling;
  private @Nullable LocatedPoint ahead;
  private boolean isHit;

  public JunctionWatch(List<LocatedPoint> junctions, PathScaling scaling) {
    this.junctions = junctions;
    this.scaling = scaling;
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();
    double least = step.length() > SHORT ? NEAR : HIT;
    for (LocatedPoint junction : junctions) {
      double fraction = step.fractionOf(junction.point().x());
      double miss =
          fraction > 0 && fraction < 1.05 ? miss(step, fraction, junction.point().x()) : 1;
      if (miss < least) {
        least = miss;
        isHit = step.length() <= SHORT;
        ahead = arrivingAt(junction, step.slopeAt(fraction));
      }
    }
    return ahead == null ? Optional.of(increment) : Optional.empty();
  }

  private double miss(Segment step, double fraction, double[] x) {
    double[] off = Vectors.minus(x, step.at(fraction));
    double[] along = scaling.unit(step.slopeAt(fraction));
    return scaling.norm(Vectors.plus(off, -scaling.dot(off, along), along)) / step.length();
  }

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    LocatedPoint junction = ahead;
    ahead = null;
    if (junction == null) {
      return arrival(recent.head());
    }
    double distance = scaling.distance(junction.point().x(), recent.head().x());
    return Optional.of(
        isHit
            ? new Action.Redirect(List.of(junction), junction.point(), SHORT)
            : new Action.Redirect(
                List.of(),
                recent.head(),
                distance > 0.6 * SHORT
                    ? Math.min(0.85 * distance, 0.85 * recent.length())
                    : Math.min(0.9 * SHORT, 0.85 * recent.length())));
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    return isHit ? Optional.of(JOINED) : arrival(located.point());
  }

  /**
   * Beside a multiple bifurcation increments fail, so one that lies straight ahead counts as hit.
   */
  private Optional<Action> arrival(ConvergedPoint head) {
    Optional<LocatedPoint> next =
        junctions.stream()
            .filter(
                junction ->
                    scaling.distance(junction.point().x(), head.x()) < SHORT
                        && scaling.angle(
                                Vectors.minus(junction.point().x(), head.x()), head.direction())
                            < NEAR)
            .findFirst()
            .map(junction -> arrivingAt(junction, head.direction()));
    isHit = next.isPresent();
    return next.map(junction -> new Action.Redirect(List.of(junction), junction.point(), SHORT));
  }

  private static LocatedPoint arrivingAt(LocatedPoint junction, double[] direction) {
    return new LocatedPoint(
        junction.point().heading(direction), junction.critical(), List.of(), false, 0);
  }
}
