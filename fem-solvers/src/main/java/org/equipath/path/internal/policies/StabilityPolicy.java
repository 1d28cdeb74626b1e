package org.equipath.path.internal.policies;

import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Policy;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Checkpointed;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a path to stable states: from its start, or once it has wandered among unstable ones
 * without gaining load.
 */
public final class StabilityPolicy implements Policy, Checkpointed {
  /**
   * A path wanders once it has passed so many critical points, or points, without gaining load. The
   * numbers are empirical: a dome that snaps and recovers is to stay below them, and a sheet that
   * wrinkles is to reach them soon.
   */
  private static final int MOST_CRITICAL_POINTS = 30;

  private static final int MOST_POINTS = 300;

  /** The load counts as gained when it has grown by this share, and so by more than a ripple. */
  private static final double GAIN = 0.05;

  private final StableContinuation way;
  private final double sense;
  private boolean isKept;

  /** The highest point at which the path has lost its stability. */
  private @Nullable ConvergedPoint lost;

  private boolean isLostAtLimit;
  private boolean wasStable;
  private double gained;
  private int criticalPoints;
  private int points;

  /** The load at which the path was last stuck, so that it is not rescued there for ever. */
  private double rescuedAt = Double.NaN;

  /** Takes the first point, heading the way that the load is to go. */
  public StabilityPolicy(
      PathState path, TargetSearch targets, ConvergedPoint origin, boolean isKeptFromStart) {
    way = new StableContinuation(path, targets);
    sense = origin.loadRises() ? 1 : -1;
    isKept = isKeptFromStart;
    wasStable = origin.unstableModes() <= path.spuriousModes();
    lost = wasStable ? null : origin;
  }

  /** Leaves a start that is unstable. */
  @Override
  public Optional<Action> atStart() {
    return isKept && lost != null ? Optional.of(way.beyond(lost, sense, false)) : Optional.empty();
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    boolean isCritical = located.critical().isPresent();
    boolean isStable = published.unstableModes() == 0 && !isCritical;
    boolean isLimit = located.is(CriticalPoint.Kind.LIMIT);
    if (isKept) {
      return isStable
          ? Optional.empty()
          : Optional.of(way.beyond(located.point(), sense, !isLimit));
    }
    double load = sense * published.loadFactor();
    if (wasStable && !isStable && (lost == null || load > sense * lost.loadFactor())) {
      lost = located.point();
      isLostAtLimit = isLimit;
    }
    wasStable = isStable;
    criticalPoints += isCritical ? 1 : 0;
    points += isStable ? 0 : 1;
    if (load > (1 + GAIN) * gained) {
      gained = load;
      criticalPoints = 0;
      points = 0;
    }
    return criticalPoints > MOST_CRITICAL_POINTS || points > MOST_POINTS
        ? fallBack()
        : Optional.empty();
  }

  /**
   * Returns a stable way on for a path that would otherwise end short of its load, if there is one.
   */
  @Override
  public Optional<Action> instead(Action.Stop stop, RecentPoints recent) {
    ConvergedPoint last = recent.head();
    boolean hasStalled = !(recent.length() > 0) && stop.outcome() == Outcome.NO_CONVERGENCE;
    boolean isAstray = stop.outcome() == Outcome.CLOSED_LOOP || stop.outcome() == Outcome.UNBOUNDED;
    if (!(hasStalled || (isAstray && !isKept)) || last.loadFactor() == rescuedAt) {
      return Optional.empty();
    }
    rescuedAt = last.loadFactor();
    return (isKept ? Optional.of(way.beyond(last, sense, true)) : fallBack())
        .filter(Action.Redirect.class::isInstance);
  }

  private Optional<Action> fallBack() {
    if (lost == null) {
      return Optional.empty();
    }
    isKept = true;
    Warnings.warn(
        "The path gains no load among its unstable states. The step goes back to load factor {},"
            + " where stability was lost, and on from there by the stable method.",
        lost.loadFactor());
    return Optional.of(way.beyond(lost, sense, !isLostAtLimit));
  }

  @Override
  public String tag() {
    return "stability";
  }

  @Override
  public CheckpointBlock save() {
    CheckpointBlock block =
        new CheckpointBlock()
            .put("isKept", isKept)
            .put("isLostAtLimit", isLostAtLimit)
            .put("wasStable", wasStable)
            .put("gained", gained)
            .put("criticalPoints", criticalPoints)
            .put("points", points)
            .put("rescuedAt", rescuedAt);
    return lost == null ? block : block.put("lost", lost.toBlock());
  }

  @Override
  public void restore(CheckpointBlock saved) {
    isKept = saved.flag("isKept");
    isLostAtLimit = saved.flag("isLostAtLimit");
    wasStable = saved.flag("wasStable");
    gained = saved.number("gained");
    criticalPoints = saved.integer("criticalPoints");
    points = saved.integer("points");
    rescuedAt = saved.has("rescuedAt") ? saved.number("rescuedAt") : Double.NaN;
    lost = saved.has("lost") ? ConvergedPoint.of(saved.block("lost")) : null;
  }
}
