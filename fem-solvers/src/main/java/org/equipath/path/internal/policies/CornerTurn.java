package org.equipath.path.internal.policies;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipath.path.internal.events.CornerSearch;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Policy;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Regime;
import org.equipath.problem.internal.Vectors;

/**
 * Takes the path round a corner at which an increment has failed.
 *
 * @param locates whether a corner at which the stability changes is published as a critical point
 */
public record CornerTurn(PathState path, TargetSearch targets, boolean locates) implements Policy {
  /** A change of the tangent that survives so many halvings, to a thousandth, is a jump. */
  private static final int HALVINGS_TO_A_JUMP = 10;

  /** Halves share a smooth change about equally. One that holds a jump has far more than this. */
  private static final double UNEVEN = 3;

  /** Changes below this share of the tangent are rounding. */
  private static final double ROUNDING = 1e-12;

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    if (path.yieldsWidely() && recent.length() > Regime.SHARP_CORNER) {
      return Optional.empty();
    }
    if (path.regime() == Regime.SMOOTH) {
      if (!hasFailedBefore || !tangentJumpsWithin(recent)) {
        return Optional.empty();
      }
      path.noteCorner();
    }
    return CornerSearch.within(path, recent)
        .flatMap(corner -> turn(corner, recent, hasFailedBefore));
  }

  private Optional<Action> turn(
      CornerSearch.Corner corner, RecentPoints recent, boolean hasFailedBefore) {
    ConvergedPoint head = recent.head();
    LocatedPoint located = locates ? corner.before() : LocatedPoint.plain(corner.before().point());
    Optional<List<LocatedPoint>> points;
    if (!Arrays.equals(located.point().x(), head.x())) {
      points = targets.onTheWay(head, located);
    } else if (recent.knownPoints() == 1
        && hasFailedBefore
        && CornerSearch.areAlike(head, corner.after(), path.scaling())) {
      // The path has been turned here already, so only a shorter increment can help.
      points = Optional.empty();
    } else {
      points = Optional.of(located.critical().isPresent() ? List.of(located) : List.of());
    }
    return points.map(all -> new Action.Redirect(all, corner.after(), recent.length() / 2));
  }

  /**
   * Finds a corner that no element has announced. Halving an interval halves the change of a smooth
   * tangent, and leaves a jump as it is.
   */
  private boolean tangentJumpsWithin(RecentPoints recent) {
    double[] near = recent.head().x();
    double[] far = Vectors.plus(near, 2 * recent.length(), recent.tangent(0));
    double[] atNear = probe(recent, near);
    double[] atFar = probe(recent, far);
    for (int halving = 0; halving < HALVINGS_TO_A_JUMP; halving++) {
      double[] middle = Vectors.scaled(0.5, Vectors.plus(near, 1, far));
      double[] atMiddle = probe(recent, middle);
      double first = Vectors.norm(Vectors.minus(atMiddle, atNear));
      double second = Vectors.norm(Vectors.minus(atFar, atMiddle));
      if (!(Math.max(first, second)
          > UNEVEN * Math.min(first, second) + ROUNDING * Vectors.norm(atNear))) {
        return false;
      }
      if (first > second) {
        far = middle;
        atFar = atMiddle;
      } else {
        near = middle;
        atNear = atMiddle;
      }
    }
    return true;
  }

  /** Returns the tangent at x times a fixed vector, which shows a change of any entry. */
  private double[] probe(RecentPoints recent, double[] x) {
    return path.evaluator()
        .separateTangent(recent.head().state(), x)
        .times(Vectors.random(x.length - 1, 0));
  }
}
