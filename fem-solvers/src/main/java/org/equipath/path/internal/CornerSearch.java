package org.equipath.path.internal;

import java.util.List;
import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.Vectors;

/**
 * Finds a corner of the path, where a material starts to yield and the tangent jumps.
 *
 * <p>No step can round a sharp corner, however short. So bisection walks up to it, and the tangent
 * just beyond gives the new direction.
 */
final class CornerSearch {
  /** The last point before a corner, and the same point with the direction that follows it. */
  record Corner(Mark before, Node after) {}

  private static final double JUMP = 0.15;
  private static final double PRECISION = 1e-8;

  private final Sampler sampler;
  private final Extent extent;

  CornerSearch(Sampler sampler) {
    this.sampler = sampler;
    this.extent = sampler.extent();
  }

  /** Returns the corner within the step that has just failed, if there is one. */
  Optional<Corner> within(Trail trail) {
    Node near = trail.head();
    if (sampler.evaluator().problem().isSmooth()) {
      return Optional.empty();
    }
    for (double gap = trail.length(); ; gap /= 2) {
      double[] forward = extent.unit(near.direction());
      Optional<Node> beyond = sampler.linearizedAt(trail, Vectors.plus(near.x(), 2 * gap, forward));
      if (beyond.isEmpty() || isAlike(near, beyond.get())) {
        return Optional.empty();
      }
      if (gap < PRECISION) {
        return Optional.of(turn(trail, near, beyond.get()));
      }
      Optional<Node> middle =
          sampler.across(trail, Vectors.plus(near.x(), gap / 2, forward), forward, gap / 4);
      if (middle.isPresent() && isAlike(near, middle.get())) {
        near = middle.get();
      }
    }
  }

  private boolean isAlike(Node a, Node b) {
    return a.unstableModes() == b.unstableModes()
        && extent.angle(a.direction(), b.facing(a.direction(), extent).direction()) < JUMP;
  }

  private Corner turn(Trail trail, Node near, Node beyond) {
    int change = Math.abs(beyond.unstableModes() - near.unstableModes());
    List<double[]> modes = SoftModes.of(sampler.evaluator(), change);
    // Each eigenvalue that changes sign reverses the load. But the way on must keep yielding: the
    // other way along the same line would unload.
    boolean rises = near.loadRises() == (change % 2 == 0);
    double[] onward = Vectors.scaled(rises ? 1 : -1, extent.unit(beyond.direction()));
    if (!keepsTangent(trail, near, onward, beyond)
        && keepsTangent(trail, near, Vectors.scaled(-1, onward), beyond)) {
      onward = Vectors.scaled(-1, onward);
    }
    Node after = near.heading(onward).withUnstableModes(beyond.unstableModes());
    CriticalPoint.Kind kind =
        after.loadRises() == near.loadRises()
            ? CriticalPoint.Kind.BIFURCATION
            : CriticalPoint.Kind.LIMIT;
    return new Corner(change == 0 ? Mark.plain(near) : Mark.critical(near, kind, modes), after);
  }

  private boolean keepsTangent(Trail trail, Node from, double[] direction, Node expected) {
    return sampler
        .linearizedAt(trail, Vectors.plus(from.x(), 1e4 * PRECISION, direction))
        .filter(probe -> isAlike(expected, probe))
        .isPresent();
  }
}
