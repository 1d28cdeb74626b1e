package org.equipath.path.internal.stability;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.Action;
import org.equipath.path.internal.events.EventDetector;
import org.equipath.path.internal.events.SpuriousModes;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.problem.internal.diagnostics.Archive;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a path to stable states: from its start, or once it has wandered among unstable ones
 * without gaining load.
 */
public final class StabilityRule implements EventDetector {
  /** A path wanders once it has passed so many critical points, or points, without gaining load. */
  private static final int MOST_CRITICAL_POINTS = 30;

  private static final int MOST_POINTS = 300;

  /** The load counts as gained when it has grown by this share. */
  private static final double GAIN = 0.05;

  private final StableWay way;
  private final double sense;
  private boolean isKept;

  /** The highest point at which the path has lost its stability. */
  private @Nullable ConvergedPoint lost;

  private boolean isLostAtLimit;
  private boolean wasStable;
  private double gained;
  private int criticalPoints;
  private int points;

  /** Takes the first point, heading the way that the load is to go. */
  public StabilityRule(
      Settings settings,
      Sampler sampler,
      TargetSearch targets,
      SpuriousModes spurious,
      ConvergedPoint origin) {
    way = new StableWay(sampler, targets, spurious);
    sense = origin.loadRises() ? 1 : -1;
    isKept = settings.stability == Settings.Stability.KEPT;
    wasStable = origin.unstableModes() <= spurious.count();
    lost = wasStable ? null : origin;
  }

  /** Leaves a start that is unstable. */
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
  public Optional<Action> rescue(ConvergedPoint last, boolean hasStalled) {
    if (isKept && !hasStalled) {
      return Optional.empty();
    }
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

  public void save(DataOutput out) throws IOException {
    Archive.write(
        out,
        isKept ? 1 : 0,
        isLostAtLimit ? 1 : 0,
        wasStable ? 1 : 0,
        gained,
        criticalPoints,
        points,
        lost == null ? 0 : 1);
    if (lost != null) {
      lost.save(out);
    }
  }

  public void restore(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    isKept = saved[0] != 0;
    isLostAtLimit = saved[1] != 0;
    wasStable = saved[2] != 0;
    gained = saved[3];
    criticalPoints = (int) saved[4];
    points = (int) saved[5];
    lost = saved[6] == 0 ? null : ConvergedPoint.read(in);
  }
}
