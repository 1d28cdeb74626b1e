package org.equipath.path.internal.events;

import org.equipath.path.internal.ConvergedPoint;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import java.util.Map;
import java.util.Optional;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.Segment;
import org.equipath.equilibrium.internal.SoftModes;
import java.util.TreeMap;
/**
 * Pins a mode that has become neutral, since rounding would make it cross zero again and again. Lets
 * go of pins that begin to take a force, or whose mode gains a stiffness of either sign.
 */
public final class NeutralModeWatch implements EventDetector {
  /** A mode counts as neutral while it is this many times softer than any other. */
  public static final double SOFTER = 50;

  /** More pins than these hold a mesh or a missing support, and stay while they take no force. */
  private static final int MOST_WATCHED = 6;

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
      Map<Integer, Double> kept = new TreeMap<>(sampler.isBalanced(increment.recent(), end) ? pins : Map.of());
      kept.keySet().removeIf(unknown -> pins.size() <= MOST_WATCHED && !isStillNeutral(unknown, end));
      if (kept.size() < pins.size()) {
        evaluator.restraints().pin(kept);
        return Optional.empty();
      }
    }
    if (step.stabilityChange() > 0 && !step.loadReverses() && modes.pinNeutral(end.state())) {
      return sampler.linearizedAt(increment.recent(), end.x())
          .map(pinned -> new Increment(increment.recent(), new Segment(step.start(), pinned.facing(step.chord(), sampler.scaling()), sampler.scaling()), increment.predictorError()));
    }
    return Optional.of(increment);
  }

  private boolean isStillNeutral(int pinned, ConvergedPoint point) {
    double[] force = new double[point.x().length - 1];
    force[pinned] = 1;
    double[] mode = evaluator.solve(force);
    double size = evaluator.units().size(mode);
    return modes.isNeutral(point.state(), mode)
        || SOFTER * Math.abs(modes.bareEnergy(mode)) < SoftModes.leastStiffness(evaluator) * size * size
        || evaluator.problem().isSpurious(point.state(), mode);
  }
}
