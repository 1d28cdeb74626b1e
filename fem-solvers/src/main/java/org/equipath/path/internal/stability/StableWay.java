package org.equipath.path.internal.stability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.path.Constraint;
import org.equipath.path.Outcome;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.Target;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.Action;
import org.equipath.path.internal.events.Increment;
import org.equipath.path.internal.events.SpuriousModes;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.Vectors;

/** Finds what a structure does when its load is pushed past the point where it loses stability. */
final class StableWay {
  /**
   * The load goes this share of its range beyond the point, where the old state is clearly gone.
   */
  private static final double OVERLOAD = 1e-3;

  /** A structure that falls by this many times its size, or its motion so far, has collapsed. */
  private static final double COLLAPSE = 10;

  private static final int MOST_SADDLES = 30;

  private final Sampler sampler;
  private final PathScaling scaling;
  private final TargetSearch targets;
  private final SpuriousModes spurious;
  private final Descent descent;

  StableWay(Sampler sampler, TargetSearch targets, SpuriousModes spurious) {
    this.sampler = sampler;
    this.targets = targets;
    this.spurious = spurious;
    scaling = sampler.scaling();
    descent = new Descent(sampler);
  }

  /** Takes the sense of the load as ±1, and whether a stable branch may leave the point. */
  Action beyond(ConvergedPoint lost, double sense, boolean mayBranch) {
    double reach = OVERLOAD * Math.max(scaling.loadUpTo(lost.x()), 0.01 * scaling.loadRange());
    double load = targets.nearestLoad(lost.loadFactor(), lost.loadFactor() + sense * reach);
    double farthest = COLLAPSE * Math.max(1, scaling.largestMotion(lost.x()));
    Optional<ConvergedPoint> first = descent.toRest(lost, load, farthest);
    Map<Integer, Double> pins = sampler.evaluator().restraints().pins();
    Optional<ConvergedPoint> landed = first.flatMap(point -> stableFrom(point, 1, farthest));
    if (mayBranch
        && first.filter(this::isUnstable).isPresent()
        && landed.filter(point -> isOnBranch(lost, point)).isEmpty()) {
      // At an asymmetric bifurcation, only one side of the mode has a stable branch.
      Map<Integer, Double> landedPins = sampler.evaluator().restraints().pins();
      sampler.evaluator().restraints().pin(pins);
      boolean hasLanded = landed.isPresent();
      Optional<ConvergedPoint> other =
          stableFrom(first.get(), -1, farthest)
              .filter(point -> !hasLanded || isOnBranch(lost, point));
      if (other.isEmpty()) {
        sampler.evaluator().restraints().pin(landedPins);
      }
      landed = other.isPresent() ? other : landed;
    }
    if (landed.isEmpty()) {
      return new Action.Stop(
          Outcome.NO_CONVERGENCE,
          "the structure collapses at load factor "
              + NumberText.brief(lost.loadFactor())
              + ": no stable state was found under that load");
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
    return point.unstableModes() > spurious.count();
  }

  /**
   * On a branch a = c Δλᵖ through the lost point, the tangent leads back by the share p of the way.
   */
  private boolean isOnBranch(ConvergedPoint lost, ConvergedPoint landed) {
    double[] back =
        Vectors.scaled(
            (landed.loadFactor() - lost.loadFactor()) / Vectors.last(landed.direction()),
            landed.direction());
    return scaling.norm(back) > 0.2 * scaling.distance(landed.x(), lost.x());
  }

  private Optional<Action> alongBranch(ConvergedPoint fork, ConvergedPoint next) {
    Segment piece = Segment.parabola(fork, next, scaling);
    return targets
        .locate(new Increment(RecentPoints.at(fork, scaling), piece, 0))
        .map(entry -> new Action.Redirect(entry.points(), next, piece.length() / 2));
  }

  /** Takes the overload off again, so that the jump is at the load where stability was lost. */
  private Action jump(ConvergedPoint lost, ConvergedPoint landed, double sense) {
    double[] back =
        Vectors.scaled(
            (lost.loadFactor() - landed.loadFactor()) / Vectors.last(landed.direction()),
            landed.direction());
    double[] guess = Vectors.plus(landed.x(), 1, back);
    guess[guess.length - 1] = lost.loadFactor();
    ConvergedPoint next =
        sampler
            .near(
                RecentPoints.at(landed, scaling),
                guess,
                Constraint.holding(Gauge.LOAD_FACTOR),
                2 * scaling.norm(back))
            .filter(point -> !isUnstable(point))
            .map(
                point ->
                    point.snappedTo(
                        new Target(Gauge.LOAD_FACTOR, lost.loadFactor(), Target.NEVER_ENDS)))
            .orElse(landed)
            .withLoadSense(sense);
    return new Action.Redirect(
        List.of(new LocatedPoint(next, Optional.empty(), targets.passed(lost, next), true, 0)),
        next,
        Math.min(0.02, scaling.distance(next.x(), lost.x()) / 10));
  }
}
