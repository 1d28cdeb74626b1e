package org.equipath.path.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;

/**
 * Pins a mode that has become neutral, since rounding would make it cross zero again and again.
 * Lets go of pins that begin to take a force, or whose mode gains a stiffness of either sign.
 */
public final class NeutralModeWatch implements EventDetector {
  /**
   * The mode of a fixed pin counts as neutral while it is this many times softer than any other.
   */
  public static final double SOFTER = 50;

  /** More pins than these hold a mesh or a missing support, and stay while they take no force. */
  private static final int MOST_WATCHED = 6;

  private static final double STALLED = 1e-7;

  private final Sampler sampler;
  private final Evaluator evaluator;
  private final FreeModes modes;

  public NeutralModeWatch(Sampler sampler) {
    this.sampler = sampler;
    evaluator = sampler.evaluator();
    modes = new FreeModes(evaluator);
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();
    ConvergedPoint end = step.end();
    Map<Integer, Double> pins = evaluator.restraints().pins();
    if (!pins.isEmpty()) {
      Map<Integer, Double> kept =
          new TreeMap<>(sampler.isBalanced(increment.recent(), end) ? pins : Map.of());
      kept.keySet()
          .removeIf(unknown -> pins.size() <= MOST_WATCHED && !isStillNeutral(unknown, end));
      if (kept.size() < pins.size()) {
        evaluator.restraints().pin(kept);
        return Optional.empty();
      }
    }
    // A neutral mode makes both the count and the tangent of the path a matter of rounding.
    boolean isErratic =
        (step.stabilityChange() > 0 && !step.loadReverses())
            || step.turn() > TurnCheck.MOST_RADIANS / 2;
    if (isErratic && modes.pinNeutral(end.state())) {
      return sampler
          .linearizedAt(increment.recent(), end.x())
          .map(
              pinned ->
                  new Increment(
                      increment.recent(),
                      new Segment(
                          step.start(),
                          pinned.facing(step.chord(), sampler.scaling()),
                          sampler.scaling()),
                      increment.predictorError()));
    }
    return Optional.of(increment);
  }

  /** A gliding pin takes no force, so a load that begins to excite its mode stalls the path. */
  @Override
  public Optional<Action> failed(RecentPoints recent, boolean hasFailedBefore) {
    return recent.length() < STALLED && evaluator.restraints().releaseGliding() > 0
        ? Optional.of(new Action.Redirect(List.of(), recent.head(), Math.sqrt(STALLED)))
        : Optional.empty();
  }

  private boolean isStillNeutral(int pinned, ConvergedPoint point) {
    double[] mode = evaluator.pinnedMode(pinned);
    double size = evaluator.units().size(mode);
    boolean glides =
        Arrays.stream(evaluator.restraints().gliding()).anyMatch(unknown -> unknown == pinned);
    double softer = glides ? SOFTER * SOFTER * SOFTER : SOFTER;
    return softer * Math.abs(modes.bareEnergy(mode))
            < SoftModes.leastStiffness(evaluator) * size * size
        || modes.isNeutral(point.state(), mode)
        || evaluator.problem().isSpurious(point.state(), mode);
  }
}
