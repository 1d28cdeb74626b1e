package org.equipath.path.internal.strategies;

import org.equipath.path.Constraint;
import org.equipath.path.Step;
import org.equipath.problem.internal.Vectors;

/** The constraint A = |Δ|² − Δs². */
public enum Sphere implements Constraint {
  LINEARISED,
  EXACT {
    /** Solves a δλ² + 2b δλ + c = 0, and takes the root that turns the increment least. */
    @Override
    public double loadCorrection(
        Step step, double[] predicted, double[] increment, double[] forResidual, double[] forLoad) {
      double[] atFixedLoad = Vectors.plus(increment, 1, forResidual);
      double a = step.dot(forLoad, forLoad);
      double b = step.dot(forLoad, atFixedLoad);
      double c = value(step, predicted, atFixedLoad);
      return (-b + Math.copySign(1, step.dot(forLoad, increment)) * Math.sqrt(b * b - a * c)) / a;
    }
  };

  @Override
  public double value(Step step, double[] predicted, double[] increment) {
    return step.dot(increment, increment) - step.length() * step.length();
  }

  @Override
  public double[] gradient(Step step, double[] predicted, double[] increment) {
    return Vectors.scaled(2, step.weighted(increment));
  }
}
