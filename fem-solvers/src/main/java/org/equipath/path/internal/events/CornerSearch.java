package org.equipath.path.internal.events;

import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.stepping.Sampler;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the corner at which an increment has failed: where a gap closes or a material starts to
 * yield, and the tangent jumps.
 *
 * <p>No increment can round a sharp corner, however short. So bisection walks up to it along the
 * path, and the tangent just beyond gives the new direction.
 */
public final class CornerSearch extends BracketSearch<CornerSearch.Place> {
  /** The last point before a corner, and the same point with the direction that follows it. */
  public record Corner(LocatedPoint before, ConvergedPoint after) {}

  /** A distance along the path, with the equilibrium there if that lies before the corner. */
  record Place(double distance, Optional<ConvergedPoint> point) {}

  /** Directions that differ by less than this angle, half the turn of an increment, are alike. */
  private static final double JUMP = 0.15;

  /** The corner is found to this length, ten times the tolerance of a sample. */
  private static final double PRECISION = 1e-8;

  /** A probe at this distance is well past that error, and still beside the corner. */
  private static final double PROBE = 1e-4;

  private final Sampler sampler;
  private final PathScaling scaling;
  private @Nullable Corner corner;

  private CornerSearch(Sampler sampler) {
    this.sampler = sampler;
    scaling = sampler.path().scaling();
  }

  /** Returns the corner within the next increment, if there is one. */
  public static Optional<Corner> within(PathState path, RecentPoints recent) {
    CornerSearch search = new CornerSearch(Sampler.beyond(path, recent.head()));
    search.search(
        new Place(0, Optional.of(recent.head())), new Place(recent.length(), Optional.empty()));
    return Optional.ofNullable(search.corner);
  }

  @Override
  protected double length(Bracket<Place> bracket) {
    return bracket.end().distance - bracket.start().distance;
  }

  @Override
  protected boolean holdsEvent(Bracket<Place> bracket) {
    return bracket.end().point.isEmpty()
        && bracket.start().point.isPresent()
        && beyond(bracket).filter(probe -> !areAlike(near(bracket), probe, scaling)).isPresent();
  }

  private static ConvergedPoint near(Bracket<Place> bracket) {
    return bracket.start().point.orElseThrow();
  }

  /** Returns the point on the tangent, out of equilibrium, that is surely past the bracket. */
  private Optional<ConvergedPoint> beyond(Bracket<Place> bracket) {
    ConvergedPoint near = near(bracket);
    return sampler.pointAt(
        Vectors.plus(near.x(), 2 * length(bracket), scaling.unit(near.direction())));
  }

  @Override
  protected boolean isNarrow(Bracket<Place> bracket) {
    return length(bracket) < PRECISION;
  }

  /** A sample that fails counts as past the corner, where the path has left the tangent. */
  @Override
  protected Optional<Place> sample(Bracket<Place> bracket, double fraction) {
    ConvergedPoint near = near(bracket);
    double[] forward = scaling.unit(near.direction());
    double distance = fraction * length(bracket);
    return Optional.of(
        new Place(
            bracket.start().distance + distance,
            sampler
                .across(Vectors.plus(near.x(), distance, forward), forward, distance / 2)
                .filter(point -> areAlike(near, point, scaling))));
  }

  /** Returns whether no corner lies between two points, as far as their tangents show. */
  public static boolean areAlike(ConvergedPoint a, ConvergedPoint b, Metric metric) {
    return a.unstableModes() == b.unstableModes()
        && metric.angle(a.direction(), b.facing(a.direction(), metric).direction()) < JUMP;
  }

  @Override
  protected boolean settle(Bracket<Place> bracket, boolean isNarrow) {
    ConvergedPoint near = near(bracket);
    ConvergedPoint beyond = beyond(bracket).orElseThrow();
    int change = Math.abs(beyond.unstableModes() - near.unstableModes());
    List<double[]> modes = sampler.modesAt(beyond, change);
    // Each eigenvalue that changes sign reverses the load. But the way on must keep yielding: the
    // other way along the same line would unload.
    boolean rises = near.loadRises() == (change % 2 == 0);
    double[] onward = Vectors.scaled(rises ? 1 : -1, scaling.unit(beyond.direction()));
    if (!keepsTangent(near, onward, beyond)
        && keepsTangent(near, Vectors.scaled(-1, onward), beyond)) {
      onward = Vectors.scaled(-1, onward);
    }
    ConvergedPoint after = near.heading(onward).withUnstableModes(beyond.unstableModes());
    CriticalPoint.Kind kind =
        after.loadRises() == near.loadRises()
            ? CriticalPoint.Kind.BIFURCATION
            : CriticalPoint.Kind.LIMIT;
    corner =
        new Corner(
            (change == 0 ? LocatedPoint.plain(near) : LocatedPoint.critical(near, kind, modes))
                .followedBy(after),
            after);
    return false;
  }

  private boolean keepsTangent(ConvergedPoint from, double[] direction, ConvergedPoint expected) {
    return sampler
        .pointAt(Vectors.plus(from.x(), PROBE, direction))
        .filter(probe -> areAlike(expected, probe, scaling))
        .isPresent();
  }
}
