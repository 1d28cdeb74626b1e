package org.equipath.equilibrium.internal;

import java.util.Arrays;
import org.equipath.linear.LinearSolver;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.Quantity;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/** Checks that a problem can be traced, and brings its starting state into equilibrium. */
public final class Start {
  /** A motion is free if its energy φᵀKφ is below this share of |φ|ᵀ|K||φ|: mere rounding. */
  private static final double SINGULAR = 4e-16;

  /** A start is in equilibrium if a correction would change it by less than this share. */
  private static final double BALANCED = 1e-6;

  private Start() {}

  /** Returns the balanced starting state, and leaves the evaluator linearized there. */
  public static State balanced(Evaluator evaluator, LinearSolver solver) {
    Problem problem = evaluator.problem();
    State state = problem.start();
    linearize(evaluator, state);
    if (Vectors.norm(evaluator.residual()) > 0 && !evaluator.isAtRoundingLevel()) {
      Units units = evaluator.units();
      double[] error = evaluator.solve(evaluator.residual());
      double[] unknowns = state.unknowns();
      if (units.size(error) > BALANCED * units.size(unknowns)
          || evaluator.fieldCorrection(error, unknowns, unknowns) > BALANCED) {
        state =
            Preloading.apply(problem, evaluator.residual().clone(), solver, evaluator.counters());
        linearize(evaluator, state);
      }
    }
    return state;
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

  private static void linearize(Evaluator evaluator, State state) {
    if (!evaluator.evaluate(state, vector(state), true)) {
      throw new InvalidModelException("the forces or the stiffness are not finite at the start");
    }
    int size = evaluator.residual().length;
    if (size == 0) {
      return;
    }
    double[] motion = Vectors.random(size, 0);
    for (int sweep = 0; sweep < 2; sweep++) {
      motion = evaluator.solve(evaluator.units().weighted(motion));
      motion = Vectors.scaled(1 / Math.abs(motion[Vectors.largest(motion)]), motion);
    }
    double[] magnitudes = Arrays.stream(motion).map(Math::abs).toArray();
    double terms = Vectors.dot(magnitudes, evaluator.absoluteProduct(motion));
    double energy = Vectors.dot(motion, evaluator.tangent().times(motion));
    double[] stripped = evaluator.units().stripped(motion);
    int freest = Vectors.largest(stripped);
    Tangent tangent = evaluator.tangent();
    if (Math.abs(energy) <= SINGULAR * terms || isEmptyRow(tangent, freest)) {
      throw new InvalidModelException(
          "the structure is not supported: "
              + evaluator.problem().describe(unknownToReport(evaluator.problem(), stripped))
              + " is free to move. Add a support, or an element that resists this motion");
    }
  }

  private static boolean isEmptyRow(Tangent tangent, int row) {
    double[] unit = new double[tangent.sparsity().size()];
    unit[row] = 1;
    return Vectors.norm(tangent.times(unit)) == 0;
  }

  /** Prefers a translation to a rotation, since a moving node is easier to find in a model. */
  private static int unknownToReport(Problem problem, double[] motion) {
    double[] favoured = motion.clone();
    for (int i = 0; i < favoured.length; i++) {
      favoured[i] *= problem.quantity(i) == Quantity.LENGTH ? 100 : 1;
    }
    return Vectors.largest(favoured);
  }
}
