package org.equipath.path.internal.policies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.stepping.Sampler;
import org.equipath.problem.internal.Vectors;

/**
 * Steps from a bifurcation onto the other branch, without an imperfection.
 *
 * <p>Both branches leave in the plane of the mode and the old tangent. A plane parallel to the old
 * tangent, a little way off, cuts the new branch only, whether that is symmetric or not.
 *
 * <p>At a multiple bifurcation one combination of the modes is followed. A round column can buckle
 * in any plane, so its branches form a surface on which a path would wander. One unknown for each
 * such neutral mode is then pinned. That takes no force, so the points are still in equilibrium.
 */
final class BranchSwitch {
  /** The first amplitude to try, as a share of the model's size: about a wall's thickness. */
  private static final double AMPLITUDE = 0.01;

  /**
   * The new point is near enough for a parabola if its load is within this share of the bifurcation
   * load, and its tangent within the turn of an increment from the chord.
   */
  private static final double MOST_DRIFT = 0.03;

  private static final double MOST_TURN = 0.3;

  /** Each attempt has this share of the amplitude before; the last has 2e-8 of the model's size. */
  private static final double SHRINKING = 0.3;

  private static final int ATTEMPTS = 12;

  /**
   * At a pitchfork, the direction of the path is either the mode or far from it. This cosine parts
   * them.
   */
  private static final double ALONG_MODE = 0.99;

  private final PathState path;
  private final PathScaling scaling;
  private final Sampler sampler;
  private final ConvergedPoint fork;
  private final List<double[]> modes;

  BranchSwitch(PathState path, LocatedPoint bifurcation) {
    this.path = path;
    scaling = path.scaling();
    fork = bifurcation.point();
    modes = bifurcation.modes();
    sampler = Sampler.beyond(path, fork);
  }

  /** Returns whether the path is the curved branch of a pitchfork, on which the load turns back. */
  boolean pathRunsAlongMode() {
    double[] mode = scaling.unit(Vectors.append(modes.get(0), 0));
    return Math.abs(scaling.dot(mode, scaling.unit(fork.direction()))) > ALONG_MODE;
  }

  /** Returns the first piece of the new branch, on the side 1 or −1. */
  Optional<Segment> firstPiece(int side) {
    // Gaussian elimination combines the modes into one that is zero where the others are largest.
    List<double[]> left = new ArrayList<>(modes);
    int[] pivots = new int[modes.size() - 1];
    for (int k = 0; k < pivots.length; k++) {
      double[] other = left.remove(left.size() - 1);
      int pivot = path.units().largest(other);
      left.replaceAll(each -> Vectors.plus(each, -each[pivot] / other[pivot], other));
      pivots[k] = pivot;
    }
    double[] mode = path.units().normalized(left.get(0));
    return (pivots.length == 0 ? Optional.<Segment>empty() : withPins(pivots, mode, side))
        .or(() -> along(mode, side));
  }

  /**
   * Finds the piece with some unknowns pinned. The pins stay if they prove to hold neutral modes.
   */
  private Optional<Segment> withPins(int[] pivots, double[] mode, int side) {
    Pins earlier = path.pins();
    Pins pins = earlier.holding(Arrays.stream(pivots), fork.x());
    path.setPins(pins);
    Optional<Segment> piece = along(mode, side);
    Optional<Linearization> pinned = piece.flatMap(found -> sampler.tangentAt(found.end().x()));
    boolean areNeutral = false;
    if (pinned.isPresent() && sampler.isBalanced(pinned.get())) {
      double ofBranch = flexibility(pinned.get(), path.units().largest(mode));
      Linearization free = pinned.get().pinned(earlier);
      areNeutral =
          Arrays.stream(pivots)
              .allMatch(pivot -> flexibility(free, pivot) > FreeModes.SOFTER * ofBranch);
    }
    path.setPins(areNeutral ? pins : earlier);
    return areNeutral ? piece : Optional.empty();
  }

  /** Returns how far an unknown gives under a force on it, without units. */
  private static double flexibility(Linearization at, int unknown) {
    double[] unit = new double[at.residual().length];
    unit[unknown] = 1;
    double[] load = at.units().stripped(unit);
    return Math.abs(Vectors.dot(load, at.solve(load)));
  }

  private Optional<Segment> along(double[] mode, int side) {
    double[] old = scaling.unit(fork.direction());
    double[] away =
        pathRunsAlongMode()
            ? Vectors.scaled(MOST_DRIFT, scaling.unit(across(loading(), old)))
            : Vectors.scaled(AMPLITUDE, Vectors.append(mode, 0));
    away = Vectors.scaled(side, across(away, old));
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, away = Vectors.scaled(SHRINKING, away)) {
      // The branch may cut the plane anywhere along the old tangent, so the radius is wide.
      double radius = Math.max(1, 3 * scaling.norm(away));
      Optional<ConvergedPoint> found =
          sampler.across(Vectors.plus(fork.x(), 1, away), away, radius);
      if (found.isPresent() && isNear(found.get(), away)) {
        double[] chord = Vectors.minus(found.get().x(), fork.x());
        return Optional.of(Segment.parabola(fork, found.get().facing(chord, scaling), scaling));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the direction of the branch on which the load moves, for a path that runs along the
   * mode. Any neutral modes belong to the old branch, so their pins go.
   */
  private double[] loading() {
    int pinned = path.pins().size();
    path.setPins(path.pins().withoutNeutralModes());
    Linearization atFork = sampler.tangentAt(fork.x()).orElseThrow();
    double[] loading = atFork.loadDirection();
    for (double[] soft : SoftModes.of(atFork, 1 + pinned - path.pins().size())) {
      loading = across(loading, scaling.unit(Vectors.append(soft, 0)));
    }
    return loading;
  }

  private double[] across(double[] vector, double[] unitTangent) {
    return Vectors.plus(vector, -scaling.dot(vector, unitTangent), unitTangent);
  }

  private boolean isNear(ConvergedPoint found, double[] away) {
    double[] chord = Vectors.minus(found.x(), fork.x());
    double loadChange =
        Math.min(Math.abs(Vectors.last(chord)), Math.abs(Vectors.last(chord) - Vectors.last(away)));
    return loadChange <= MOST_DRIFT * scaling.loadUpTo(fork.x())
        && scaling.angle(found.facing(chord, scaling).direction(), chord) < MOST_TURN;
  }
}
