package org.equipath.path.internal.points;

import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/** A reading of a gauge that gets a point of its own, and ends the path at its Nth crossing. */
public record Target(Gauge gauge, double value, int endingCrossing) {
  public static final int NEVER_ENDS = 0;

  /** A gauge sums a few terms, so a reading this close to the value differs by rounding only. */
  private static final double ROUNDING = 1e-13;

  /** Returns the target at a load factor that does not end the path. */
  public static Target atLoad(double loadFactor) {
    return new Target(Gauge.LOAD_FACTOR, loadFactor, NEVER_ENDS);
  }

  public boolean ends() {
    return endingCrossing != NEVER_ENDS;
  }

  public boolean isOfLoad() {
    return gauge.equals(Gauge.LOAD_FACTOR);
  }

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
