package org.equipath.equilibrium.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equipath.linear.LinearSolver;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Checks that a problem can be traced, and brings its starting state into equilibrium. */
public final class Start {

  /** A start is in equilibrium if a correction would change it by less than this share. */
  private static final double BALANCED = 1e-6;

  private static final double NO_MOTION = 1e-14;

  private Start() {}

  /**
   * A starting state in equilibrium, at which the evaluator is linearized.
   *
   * @param freeMode a motion that nothing resists there, and that the load may yet stiffen
   */
  public record Balanced(State state, Optional<double[]> freeMode) {}

  /** Returns the balanced start of a problem that must be stiff there. */
  public static State stiff(Evaluator evaluator, LinearSolver solver) {
    return balanced(evaluator, solver, false).state();
  }

  /** Unless the problem {@code mayBeSlack}, a motion without stiffness is refused. */
  public static Balanced balanced(Evaluator evaluator, LinearSolver solver, boolean mayBeSlack) {
    Problem problem = evaluator.problem();
    State state = problem.start();
    Optional<double[]> free = linearize(evaluator, state, mayBeSlack);
    if (!isBalanced(evaluator, state, free.isPresent())) {
      state = Preloading.apply(problem, evaluator.residual().clone(), solver, evaluator.counters());
      evaluator.restraints().pin(Map.of());
      free = linearize(evaluator, state, mayBeSlack);
    }
    return new Balanced(state, free);
  }

  private static boolean isBalanced(Evaluator evaluator, State state, boolean isSingular) {
    if (Vectors.norm(evaluator.residual()) == 0 || evaluator.isAtRoundingLevel()) {
      return true;
    }
    Units units = evaluator.units();
    double[] unknowns = state.unknowns();
    if (isSingular) {
      return units.work(evaluator.residual())
          <= BALANCED * BALANCED * units.work(evaluator.absoluteProduct(unknowns));
    }
    double[] error = evaluator.solve(evaluator.residual());
    // An initial stress leaves rounding in the residual even at rest.
    return units.size(error) <= BALANCED * units.size(unknowns) + NO_MOTION
        && evaluator.fieldCorrection(error, unknowns, unknowns) <= BALANCED;
  }

  public static double[] vector(State state) {
    return Vectors.append(state.unknowns(), state.loadFactor());
  }

  /** Refuses a problem in which the load factor changes nothing. */
  public static void requireLoad(Evaluator evaluator, State state) {
    if (Vectors.norm(evaluator.referenceLoad()) > 0 || evaluator.problem().isDrivenFromOutside()) {
      return;
    }
    // The load factor may yet act to second order or, on a trivial branch, on the stiffness alone.
    double[] residual = evaluator.residual().clone();
    evaluator.evaluate(state, Vectors.append(state.unknowns(), state.loadFactor() + 1), false);
    boolean actsLater = !Arrays.equals(residual, evaluator.residual());
    evaluator.evaluate(state, vector(state), false);
    if (!actsLater && Vectors.norm(evaluator.stressStiffness(state).symmetricPart()) == 0) {
      throw new InvalidModelException(
          "the model has no load: no force acts on a free DOF, and no support moves");
    }
  }

  private static Optional<double[]> linearize(
      Evaluator evaluator, State state, boolean mayBeSlack) {
    if (!evaluator.evaluate(state, vector(state), true)) {
      throw new InvalidModelException("the forces or the stiffness are not finite at the start");
    }
    FreeModes modes = new FreeModes(evaluator);
    Optional<double[]> free =
        modes.pinUnexcited(state, mode -> evaluator.problem().isSpurious(state, mode));
    Set<Integer> hourglass = evaluator.restraints().pins().keySet();
    if (!hourglass.isEmpty()) {
      Warnings.warn(
          "The mesh has hourglass modes, as at {}. The load does not excite them, so they are held."
              + " A finer mesh or fully integrated elements have none.",
          evaluator.problem().describe(hourglass.iterator().next()));
    }
    if (mayBeSlack && Vectors.norm(state.unknowns()) > 0 && modes.pinNeutral(state)) {
      free = modes.find();
    }
    if (free.isPresent() && (!mayBeSlack || evaluator.problem().isSpurious(state, free.get()))) {
      throw modes.refusal(state, free.get());
    }
    return free;
  }
}
