package org.equipath.path.internal.policies;

import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.stepping.Descent;
import org.equipath.path.internal.stepping.Sampler;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/** Finds what a structure does when its load is pushed past the point where it loses stability. */
final class StableContinuation {
  /**
   * The load goes this share of its range beyond the point, far more than the error of that, so
   * that the old state is clearly gone.
   */
  private static final double OVERLOAD = 1e-3;

  /** A structure that falls by this many times its size, or its motion so far, has collapsed. */
  private static final double COLLAPSE = 10;

  /** Each push leads to a lower energy. A way down through more saddles than this is given up. */
  private static final int MOST_SADDLES = 30;

  /**
   * On a branch through the lost point, the amplitude grows as Δλᵖ, with p = 1/2 if it is symmetric
   * and 1 if not. Its tangent, followed back to the lost load, covers the share p of the distance.
   * After a jump it covers next to nothing. This share parts the two.
   */
  private static final double ON_BRANCH = 0.2;

  /**
   * After a jump the path is unknown, so it restarts with a tenth of the jump, and at most this.
   */
  private static final double RESTART = 0.02;

  private final PathState path;
  private final PathScaling scaling;
  private final TargetSearch targets;
  private final Descent descent;

  StableContinuation(PathState path, TargetSearch targets) {
    this.path = path;
    this.targets = targets;
    scaling = path.scaling();
    descent = new Descent(path);
  }

  /** Takes the sense of the load as ±1, and whether a stable branch may leave the point. */
  Action beyond(ConvergedPoint lost, double sense, boolean mayBranch) {
    // At an unstable start the load has no range yet, so a hundredth of the linear one stands in.
    double reach = OVERLOAD * Math.max(scaling.loadUpTo(lost.x()), 0.01 * scaling.loadRange());
    double load = targets.nearestLoad(lost.loadFactor(), lost.loadFactor() + sense * reach);
    double farthest = COLLAPSE * Math.max(1, scaling.largestMotion(lost.x()));
    Optional<ConvergedPoint> first = descent.toRest(lost, load, farthest);
    Pins pins = path.pins();
    Optional<ConvergedPoint> landed = first.flatMap(point -> stableFrom(point, 1, farthest));
    if (mayBranch
        && first.filter(this::isUnstable).isPresent()
        && landed.filter(point -> isOnBranch(lost, point)).isEmpty()) {
      // At an asymmetric bifurcation, only one side of the mode has a stable branch.
      Pins landedPins = path.pins();
      path.setPins(pins);
      boolean hasLanded = landed.isPresent();
      Optional<ConvergedPoint> other =
          stableFrom(first.get(), -1, farthest)
              .filter(point -> !hasLanded || isOnBranch(lost, point));
      if (other.isEmpty()) {
        path.setPins(landedPins);
      }
      landed = other.isPresent() ? other : landed;
    }
    if (landed.isEmpty()) {
      return Action.collapse(lost, "no stable state was found under that load");
    }
    ConvergedPoint next = landed.get().withLoadSense(sense);
    return (mayBranch && isOnBranch(lost, next)
            ? alongBranch(lost, next)
            : Optional.<Action>empty())
        .orElseGet(() -> jump(lost, next, sense));
  }

  private Optional<ConvergedPoint> stableFrom(ConvergedPoint rest, int side, double farthest) {
    Optional<ConvergedPoint> point = Optional.of(rest);
    for (int saddles = 0;
        saddles < MOST_SADDLES && point.filter(this::isUnstable).isPresent();
        saddles++) {
      point = descent.offSaddle(point.get(), side, farthest);
    }
    return point.filter(found -> !isUnstable(found));
  }

  private boolean isUnstable(ConvergedPoint point) {
    return point.unstableModes() > path.spuriousModes();
  }

  private boolean isOnBranch(ConvergedPoint lost, ConvergedPoint landed) {
    return scaling.norm(backToLoad(lost, landed))
        > ON_BRANCH * scaling.distance(landed.x(), lost.x());
  }

  /** Returns the change along the tangent at the landing that leads back to the lost load. */
  private static double[] backToLoad(ConvergedPoint lost, ConvergedPoint landed) {
    return Vectors.scaled(
        (lost.loadFactor() - landed.loadFactor()) / Vectors.last(landed.direction()),
        landed.direction());
  }

  private Optional<Action> alongBranch(ConvergedPoint fork, ConvergedPoint next) {
    Segment piece = Segment.parabola(fork, next, scaling);
    return targets
        .onTheWay(piece.start(), LocatedPoint.plain(next))
        .map(points -> new Action.Redirect(points, next, piece.length() / 2));
  }

  /** Takes the overload off again, so that the jump is at the load where stability was lost. */
  private Action jump(ConvergedPoint lost, ConvergedPoint landed, double sense) {
    double[] back = backToLoad(lost, landed);
    double[] guess = Vectors.plus(landed.x(), 1, back);
    guess[guess.length - 1] = lost.loadFactor();
    ConvergedPoint next =
        Sampler.beyond(path, landed)
            .holding(Gauge.LOAD_FACTOR, guess, 2 * scaling.norm(back))
            .filter(point -> !isUnstable(point))
            .map(point -> point.snappedTo(Target.atLoad(lost.loadFactor())))
            .orElse(landed)
            .withLoadSense(sense);
    return new Action.Redirect(
        List.of(LocatedPoint.landing(next, targets.passed(lost, next))),
        next,
        Math.min(RESTART, scaling.distance(next.x(), lost.x()) / 10));
  }
}
