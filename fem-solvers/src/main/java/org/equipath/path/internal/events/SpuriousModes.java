package org.equipath.path.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Keeps the hourglass modes of reduced integration out of the critical points and the unstable
 * modes.
 */
public final class SpuriousModes implements EventDetector {
  private static final int MOST_EXAMINED = 12;

  private final Evaluator evaluator;
  private int count;

  public SpuriousModes(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Counts those of the first point, at which the evaluator must be linearized. */
  public void startAt(ConvergedPoint origin) {
    if (origin.unstableModes() > 0) {
      count =
          (int)
              SoftModes.of(
                      evaluator,
                      Math.min(
                          Math.min(MOST_EXAMINED, origin.x().length - 1),
                          2 * origin.unstableModes()))
                  .stream()
                  .filter(
                      mode ->
                          Vectors.dot(mode, evaluator.tangent().times(mode)) < 0
                              && evaluator.problem().isSpurious(origin.state(), mode))
                  .count();
    }
  }

  /** Returns how many of the negative eigenvalues at the latest point are spurious. */
  public int count() {
    return count;
  }

  public void restore(int saved) {
    count = saved;
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    List<LocatedPoint> kept = new ArrayList<>();
    int spurious = count;
    int unstable = increment.segment().start().unstableModes();
    for (LocatedPoint located : increment.points()) {
      Optional<CriticalPoint> critical = located.critical();
      // A critical point has the lower count of its two sides, which tells the sense of the change.
      int change =
          critical.map(CriticalPoint::multiplicity).orElse(0)
              * (located.point().unstableModes() < unstable ? -1 : 1);
      unstable = critical.isPresent() ? unstable + change : located.point().unstableModes();
      if (located.is(CriticalPoint.Kind.BIFURCATION)
          && located.targets().isEmpty()
          && isSpurious(critical.orElseThrow())) {
        spurious = Math.max(0, spurious + change);
        Warnings.warn(
            "At load factor {} a mode loses its stiffness through reduced integration, most at {}."
                + " It is not taken for buckling. Check with a finer mesh or fully integrated"
                + " elements.",
            located.point().loadFactor(),
            new FreeModes(evaluator).describe(critical.get().mode(0)));
      } else {
        kept.add(located.withSpuriousModes(spurious));
      }
    }
    return Optional.of(kept.isEmpty() ? increment : increment.with(kept));
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    count = located.spuriousModes();
    return Optional.empty();
  }

  private boolean isSpurious(CriticalPoint critical) {
    return IntStream.range(0, critical.multiplicity())
        .allMatch(i -> evaluator.problem().isSpurious(critical.state(), critical.mode(i)));
  }
}
