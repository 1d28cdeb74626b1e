package org.equipath.analysis.internal.procedures;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.steps.BucklingBase;
import org.equipath.analysis.internal.steps.NegativeFactors;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.buckling.internal.BucklingSolution;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.Outcome;
import org.equipath.problem.State;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Finds the lowest buckling factors of a step's loads, on top of the loads that went before. */
public record BucklingProcedure(BucklingBase base) implements Procedure {

  @Override
  public Optional<List<State>> solve(CurrentStep current) {
    StepDefinition step = current.step();
    Model model = current.model();
    Recorder recorder = current.recorder();
    LinearSolver solver =
        Objects.requireNonNullElseGet(current.options().solver, LinearSolver::builtin);
    BucklingSolution found =
        StepDefinition.at(
            step.place,
            () ->
                BucklingSolution.of(
                    base.problem(),
                    base.preload(),
                    step.bucklingModes,
                    solver,
                    step.negativeFactors != NegativeFactors.IGNORED,
                    step.negativeFactors == NegativeFactors.LISTED));
    recorder.monitors().defaultTo(model, found.response());
    recorder.addBuckling(current.number(), model, found);
    if (found.leftOut() > 0) {
      Warnings.warn(
          "{}: the reversed load buckles the structure too, with {} of its factors below the last"
              + " one listed. {}",
          step.place,
          found.leftOut(),
          step.negativeFactors == NegativeFactors.LISTED
              ? "Abaqus would list them, but they start over 1,000 times lower, as those of a"
                  + " slender tie do."
              : "--dialect abaqus lists them as negative factors.");
    }
    if (found.modes().size() < step.bucklingModes) {
      Warnings.warn(
          "{}: {} buckling modes were asked for, but {} were found.",
          step.place,
          step.bucklingModes,
          found.modes().size());
    }
    recorder
        .summary()
        .end(
            Outcome.END_REACHED,
            found.modes().isEmpty()
                ? "the load does not make the structure buckle"
                : "the buckling modes were found",
            true);
    return Optional.of(
        found.modes().stream()
            .map(mode -> new State(mode.shape(), mode.factor(), new double[0]))
            .toList());
  }
}
