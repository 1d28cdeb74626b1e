package org.equipath.path.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.branching.BranchRule;
import org.equipath.path.internal.branching.JunctionWatch;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.Action;
import org.equipath.path.internal.events.CornerSearch;
import org.equipath.path.internal.events.CriticalPoints;
import org.equipath.path.internal.events.Ends;
import org.equipath.path.internal.events.EventDetector;
import org.equipath.path.internal.events.Increment;
import org.equipath.path.internal.events.LoopWatch;
import org.equipath.path.internal.events.MidpointCheck;
import org.equipath.path.internal.events.NeutralModeWatch;
import org.equipath.path.internal.events.SoftModeWatch;
import org.equipath.path.internal.events.SpuriousModes;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.path.internal.events.TurnCheck;
import org.equipath.path.internal.stability.StabilityRule;
import org.equipath.path.internal.yielding.YieldWatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The event detectors of one path, in the order in which they are asked. */
final class Detectors implements EventDetector {
  private static final Logger LOG = LoggerFactory.getLogger(Detectors.class);

  final Ends ends;
  final LoopWatch loop;
  final BranchRule branches;
  final StabilityRule stability;
  final SpuriousModes spurious;
  final SoftModeWatch softModes;
  final YieldWatch yielding;

  private final List<EventDetector> all = new ArrayList<>();
  private final boolean watchesStability;
  private double rescuedAt = Double.NaN;

  /** The evaluator must be linearized at the origin. */
  Detectors(Settings settings, Sampler sampler, ConvergedPoint origin) {
    TargetSearch targets = new TargetSearch(sampler, settings.targets);
    ends = new Ends(settings, sampler.evaluator().problem(), sampler.scaling());
    loop = new LoopWatch(sampler, origin);
    branches = new BranchRule(settings, sampler, targets, loop);
    softModes = new SoftModeWatch(sampler);
    if (settings.isGuarded()) {
      softModes.read(origin);
    }
    spurious = new SpuriousModes(sampler.evaluator());
    watchesStability = settings.stability != Settings.Stability.IGNORED;
    boolean locates = settings.locatesCriticalPoints || watchesStability;
    if (locates) {
      spurious.startAt(origin);
    }
    stability = new StabilityRule(settings, sampler, targets, spurious, origin);

    yielding = new YieldWatch(settings, sampler, targets, locates);
    if (settings.departure != null) {
      all.add(new JunctionWatch(settings.departure.junctions(), sampler.scaling()));
    }
    addIf(sampler.evaluator().problem().plasticStrains(origin.state()).length > 0, yielding);
    // Those before the midpoint check need the tangent at the end of the increment, which samples
    // would replace.
    addIf(
        settings.measure != Settings.Measure.PAPER || settings.branch != 0,
        yielding.unlessFlowing(new NeutralModeWatch(sampler)));
    addIf(settings.isGuarded(), yielding.unlessFlowing(new TurnCheck(sampler.scaling())));
    addIf(settings.isGuarded(), softModes);
    addIf(settings.isGuarded(), new MidpointCheck(sampler));

    addIf(
        settings.isGuarded() || locates,
        yielding.unlessFlowing(new CriticalPoints(sampler, softModes, locates)));
    addIf(
        settings.isGuarded(), yielding.unlessFlowing(new CornerSearch(sampler, targets, locates)));
    all.add(ends);
    addIf(settings.isGuarded(), loop);
    all.addAll(List.of(targets, spurious, branches));
    addIf(watchesStability, stability);
  }

  private void addIf(boolean isWanted, EventDetector detector) {
    if (isWanted) {
      all.add(detector);
    }
  }

  /** Returns a point that no increment has led to, with the count of spurious modes so far. */
  LocatedPoint counted(LocatedPoint located) {
    return located.withSpuriousModes(spurious.count());
  }

  Optional<Action> atStart() {
    return stability.atStart();
  }

  /** Returns a way on for a path that is stuck, if it keeps to stable states or has to arrive. */
  Optional<Action> rescue(Action.Stop stop, RecentPoints recent) {
    boolean isStuck =
        stop.outcome() == Outcome.CLOSED_LOOP
            || stop.outcome() == Outcome.UNBOUNDED
            || !(recent.length() > 0);
    if (!watchesStability || !isStuck || recent.head().loadFactor() == rescuedAt) {
      return Optional.empty();
    }
    rescuedAt = recent.head().loadFactor();
    return stability.rescue(recent.head(), stop.outcome() == Outcome.NO_CONVERGENCE);
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    Optional<Increment> inspected = Optional.of(increment);
    for (EventDetector detector : all) {
      inspected = detector.locate(inspected.get());
      if (inspected.isEmpty()) {
        LOG.debug("{} cuts the increment", detector.getClass().getSimpleName());
        break;
      }
    }
    return inspected;
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    return first(detector -> detector.reached(located, published, recent));
  }

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    return first(detector -> detector.failed(recent, hasFailedBefore));
  }

  private Optional<Action> first(Function<EventDetector, Optional<Action>> question) {
    Optional<Action> action = Optional.empty();
    for (EventDetector detector : all) {
      action = action.or(() -> question.apply(detector));
    }
    return action;
  }
}
