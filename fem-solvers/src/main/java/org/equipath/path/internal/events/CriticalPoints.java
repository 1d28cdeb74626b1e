package org.equipath.path.internal.events;

import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;

/**
 * Adds the limit points and bifurcations of an increment, and cuts one that has left its branch.
 */
public final class CriticalPoints implements EventDetector {
  private final Sampler sampler;

  private final SoftModeWatch softModes;
  private final boolean publishes;
  private double inputPrecision = Double.NaN;

  /**
   * Unless it {@code publishes} them, the points only show that the increment kept to its branch.
   */
  public CriticalPoints(Sampler sampler, SoftModeWatch softModes, boolean publishes) {
    this.sampler = sampler;

    this.softModes = softModes;
    this.publishes = publishes;
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();

    return new CriticalPointSearch(
            sampler, softModes, increment.recent(), step, this::inputPrecision)
        .run()
        .map(
            found ->
                publishes
                    ? increment.with(
                        Stream.concat(found.stream(), increment.points().stream()).toList())
                    : increment);
  }

  private double inputPrecision() {
    if (Double.isNaN(inputPrecision)) {
      inputPrecision = sampler.evaluator().problem().inputPrecision();
    }
    return inputPrecision;
  }
}
