package org.equipath.path.internal.stepping;

import java.util.function.Function;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.path.Constraint;
import org.equipath.path.StepSizeRule;
import org.equipath.path.internal.points.RecentPoints;

/**
 * How a method takes its increments. The presets fill this in, and the stepper follows it.
 *
 * @param metric measures the length of an increment
 */
public record StepPlan(
    Function<RecentPoints, double[]> predictor,
    Constraint constraint,
    Corrector corrector,
    StepSizeRule stepSize,
    Metric metric,
    Opening opening,
    Bounds bounds) {

  /**
   * The first increment.
   *
   * @param load the change of the load factor that it aims at
   * @param isByLoad whether it is taken under load control, and then sets the length
   */
  public record Opening(double load, boolean isByLoad) {}

  /**
   * What holds an increment back.
   *
   * @param load the largest change of the load factor
   * @param reach an increment is shortened or stretched to end on a target that lies within this
   *     multiple of it; with 0, targets are only located afterwards
   * @param radius how far the corrector may stray from the prediction, over the length
   */
  public record Bounds(double load, double reach, double radius) {}
}
