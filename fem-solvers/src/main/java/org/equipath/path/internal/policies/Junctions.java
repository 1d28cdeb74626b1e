package org.equipath.path.internal.policies;

import java.util.List;
import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.Policy;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Ends a branch on a bifurcation that is already known. Increments that would pass one are
 * shortened, until the cubic through their ends shows whether they hit it.
 */
public final class Junctions implements Guard, Policy {
  public static final Action.Stop JOINED =
      new Action.Stop(Outcome.CLOSED_LOOP, "it joins a known branch");

  /** The cubic of an increment up to this length is trusted to show whether it hits a point. */
  private static final double SHORT = 0.03;

  /**
   * A longer increment that passes a junction within this share of its length is shortened. It is
   * about the error of a predictor, and so above that of a cubic.
   */
  private static final double NEAR = 0.05;

  /** A short increment that passes within this share of its length has hit the junction. */
  private static final double HIT = 0.02;

  /** A shortened increment stops this share of the way short, where it still converges. */
  private static final double APPROACH = 0.85;

  /** An increment that passes a junction has this length, which is still short if it stretches. */
  private static final double PASSING = 0.9 * SHORT;

  /** It is taken once the junction lies within its first two thirds. */
  private static final double WITHIN_REACH = 0.6 * SHORT;

  private final List<LocatedPoint> junctions;
  private final PathScaling scaling;

  /** The junction that the last increment came near, and whether it hit that. */
  private @Nullable LocatedPoint ahead;

  private boolean isHit;

  public Junctions(PathScaling scaling, List<LocatedPoint> junctions) {
    this.junctions = junctions;
    this.scaling = scaling;
  }

  @Override
  public boolean appliesTo(Regime regime) {
    return true;
  }

  @Override
  public boolean accepts(Increment increment) {
    Segment segment = increment.segment();
    ahead = null;
    double least = segment.length() > SHORT ? NEAR : HIT;
    for (LocatedPoint junction : junctions) {
      double fraction = segment.fractionOf(junction.point().x());
      double miss =
          fraction > 0 && fraction < 1 + NEAR ? miss(segment, fraction, junction.point().x()) : 1;
      if (miss < least) {
        least = miss;
        isHit = segment.length() <= SHORT;
        ahead = arrivingAt(junction, segment.slopeAt(fraction));
      }
    }
    return ahead == null;
  }

  private double miss(Segment segment, double fraction, double[] x) {
    double[] off = Vectors.minus(x, segment.at(fraction));
    double[] along = scaling.unit(segment.slopeAt(fraction));
    return scaling.norm(Vectors.plus(off, -scaling.dot(off, along), along)) / segment.length();
  }

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    LocatedPoint junction = ahead;
    ahead = null;
    if (junction == null) {
      return arrival(recent.head());
    }
    double distance = scaling.distance(junction.point().x(), recent.head().x());
    if (isHit) {
      return Optional.of(new Action.Redirect(List.of(junction), junction.point(), SHORT));
    }
    // From nearby, a short increment passes the junction. From further off, one stops before it.
    double length = distance > WITHIN_REACH ? APPROACH * distance : PASSING;
    return Optional.of(
        new Action.Redirect(
            List.of(), recent.head(), Math.min(length, APPROACH * recent.length())));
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
    return LocatedPoint.critical(
        junction.point().heading(direction), CriticalPoint.Kind.BIFURCATION, junction.modes());
  }
}
