package org.equipath.path.internal.policies;

import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Policy;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Checkpointed;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Leaves the path at the bifurcation that was asked for, or where a ramp of load would turn back.
 */
public final class BranchPolicy implements Policy, Checkpointed {
  /**
   * Where the load would turn back at a bifurcation, when to take the branch on which it goes on.
   */
  public enum Ramp {
    NEVER,
    FROM_STABLE_STATES,
    ALWAYS
  }

  private final PathState path;
  private final BranchEntry entry;
  private final int branch;
  private final Ramp ramp;
  private int bifurcations;

  /** Takes the bifurcation to leave at, counted from 1, whose sign picks the side; 0 for none. */
  public BranchPolicy(PathState path, BranchEntry entry, int branch, Ramp ramp) {
    this.path = path;
    this.entry = entry;
    this.branch = branch;
    this.ramp = ramp;
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    if (!located.is(CriticalPoint.Kind.BIFURCATION)) {
      return Optional.empty();
    }
    BranchSwitch other = new BranchSwitch(path, located);
    boolean ramps =
        ramp == Ramp.ALWAYS
            || (ramp == Ramp.FROM_STABLE_STATES
                && recent.head().unstableModes() <= located.spuriousModes());
    boolean isAskedFor = ++bifurcations == Math.abs(branch);
    if (!isAskedFor && !(ramps && other.pathRunsAlongMode())) {
      return Optional.empty();
    }
    if (located.modes().size() > 1) {
      Warnings.warn(
          "The bifurcation at load factor {} has multiplicity {}. One of its branches is followed.",
          published.loadFactor(),
          located.modes().size());
    }
    int side = isAskedFor ? Integer.signum(branch) : recent.head().loadRises() ? 1 : -1;
    return Optional.of(entry.enter(recent.restartedAt(located.point()), other.firstPiece(side)));
  }

  @Override
  public String tag() {
    return "branch";
  }

  @Override
  public CheckpointBlock save() {
    return new CheckpointBlock().put("bifurcations", bifurcations);
  }

  @Override
  public void restore(CheckpointBlock saved) {
    bifurcations = saved.integer("bifurcations");
  }
}
