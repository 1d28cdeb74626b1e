package org.equipath.path.internal.policies;

import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.path.internal.events.PlasticLimits;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.PlasticFlow;
import org.equipath.path.internal.points.Policy;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.stepping.Corrector;
import org.equipath.path.internal.stepping.Sampler;
import org.equipath.problem.internal.Vectors;

/**
 * Where many points can yield, takes the path round a sharp corner by prescribing the energy that
 * one increment dissipates.
 *
 * <p>With the load q and its elastic response v, that energy is about λ qᵀ(Δu − v Δλ). Elastic
 * unloading leaves it at zero, so an increment that must raise it cannot slide down that line.
 *
 * @param locates whether a corner at which the load turns is published as a limit point
 */
public record DissipationStep(
    PathState path, TargetSearch targets, PlasticLimits limits, boolean locates) implements Policy {
  /** The corner lies within the increment that has failed, so this multiple of it is past that. */
  private static final double PAST_CORNER = 3;

  /**
   * The lengths that are tried, as multiples of that increment. It has been cut far below the size
   * of the path's features, so the longer ones come first.
   */
  private static final double[] REACHES = {10, 100, 1};

  /** The dissipation fixes little of the motion, so the corrector may stray by so many lengths. */
  private static final double RADIUS = 30;

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    ConvergedPoint next = recent.length() < Regime.SHARP_CORNER ? take(recent).orElse(null) : null;
    if (next == null) {
      return Optional.empty();
    }
    path.noteCorner();
    ConvergedPoint head = recent.head();
    ConvergedPoint corner = head.heading(Vectors.minus(next.x(), head.x()));
    boolean isLimit =
        locates && head.loadRises() != next.loadRises() && !limits.isAtLimitLoad(head);
    Stream<LocatedPoint> first =
        isLimit ? Stream.of(LocatedPoint.limit(corner).followedBy(next)) : Stream.empty();
    double length = Math.max(2 * Regime.SHARP_CORNER, path.scaling().distance(head.x(), next.x()));
    return targets
        .onTheWay(corner, LocatedPoint.plain(next))
        .map(
            rest ->
                new Action.Redirect(Stream.concat(first, rest.stream()).toList(), next, length));
  }

  /** Returns nothing if no material yields beyond the corner, or no equilibrium is found there. */
  private Optional<ConvergedPoint> take(RecentPoints recent) {
    ConvergedPoint head = recent.head();
    Sampler sampler = Sampler.beyond(path, head);
    double[] ahead = Vectors.plus(head.x(), PAST_CORNER * recent.length(), recent.tangent(0));
    if (flowTo(head, ahead) == 0) {
      return Optional.empty();
    }
    Optional<double[]> gradient =
        sampler
            .tangentAt(Vectors.plus(head.x(), -recent.length(), recent.tangent(0)))
            .map(
                elastic -> {
                  double[] load = elastic.referenceLoad();
                  return Vectors.append(load, -Vectors.dot(load, elastic.loadDirection()));
                });
    Optional<double[]> beyond =
        sampler.tangentAt(ahead).map(yielding -> path.scaling().unit(yielding.loadDirection()));
    if (gradient.isEmpty() || beyond.isEmpty()) {
      return Optional.empty();
    }
    boolean flowsOn =
        flowTo(head, Vectors.plus(ahead, recent.length(), beyond.get()))
            > flowTo(head, Vectors.plus(ahead, -recent.length(), beyond.get()));
    double[] onward = Vectors.scaled(flowsOn ? 1 : -1, beyond.get());
    double[] normal =
        Vectors.scaled(Math.signum(Vectors.dot(gradient.get(), onward)), gradient.get());
    for (double reach : REACHES) {
      double length = reach * recent.length();
      double[] guess = Vectors.plus(ahead, length, onward);
      Optional<ConvergedPoint> found =
          sampler
              .roughly(guess, normal, RADIUS * length, Corrector.TOLERANCE, false)
              .filter(
                  end -> PlasticFlow.between(path.problem(), head.state(), end.state()).flows());
      if (found.isPresent()) {
        // The path goes on in the sense in which the dissipation grows.
        return found.map(point -> point.facing(normal, plain -> plain));
      }
    }
    return Optional.empty();
  }

  private double flowTo(ConvergedPoint from, double[] x) {
    return PlasticFlow.toward(path.evaluator(), from.state(), x)
        .map(PlasticFlow::total)
        .orElse(0.0);
  }
}
