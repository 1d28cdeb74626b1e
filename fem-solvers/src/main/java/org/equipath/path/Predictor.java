package org.equipath.path;

import org.equipath.path.internal.strategies.PolynomialPredictor;
import org.equipath.problem.internal.Vectors;

/** Guesses where a step ends. */
@FunctionalInterface
public interface Predictor {
  /** Returns the guessed increment (Δu, Δλ), of about the step's length. */
  double[] increment(Step step);

  /** Returns the classical predictor, which follows the tangent. */
  static Predictor tangent() {
    return step -> Vectors.scaled(step.length(), step.tangent(0));
  }

  /** Returns Kadapa's predictor: the previous increment, times Δs / Δs_previous. */
  static Predictor secant() {
    return step ->
        step.knownPoints() < 2
            ? tangent().increment(step)
            : Vectors.scaled(
                step.length() / step.previousLength(), Vectors.minus(step.point(0), step.point(1)));
  }

  /**
   * Returns extrapolation by the polynomial through the latest points and their tangents, of degree
   * up to five. With one point known, that is the tangent.
   */
  static Predictor polynomial() {
    return new PolynomialPredictor();
  }
}
