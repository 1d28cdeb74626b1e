package org.equipath.path.internal.policies;

import java.util.List;
import java.util.Optional;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Policy;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.stepping.Corrector;

/**
 * Lets go of the pins on neutral modes when the path stalls. Such a pin takes no force, so no
 * increment converges once the load begins to excite its mode.
 */
public record NeutralModeRelease(PathState path) implements Policy {
  /** An increment that fails at the length of its own tolerance will fail at any. */
  private static final double STALLED = Corrector.TOLERANCE;

  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    if (recent.length() >= STALLED
        || !path.pins().holdNeutralMode()
        || path.regime() == Regime.MANY_CORNERS) {
      return Optional.empty();
    }
    path.setPins(path.pins().withoutNeutralModes());
    // The next attempt is halfway back, on a logarithmic scale, to the whole path.
    return Optional.of(new Action.Redirect(List.of(), recent.head(), Math.sqrt(STALLED)));
  }
}
