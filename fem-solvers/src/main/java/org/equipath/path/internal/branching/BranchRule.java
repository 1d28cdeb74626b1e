package org.equipath.path.internal.branching;

import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.Action;
import org.equipath.path.internal.events.EventDetector;
import org.equipath.path.internal.events.Increment;
import org.equipath.path.internal.events.LoopWatch;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Leaves the path at the bifurcation that was asked for, or where a ramp of load would turn back.
 */
public final class BranchRule implements EventDetector {
  private final Settings settings;
  private final Sampler sampler;
  private final TargetSearch targets;
  private final LoopWatch loop;
  private int bifurcations;

  public BranchRule(Settings settings, Sampler sampler, TargetSearch targets, LoopWatch loop) {
    this.settings = settings;
    this.sampler = sampler;
    this.targets = targets;
    this.loop = loop;
  }

  public int bifurcations() {
    return bifurcations;
  }

  public void restore(int passed) {
    bifurcations = passed;
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    if (!located.is(CriticalPoint.Kind.BIFURCATION)) {
      return Optional.empty();
    }
    CriticalPoint bifurcation = located.critical().orElseThrow();
    ConvergedPoint fork = located.point();
    if (++bifurcations == Math.abs(settings.branch)) {
      return Optional.of(leave(recent.restartedAt(fork), bifurcation, settings.branch));
    }
    boolean ramps =
        settings.ramp == Settings.Ramp.ALWAYS
            || (settings.ramp == Settings.Ramp.FROM_STABLE_STATES
                && recent.head().unstableModes() <= located.spuriousModes());
    return ramps && BranchSwitch.runsAlongMode(fork, bifurcation, sampler.scaling())
        ? Optional.of(
            leave(recent.restartedAt(fork), bifurcation, recent.head().loadRises() ? 1 : -1))
        : Optional.empty();
  }

  private Action leave(RecentPoints atFork, CriticalPoint bifurcation, int side) {
    double load = bifurcation.loadFactor();
    if (bifurcation.multiplicity() > 1) {
      Warnings.warn(
          "The bifurcation at load factor {} has multiplicity {}. One of its branches is followed.",
          load,
          bifurcation.multiplicity());
    }
    return enter(atFork, BranchSwitch.leave(sampler, atFork, bifurcation, side));
  }

  /** Takes the first piece of a branch, if one was found. */
  public Action enter(RecentPoints atFork, Optional<Segment> first) {
    Optional<Increment> entry =
        first.flatMap(piece -> targets.locate(new Increment(atFork, piece, 0)));
    if (entry.isEmpty()) {
      return new Action.Stop(
          Outcome.NO_CONVERGENCE,
          "no other branch was found at the bifurcation at load factor "
              + NumberText.brief(atFork.head().loadFactor()));
    }
    Segment piece = entry.get().segment();
    loop.anchorAt(piece.start(), true);
    return new Action.Redirect(
        entry.get().points(),
        piece.end(),
        settings.isGuarded() ? atFork.metric().norm(piece.chord()) / 2 : atFork.length());
  }
}
