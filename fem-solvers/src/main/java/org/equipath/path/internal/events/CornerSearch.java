package org.equipath.path.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.internal.Vectors;

/**
 * Finds a corner of the path, where a gap closes or a material starts to yield, and the tangent
 * jumps.
 *
 * <p>No step can round a sharp corner, however short. So bisection walks up to it, and the tangent
 * just beyond gives the new direction.
 */
public final class CornerSearch implements EventDetector {
  /** The last point before a corner, and the same point with the direction that follows it. */
  private record Corner(LocatedPoint before, ConvergedPoint after) {}

  private static final double JUMP = 0.15;
  private static final double PRECISION = 1e-8;
  private static final int HALVINGS_TO_A_JUMP = 10;

  private final Sampler sampler;
  private final PathScaling scaling;

  private final TargetSearch targets;
  private final boolean locatesCriticalPoints;

  public CornerSearch(Sampler sampler, TargetSearch targets, boolean locatesCriticalPoints) {
    this.targets = targets;
    this.locatesCriticalPoints = locatesCriticalPoints;
    this.sampler = sampler;
    this.scaling = sampler.scaling();
  }

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    if (sampler.evaluator().isSmooth() && hasFailedBefore && tangentJumpsWithin(recent)) {
      sampler.evaluator().noteCorner();
    }
    Optional<Corner> corner = sampler.evaluator().isSmooth() ? Optional.empty() : within(recent);
    if (corner.isEmpty()) {
      return Optional.empty();
    }
    LocatedPoint found = corner.get().before();
    LocatedPoint located = locatesCriticalPoints ? found : LocatedPoint.plain(found.point());
    boolean moved = !Arrays.equals(located.point().x(), recent.head().x());
    if (!moved
        && recent.knownPoints() == 1
        && hasFailedBefore
        && isAlike(recent.head(), corner.get().after())) {
      return Optional.empty();
    }
    Optional<List<LocatedPoint>> points =
        moved
            ? targets.insertInto(recent, recent.head(), List.of(located))
            : Optional.of(located.critical().isPresent() ? List.of(located) : List.of());
    return points.map(all -> new Action.Redirect(all, corner.get().after(), recent.length() / 2));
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
      if (!(Math.max(first, second) > 3 * Math.min(first, second) + 1e-12 * Vectors.norm(atNear))) {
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

  private double[] probe(RecentPoints recent, double[] x) {
    return sampler
        .evaluator()
        .tangentAt(recent.head().state(), x)
        .times(Vectors.random(x.length - 1, 0));
  }

  /** Returns the corner within the increment that has just failed, if there is one. */
  private Optional<Corner> within(RecentPoints recent) {
    ConvergedPoint near = recent.head();
    for (double gap = recent.length(); ; gap /= 2) {
      double[] forward = scaling.unit(near.direction());
      Optional<ConvergedPoint> beyond =
          sampler.linearizedAt(recent, Vectors.plus(near.x(), 2 * gap, forward));
      if (beyond.isEmpty() || isAlike(near, beyond.get())) {
        return Optional.empty();
      }
      if (gap < PRECISION) {
        return Optional.of(turn(recent, near, beyond.get()));
      }
      Optional<ConvergedPoint> middle =
          sampler.across(recent, Vectors.plus(near.x(), gap / 2, forward), forward, gap / 4);
      if (middle.isPresent() && isAlike(near, middle.get())) {
        near = middle.get();
      }
    }
  }

  private boolean isAlike(ConvergedPoint a, ConvergedPoint b) {
    return a.unstableModes() == b.unstableModes()
        && scaling.angle(a.direction(), b.facing(a.direction(), scaling).direction()) < JUMP;
  }

  private Corner turn(RecentPoints recent, ConvergedPoint near, ConvergedPoint beyond) {
    int change = Math.abs(beyond.unstableModes() - near.unstableModes());
    List<double[]> modes = SoftModes.of(sampler.evaluator(), change);
    // Each eigenvalue that changes sign reverses the load. But the way on must keep yielding: the
    // other way along the same line would unload.
    boolean rises = near.loadRises() == (change % 2 == 0);
    double[] onward = Vectors.scaled(rises ? 1 : -1, scaling.unit(beyond.direction()));
    if (!keepsTangent(recent, near, onward, beyond)
        && keepsTangent(recent, near, Vectors.scaled(-1, onward), beyond)) {
      onward = Vectors.scaled(-1, onward);
    }
    ConvergedPoint after = near.heading(onward).withUnstableModes(beyond.unstableModes());
    CriticalPoint.Kind kind =
        after.loadRises() == near.loadRises()
            ? CriticalPoint.Kind.BIFURCATION
            : CriticalPoint.Kind.LIMIT;
    return new Corner(
        change == 0 ? LocatedPoint.plain(near) : LocatedPoint.critical(near, kind, modes), after);
  }

  private boolean keepsTangent(
      RecentPoints recent, ConvergedPoint from, double[] direction, ConvergedPoint expected) {
    return sampler
        .linearizedAt(recent, Vectors.plus(from.x(), 1e4 * PRECISION, direction))
        .filter(probe -> isAlike(expected, probe))
        .isPresent();
  }
}
