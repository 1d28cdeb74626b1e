package org.equipath.path.internal.start;

import java.util.List;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.stepping.Descent;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Starts a structure that has no stiffness at rest, such as a cable or a net. It settles under a
 * small load, and the path begins there. A mechanism runs away or is unstable, and is refused.
 */
public final class SlackStart {
  /**
   * The small load would bring about this strain if it acted along the members: clear of rounding,
   * and a hundredth of any yield.
   */
  private static final double STRAIN = 1e-5;

  /** It is at most this share of any load asked for, so that the path has room before that. */
  private static final double SHARE_OF_TARGET = 0.02;

  /** Across a cable, that load gives a sag of the order of its cube root, over the length. */
  private static final double EXPECTED_MOTION = 0.01;

  /** A structure that moves by this share of its size to find a stiffness is a mechanism. */
  private static final double MECHANISM = 0.25;

  /** A start that passes a target is tried again with a hundredth of the load, so many times. */
  private static final int MOST_ATTEMPTS = 4;

  private SlackStart() {}

  /**
   * Returns the linearization at the first point with a stiffness. That is the point at rest itself
   * if there is no free motion, or the load leaves those alone.
   *
   * @param sense 1 for a rising load, −1 for a falling one
   */
  public static Linearization from(Start start, List<Target> targets, double sense) {
    Linearization slack = start.tangent();
    if (start.freeMode().isEmpty()) {
      return slack;
    }
    ConvergedPoint rest = ConvergedPoint.at(slack, 0);
    Evaluator evaluator = slack.evaluator();
    double change = sense * smallLoad(slack, targets);
    ConvergedPoint first;
    int attempts = 0;
    do {
      PathScaling scaling =
          new PathScaling(slack.units(), rest.x(), EXPECTED_MOTION, Math.abs(change));
      PathState settling = new PathState(evaluator, scaling);
      first =
          new Descent(settling)
              .toRest(rest, rest.loadFactor() + change, MECHANISM)
              .filter(point -> point.unstableModes() == 0)
              .orElseThrow(
                  () -> FreeModes.refusal(slack.evaluator(), rest.state(), start.freeMode().get()));
      evaluator = settling.evaluator();
      change /= 100;
    } while (passesTarget(targets, rest, first) && ++attempts < MOST_ATTEMPTS);
    int held = evaluator.pins().size() - slack.evaluator().pins().size();
    if (held > 0) {
      Warnings.warn(
          "Nothing resists {} of the structure, as at {}. The load does not excite this, so it is"
              + " held in place. Check the supports.",
          held == 1 ? "one motion" : held + " motions",
          evaluator.problem().describe(evaluator.pins().first()));
    }
    Linearization atRest = evaluator.linearize(rest.state(), rest.x()).orElseThrow();
    return new FreeModes(atRest).find().isEmpty()
        ? atRest
        : evaluator.linearize(first.state(), first.x()).orElseThrow();
  }

  private static boolean passesTarget(List<Target> targets, ConvergedPoint a, ConvergedPoint b) {
    return targets.stream().anyMatch(target -> target.excess(a.x()) * target.excess(b.x()) < 0);
  }

  /** A member has about the axial stiffness EA = k L / n, with n unknowns of stiffness k. */
  private static double smallLoad(Linearization rest, List<Target> targets) {
    Units units = rest.units();
    double load =
        STRAIN
            * units.work(rest.forcesOfMotion(1))
            / (rest.x().length * units.work(rest.referenceLoad()));
    load = load > 0 && Double.isFinite(load) ? load : SHARE_OF_TARGET;
    for (Target target : targets) {
      if (target.isOfLoad() && target.excess(rest.x()) != 0) {
        load = Math.min(load, SHARE_OF_TARGET * Math.abs(target.excess(rest.x())));
      }
    }
    return load;
  }
}
