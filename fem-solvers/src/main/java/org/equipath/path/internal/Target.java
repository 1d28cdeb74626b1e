package org.equipath.path.internal;

import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/** A reading of a gauge that gets a point of its own, and ends the path at its Nth crossing. */
public record Target(Gauge gauge, double value, int endingCrossing) {
  public static final int NEVER_ENDS = 0;

  private static final double ROUNDING = 1e-13;

  /** Returns the reading at x minus the value; exactly zero if only rounding parts them. */
  public double excess(double[] x) {
    double excess = gauge.read(x) - value;
    return Math.abs(excess) <= ROUNDING * Math.abs(value) ? 0 : excess;
  }

  /** Returns the point nearest to x that has exactly this reading. */
  public double[] snap(double[] x) {
    double[] gradient = gauge.gradient(x.length - 1);
    double weight = Vectors.dot(gradient, gradient);
    double[] near = Vectors.plus(x, (value - gauge.read(x)) / weight, gradient);
    return Vectors.plus(near, (value - gauge.read(near)) / weight, gradient);
  }
}
