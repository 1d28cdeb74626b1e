package org.equipath.path.internal.yielding;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.Target;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.Action;
import org.equipath.path.internal.events.CornerSearch;
import org.equipath.path.internal.events.EventDetector;
import org.equipath.path.internal.events.Increment;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Archive;

/**
 * Watches a path on which material can yield. It reports a plateau as a limit point, and ends a
 * path that runs along one toward a load that it cannot reach.
 *
 * <p>Where many points yield, it also takes the place of the detectors that need a smooth path. It
 * limits the flow in an increment, and refuses one that has turned onto the line of elastic
 * unloading.
 */
public final class YieldWatch implements EventDetector {
  /** Increments below this length may turn sharply, since one kink can fill them. */
  public static final double AMONG_KINKS = 0.02;

  /** Below this length, an increment that fails has met a sharp corner. */
  private static final double AT_CORNER = 2e-4;

  private static final double MOST_RADIANS = 0.75;
  private static final double MOST_RADIANS_AMONG_KINKS = 1.5;

  /** On a plateau, the load grows by less than this share while the motion doubles. */
  private static final double FLAT = 1e-3;

  /** The path has collapsed once the motion has grown by this factor on a plateau. */
  private static final double RUNAWAY = 10;

  private final Sampler sampler;
  private final Evaluator evaluator;
  private final PathScaling scaling;
  private final TargetSearch targets;
  private final boolean isGuarded;
  private final boolean locates;
  private final boolean endsByLoadAlone;

  /** The load factor and the motion at the latest limit point. */
  private double limitLoad = Double.NaN;

  private double limitMotion;

  private boolean wasFlowing;
  private double excess;

  public YieldWatch(Settings settings, Sampler sampler, TargetSearch targets, boolean locates) {
    this.sampler = sampler;
    this.targets = targets;
    this.locates = locates;
    evaluator = sampler.evaluator();
    scaling = sampler.scaling();
    isGuarded = settings.isGuarded();
    endsByLoadAlone =
        settings.hasEnd()
            && settings.stopRules.isEmpty()
            && settings.targets.stream()
                .allMatch(
                    target ->
                        target.endingCrossing() == Target.NEVER_ENDS
                            || target.gauge().equals(Gauge.LOAD_FACTOR));
  }

  /** Returns a detector that rests while many points yield. */
  public EventDetector unlessFlowing(EventDetector detector) {
    return new EventDetector() {
      @Override
      public Optional<Increment> locate(Increment increment) {
        return evaluator.isFlowing() ? Optional.of(increment) : detector.locate(increment);
      }

      @Override
      public Optional<Action> reached(
          LocatedPoint located, PathPoint published, RecentPoints recent) {
        return detector.reached(located, published, recent);
      }

      @Override
      public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
        boolean rests =
            (evaluator.yieldsWidely() && detector instanceof CornerSearch)
                ? recent.length() > AT_CORNER
                : evaluator.isFlowing();
        return rests ? Optional.empty() : detector.failed(recent, hasFailedBefore);
      }
    };
  }

  /** Returns the longest next increment, given the length of the one that was just accepted. */
  public double longestAfter(double length) {
    return excess > 0 ? length / excess : Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();
    PlasticFlow flow =
        PlasticFlow.between(evaluator.problem(), step.start().state(), step.end().state());
    if (!evaluator.yieldsWidely()) {
      return Optional.of(flow.flows() ? withPlateau(increment) : increment);
    }
    excess = isGuarded ? flow.excess() : 0;
    boolean unloads = wasFlowing && !flow.flows() && step.turn() > 1;
    boolean turns =
        flow.flows()
            && step.turn()
                > (step.length() < AMONG_KINKS ? MOST_RADIANS_AMONG_KINKS : MOST_RADIANS);
    if (isGuarded && (excess > 2 || turns || (unloads && step.loadReverses()))) {
      return Optional.empty();
    }
    evaluator.noteFlow(flow.flows());
    if (!flow.flows()) {
      return Optional.of(increment);
    }
    if (!locates) {
      return Optional.of(increment);
    }
    boolean reverses =
        step.loadReverses() && !(isAtLimitLoad(step.start()) && isAtLimitLoad(step.end()));
    boolean losesStability =
        !step.loadReverses()
            && step.start().unstableModes() == 0
            && step.end().unstableModes() > 0
            && !isFlat(step.end());
    return !reverses && !losesStability
        ? Optional.of(withPlateau(increment))
        : new CollapseSearch(sampler, increment.recent())
            .within(step)
            .map(
                found ->
                    increment.with(
                        Arrays.equals(found.point().x(), step.end().x())
                            ? List.of(found)
                            : List.of(found, increment.points().get(0))));
  }

  private Increment withPlateau(Increment increment) {
    ConvergedPoint end = increment.segment().end();
    return locates
            && isFlat(end)
            && !isAtLimitLoad(end)
            && (evaluator.yieldsWidely() || !increment.segment().loadReverses())
        ? increment.with(List.of(CollapseSearch.limitAt(end)))
        : increment;
  }

  /** Returns whether the path is level at a point, and as high as it has ever been. */
  private boolean isFlat(ConvergedPoint point) {
    double height = scaling.loadUpTo(point.x());
    return Math.abs(Vectors.last(point.direction())) * motion(point)
            < FLAT * height * evaluator.units().size(point.direction())
        && Math.abs(point.loadFactor() - evaluator.problem().start().loadFactor()) > 0.99 * height;
  }

  private double motion(ConvergedPoint point) {
    return evaluator
        .units()
        .size(
            Vectors.minus(Vectors.withoutLast(point.x()), evaluator.problem().start().unknowns()));
  }

  private boolean isAtLimitLoad(ConvergedPoint point) {
    return Math.abs(point.loadFactor() - limitLoad) <= 3 * FLAT * scaling.loadUpTo(point.x());
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    wasFlowing = evaluator.isFlowing();
    ConvergedPoint point = located.point();
    if (located.is(CriticalPoint.Kind.LIMIT)) {
      limitLoad = point.loadFactor();
      limitMotion = motion(point);
    }
    return endsByLoadAlone
            && isAtLimitLoad(point)
            && motion(point) > RUNAWAY * limitMotion
            && isFlat(point)
        ? Optional.of(
            new Action.Stop(
                Outcome.NO_CONVERGENCE,
                "the structure collapses at load factor "
                    + NumberText.brief(point.loadFactor())
                    + ": it yields on without taking more load"))
        : Optional.empty();
  }

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    if (!evaluator.yieldsWidely()) {
      return Optional.empty();
    }
    evaluator.noteFlow(wasFlowing);
    Optional<ConvergedPoint> next =
        isGuarded && recent.length() < AT_CORNER
            ? new DissipationStep(sampler, recent).take()
            : Optional.empty();
    if (next.isEmpty()) {
      return Optional.empty();
    }
    evaluator.noteFlow(true);
    ConvergedPoint head = recent.head();
    ConvergedPoint corner = head.heading(Vectors.minus(next.get().x(), head.x()));
    boolean isLimit = locates && head.loadRises() != next.get().loadRises() && !isAtLimitLoad(head);
    List<LocatedPoint> first = isLimit ? List.of(CollapseSearch.limitAt(corner)) : List.of();
    return targets
        .insertInto(recent, corner, List.of(LocatedPoint.plain(next.get())))
        .map(
            points ->
                new Action.Redirect(
                    Stream.concat(first.stream(), points.stream()).toList(),
                    next.get(),
                    Math.max(2 * AT_CORNER, scaling.distance(head.x(), next.get().x()))));
  }

  public void save(DataOutput out) throws IOException {
    Archive.write(out, limitLoad, limitMotion, wasFlowing ? 1 : 0);
  }

  public void restore(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    limitLoad = saved[0];
    limitMotion = saved[1];
    wasFlowing = saved[2] != 0;
  }
}
