package org.equipath.element.internal;

import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.problem.Quantity;
import org.equipath.problem.internal.Vectors;

/** The derivative of an element's tangent in a direction, by central differences. */
public final class TangentDerivative {

  /**
   * The strain of the step: near the cube root of the rounding error, which is best for a central
   * difference.
   */
  private static final double RELATIVE_STEP = 1e-5;

  private TangentDerivative() {}

  /** Adds the derivative along {@code change} to {@code sum}. */
  public static void add(Element element, ElementInput in, double[] change, double[][] sum) {
    double rate = strainRate(element, in.coordinates(), change);
    if (rate == 0) {
      return;
    }
    double step = RELATIVE_STEP / rate;
    ElementOutput probe = new ElementOutput(element);
    for (int side = -1; side <= 1; side += 2) {
      double[] values = Vectors.plus(in.values(), side * step, change);
      probe.reset(true);
      element.evaluate(in.withValues(values), probe);
      for (int i = 0; i < values.length; i++) {
        for (int j = 0; j < values.length; j++) {
          sum[i][j] += side * probe.tangent()[i][j] / (2 * step);
        }
      }
    }
  }

  /** Returns the largest distance from the first node to another, or 1 if they all coincide. */
  public static double size(double[] coordinates) {
    double size = 0;
    for (int i = 3; i < coordinates.length; i += 3) {
      double inPlane =
          Math.hypot(coordinates[i] - coordinates[0], coordinates[i + 1] - coordinates[1]);
      size = Math.max(size, Math.hypot(inPlane, coordinates[i + 2] - coordinates[2]));
    }
    return size > 0 ? size : 1;
  }

  /** Returns the largest strain or rotation that a change of the DOFs brings, roughly. */
  static double strainRate(Element element, double[] coordinates, double[] change) {
    double size = size(coordinates);
    double rate = 0;
    int dof = 0;
    for (int node = 0; node < element.shape().nodeCount(); node++) {
      for (Field field : element.fields(node)) {
        double value = Math.abs(change[dof++]);
        if (field.quantity() != Quantity.MULTIPLIER) {
          rate = Math.max(rate, field.quantity() == Quantity.LENGTH ? value / size : value);
        }
      }
    }
    return rate;
  }
}
