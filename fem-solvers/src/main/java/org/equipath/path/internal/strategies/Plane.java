package org.equipath.path.internal.strategies;

import java.util.function.BiFunction;
import org.equipath.path.Constraint;
import org.equipath.path.Step;
import org.equipath.problem.internal.Vectors;

/** The constraint that keeps corrections in a plane through the predicted point. */
public record Plane(BiFunction<Step, double[], double[]> normal) implements Constraint {

  @Override
  public double value(Step step, double[] predicted, double[] increment) {
    return Vectors.dot(normal.apply(step, predicted), Vectors.minus(increment, predicted));
  }

  @Override
  public double[] gradient(Step step, double[] predicted, double[] increment) {
    return normal.apply(step, predicted);
  }
}
