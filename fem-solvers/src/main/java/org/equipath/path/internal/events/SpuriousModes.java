package org.equipath.path.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.Locator;
import org.equipath.path.internal.points.PathState;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Keeps the hourglass modes of reduced integration out of the critical points and the unstable
 * modes. It runs last, on the critical points that the other locators have found.
 */
public record SpuriousModes(PathState path) implements Locator {
  /** A brick with one integration point has twelve hourglass modes. */
  private static final int MOST_EXAMINED = 12;

  /** Counts the spurious ones among the unstable modes of a start. */
  public static int countAt(Linearization start) {
    // As many of the softest modes may be stable as unstable.
    int examined =
        Math.min(Math.min(MOST_EXAMINED, start.x().length - 1), 2 * start.unstableModes());
    return (int)
        SoftModes.of(start, examined).stream()
            .filter(mode -> Vectors.dot(mode, start.tangent().times(mode)) < 0)
            .filter(mode -> start.evaluator().problem().isSpurious(start.state(), mode))
            .count();
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    List<LocatedPoint> kept = new ArrayList<>();
    int spurious = path.spuriousModes();
    int unstable = increment.segment().start().unstableModes();
    for (LocatedPoint located : increment.points()) {
      // A critical point has the lower count of its two sides, which tells the sense of the change.
      int change = located.modes().size() * (located.point().unstableModes() < unstable ? -1 : 1);
      unstable = change != 0 ? unstable + change : located.point().unstableModes();
      if (located.is(CriticalPoint.Kind.BIFURCATION)
          && located.targets().isEmpty()
          && located.modes().stream()
              .allMatch(mode -> path.problem().isSpurious(located.point().state(), mode))) {
        spurious = Math.max(0, spurious + change);
        Warnings.warn(
            "At load factor {} a mode loses its stiffness through reduced integration, most at {}."
                + " It is not taken for buckling. Check with a finer mesh or fully integrated"
                + " elements.",
            located.point().loadFactor(),
            FreeModes.describe(path.evaluator(), located.modes().get(0)));
      } else {
        kept.add(located.withSpuriousModes(spurious));
      }
    }
    return Optional.of(kept.isEmpty() ? increment : increment.with(kept));
  }
}
