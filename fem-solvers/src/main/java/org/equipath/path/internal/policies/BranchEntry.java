package org.equipath.path.internal.policies;

import java.util.List;
import java.util.Optional;
import org.equipath.path.Outcome;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Segment;
import org.equipath.problem.internal.NumberText;

/**
 * Leads the path from a bifurcation onto the first piece of a branch.
 *
 * @param keepsLength whether increments go on at their length, and not at half that of the piece
 */
public record BranchEntry(TargetSearch targets, ClosedLoop loop, boolean keepsLength) {
  /** Takes the path as it stands at the bifurcation, and the piece, if one was found. */
  public Action enter(RecentPoints atFork, Optional<Segment> first) {
    Optional<List<LocatedPoint>> points =
        first.flatMap(piece -> targets.onTheWay(piece.start(), LocatedPoint.plain(piece.end())));
    if (points.isEmpty()) {
      return new Action.Stop(
          Outcome.NO_CONVERGENCE,
          "no other branch was found at the bifurcation at load factor "
              + NumberText.brief(atFork.head().loadFactor()));
    }
    Segment piece = first.get();
    loop.anchorAtBifurcation(piece.start());
    double length = keepsLength ? atFork.length() : atFork.metric().norm(piece.chord()) / 2;
    return new Action.Redirect(points.get(), piece.end(), length);
  }
}
