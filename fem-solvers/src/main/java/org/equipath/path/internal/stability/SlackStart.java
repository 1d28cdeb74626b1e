package org.equipath.path.internal.stability;

import java.util.Set;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Units;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.Target;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Starts a structure that has no stiffness at rest, such as a cable or a net. It settles under a
 * small load, and the path begins there. A mechanism runs away or is unstable, and is refused.
 */
public final class SlackStart {
  /** The small load brings about this strain, and is at most this share of any load asked for. */
  private static final double STRAIN = 1e-5;

  private static final double SHARE_OF_TARGET = 0.02;

  /** A structure that moves by this share of its size to find a stiffness is a mechanism. */
  private static final double MECHANISM = 0.25;

  private static final double EXPECTED_MOTION = 0.01;

  private SlackStart() {}

  /**
   * Returns the first point with a stiffness, at which the evaluator is then linearized. That is
   * the point at rest itself, if the load leaves the free motions alone.
   */
  public static ConvergedPoint from(
      ConvergedPoint rest, double[] freeMode, Evaluator evaluator, Settings settings) {
    FreeModes modes = new FreeModes(evaluator);
    int pinned = evaluator.restraints().pins().size();
    double change = smallLoad(rest, evaluator, settings);
    ConvergedPoint first;
    int attempts = 0;
    do {
      Sampler sampler =
          new Sampler(
              evaluator,
              new PathScaling(evaluator.units(), rest.x(), EXPECTED_MOTION, Math.abs(change)));
      first =
          new Descent(sampler)
              .toRest(rest, rest.loadFactor() + change, MECHANISM)
              .filter(point -> point.unstableModes() == 0)
              .orElseThrow(() -> modes.refusal(rest.state(), freeMode));
      change /= 100;
    } while (passesTarget(settings, rest, first) && ++attempts < 4);
    Set<Integer> pins = evaluator.restraints().pins().keySet();
    if (pins.size() > pinned) {
      Warnings.warn(
          "Nothing resists {} of the structure, as at {}. The load does not excite this, so it is"
              + " held in place. Check the supports.",
          pins.size() - pinned == 1 ? "one motion" : pins.size() - pinned + " motions",
          evaluator.problem().describe(pins.iterator().next()));
    }
    evaluator.evaluate(rest.state(), rest.x(), true);
    if (modes.find().isEmpty()) {
      return ConvergedPoint.at(rest.x(), evaluator, 0);
    }
    evaluator.evaluate(first.state(), first.x(), true);
    return first;
  }

  private static boolean passesTarget(
      Settings settings, ConvergedPoint rest, ConvergedPoint first) {
    return settings.targets.stream()
        .anyMatch(target -> target.excess(rest.x()) * target.excess(first.x()) < 0);
  }

  /** A member has about the axial stiffness EA = k L / n, with n unknowns of stiffness k. */
  private static double smallLoad(ConvergedPoint rest, Evaluator evaluator, Settings settings) {
    Units units = evaluator.units();
    double load =
        STRAIN
            * units.work(evaluator.forcesOfMotion(1))
            / (rest.x().length * units.work(evaluator.referenceLoad()));
    load = load > 0 && Double.isFinite(load) ? load : SHARE_OF_TARGET;
    for (Target target : settings.targets) {
      if (target.gauge().equals(Gauge.LOAD_FACTOR) && target.value() != rest.loadFactor()) {
        load = Math.min(load, SHARE_OF_TARGET * Math.abs(target.value() - rest.loadFactor()));
      }
    }
    return Math.copySign(load, settings.firstIncrement.orElse(1))
        * (settings.startsBackward ? -1 : 1);
  }
}
