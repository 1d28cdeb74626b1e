package org.equipath.path.internal.events;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.Locator;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Adds the limit points and bifurcations of an increment, and cuts one that has left its branch.
 * Among many corners, {@link PlasticLimits} does that instead.
 */
public final class CriticalPoints implements Locator {
  private final PathState path;
  private final boolean publishes;

  private double inputPrecision = Double.NaN;

  /** Unless it {@code publishes} them, the points only show that the increment kept its branch. */
  public CriticalPoints(PathState path, boolean publishes) {
    this.path = path;
    this.publishes = publishes;
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    if (increment.regime() == Regime.MANY_CORNERS) {
      return Optional.of(increment);
    }
    CriticalPointSearch search = new CriticalPointSearch(path, increment, this::inputPrecision);
    Optional<List<LocatedPoint>> found = search.run();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    for (Segment bracket : search.doubtful()) {
      Warnings.warn(
          "A critical point is known only to lie between the load factors {} and {}.",
          bracket.start().loadFactor(),
          bracket.end().loadFactor());
    }
    Stream<LocatedPoint> added = publishes ? found.get().stream() : Stream.empty();
    return Optional.of(increment.with(Stream.concat(added, increment.points().stream()).toList()));
  }

  /** Asked only on need, since a model reads all its coordinates for it. */
  private double inputPrecision() {
    if (Double.isNaN(inputPrecision)) {
      inputPrecision = path.problem().inputPrecision();
    }
    return inputPrecision;
  }
}
