package org.equipath.path.internal;

import java.util.List;
import java.util.OptionalInt;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.path.Outcome;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Decides which way the load starts, where all ends lie behind the start. A path may well turn
 * round and reach them, as in a snap-back, so it is traced once in silence to see.
 */
final class Scouting {
  private static final int MOST_STEPS = 1000;

  private Scouting() {}

  /** Takes the first point, heading the way of a rising load. */
  static boolean endsLieBehind(Settings settings, ConvergedPoint origin) {
    List<Target> ends =
        settings.targets.stream()
            .filter(target -> target.endingCrossing() != Target.NEVER_ENDS)
            .toList();
    return settings.isGuarded()
        && settings.firstIncrement.orElse(1) > 0
        && settings.lastCriticalPoint == 0
        && settings.stopRules.isEmpty()
        && !ends.isEmpty()
        && ends.stream()
            .allMatch(
                end ->
                    end.endingCrossing() == 1
                        && end.excess(origin.x())
                                * Vectors.dot(
                                    end.gauge().gradient(origin.x().length - 1), origin.direction())
                            > 0);
  }

  /** Returns whether only a falling load reaches an end. */
  static boolean mustStartBackward(Problem problem, Settings settings, WorkCounters counters) {
    Settings trial =
        settings.changed(
            s -> {
              s.listeners = List.of();
              s.maxSteps = OptionalInt.of(Math.min(MOST_STEPS, s.maxSteps.orElse(MOST_STEPS)));
            });
    Outcome forward = outcome(problem, trial, counters);
    return forward != Outcome.END_REACHED
        && forward != Outcome.STEP_LIMIT
        && outcome(problem, trial.changed(s -> s.startsBackward = true), counters)
            == Outcome.END_REACHED;
  }

  @SuppressWarnings("try")
  private static Outcome outcome(Problem problem, Settings settings, WorkCounters counters) {
    try (Warnings muted = Warnings.mute();
        Tracing path = Tracing.open(problem, settings, new WorkCounters())) {
      path.forEachRemaining(point -> {});
      counters.addWorkOf(path.effort());
      return path.outcome();
    }
  }
}
