package org.equipath.analysis.internal.procedures;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.buckling.internal.BucklingSolution;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.Outcome;
import org.equipath.path.internal.Warnings;
import org.equipath.problem.State;

/** Finds the lowest buckling factors of a step's loads, on top of the loads that went before. */
public final class BucklingProcedure implements Procedure {

  @Override
  public Optional<List<State>> solve(CurrentStep current) {
    StepDefinition step = current.step();
    Model model = current.model();
    Recorder recorder = current.recorder();
    LinearSolver solver =
        Objects.requireNonNullElseGet(current.options().solver, LinearSolver::builtin);
    BucklingSolution found =
        StepDefinition.at(step.place, () -> BucklingSolution.of(model, step.bucklingModes, solver));
    recorder.monitors().defaultTo(model, found.response());
    recorder.addBuckling(current.number(), model, found);
    if (found.modes().size() < step.bucklingModes) {
      Warnings.warn(
          "{}: {} buckling modes were asked for, but {} with a positive factor were found.",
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
