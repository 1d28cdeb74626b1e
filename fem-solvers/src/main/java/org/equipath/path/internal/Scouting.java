package org.equipath.path.internal;

import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.path.internal.points.EndConditions;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.policies.Ends;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Decides which way the load starts, where all ends lie behind the start. A path may well turn
 * round and reach them, as in a snap-back, so it is traced once in silence to see.
 */
final class Scouting {
  private final Problem problem;
  private final Settings settings;
  private EffortSum work;

  Scouting(Problem problem, Settings settings, EffortSum work) {
    this.problem = problem;
    this.settings = settings;
    this.work = work;
  }

  /** Takes the first point, heading the way of a rising load. */
  static boolean endsLieBehind(Settings settings, ConvergedPoint origin) {
    EndConditions ends = settings.ends();
    return settings.mayStartBackward()
        && ends.lastCriticalPoint() == 0
        && ends.stopRules().isEmpty()
        && ends.hasEnd()
        && ends.endingTargets().stream().allMatch(end -> liesBehind(end, origin));
  }

  private static boolean liesBehind(Target end, ConvergedPoint origin) {
    double rate = Vectors.dot(end.gauge().gradient(origin.x().length - 1), origin.direction());
    return end.endingCrossing() == 1 && end.excess(origin.x()) * rate > 0;
  }

  /** Returns the settings as they are, or those for a falling load if only that reaches an end. */
  Settings chooseSense() {
    Outcome forward = outcome(settings);
    if (forward == Outcome.END_REACHED
        || forward == Outcome.STEP_LIMIT
        || outcome(settings.startingBackward()) != Outcome.END_REACHED) {
      return settings;
    }
    Warnings.warn(
        "A rising load never reaches the end that was asked for, so the load factor starts by"
            + " falling.");
    return settings.startingBackward();
  }

  Effort work() {
    return work;
  }

  @SuppressWarnings("try")
  private Outcome outcome(Settings real) {
    int cap = Math.min(Ends.STEPS_WITHOUT_END, real.ends().maxSteps().orElse(Integer.MAX_VALUE));
    Settings trial = real.withoutListeners().withMaxSteps(cap);
    try (Warnings muted = Warnings.mute();
        Tracing path = Tracing.open(problem, trial, EffortSum.ZERO)) {
      path.forEachRemaining(point -> {});
      work = work.plus(path.effort());
      return path.outcome();
    }
  }
}
