package org.equipath.path.internal.events;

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
 * Finds a corner of the path, where a material starts to yield and the tangent jumps.
 *
 * <p>No step can round a sharp corner, however short. So bisection walks up to it, and the tangent
 * just beyond gives the new direction.
 */
public final class CornerSearch {
  /** The last point before a corner, and the same point with the direction that follows it. */
  public record Corner(LocatedPoint before, ConvergedPoint after) {}

  private static final double JUMP = 0.15;
  private static final double PRECISION = 1e-8;

  private final Sampler sampler;
  private final PathScaling scaling;

  public CornerSearch(Sampler sampler) {
    this.sampler = sampler;
    this.scaling = sampler.scaling();
  }

  /** Returns the corner within the step that has just failed, if there is one. */
  public Optional<Corner> within(RecentPoints recent) {
    ConvergedPoint near = recent.head();
    if (sampler.evaluator().problem().isSmooth()) {
      return Optional.empty();
    }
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
