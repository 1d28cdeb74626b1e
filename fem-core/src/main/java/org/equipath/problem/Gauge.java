package org.equipath.problem;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A number read off a state, linear in the unknowns and the load factor: a displacement, say.
 * Gauges are what a path is controlled by, sampled at and ended on. Immutable.
 */
public final class Gauge {
  /** Reads the load factor. */
  public static final Gauge LOAD_FACTOR = linear("load factor", new int[0], new double[0], 1, 0);

  private final String name;
  private final int[] unknowns;
  private final double[] weights;
  private final double loadWeight;
  private final double offset;

  private Gauge(String name, int[] unknowns, double[] weights, double loadWeight, double offset) {
    if (unknowns.length != weights.length) {
      throw new IllegalArgumentException("a gauge needs one weight for each unknown");
    }
    this.name = name;
    this.unknowns = unknowns.clone();
    this.weights = weights.clone();
    this.loadWeight = loadWeight;
    this.offset = offset;
  }

  /** Returns the gauge that reads one unknown. */
  public static Gauge unknown(int index) {
    return linear("unknown " + index, new int[] {index}, new double[] {1}, 0, 0);
  }

  /** Returns the gauge Σ weights[i]·u[unknowns[i]] + loadWeight·λ + offset. */
  public static Gauge linear(
      String name, int[] unknowns, double[] weights, double loadWeight, double offset) {
    return new Gauge(name, unknowns, weights, loadWeight, offset);
  }

  /** Returns the name, for messages. */
  public String name() {
    return name;
  }

  /** Returns the reading in a state. */
  public double read(State state) {
    return read(state::unknown, state.loadFactor());
  }

  /** Returns the reading of a vector (u, λ): the unknowns, then the load factor. */
  public double read(double[] point) {
    return read(i -> point[i], point[point.length - 1]);
  }

  /** Returns the derivatives of the reading by the unknowns of a problem, then by λ. */
  public double[] gradient(int unknownCount) {
    double[] gradient = new double[unknownCount + 1];
    for (int i = 0; i < unknowns.length; i++) {
      gradient[unknowns[i]] += weights[i];
    }
    gradient[unknownCount] = loadWeight;
    return gradient;
  }

  private double read(IntToDoubleFunction unknown, double loadFactor) {
    double sum = offset + loadWeight * loadFactor;
    for (int i = 0; i < unknowns.length; i++) {
      sum += weights[i] * unknown.applyAsDouble(unknowns[i]);
    }
    return sum;
  }

  /** Returns whether the reading can never change, as that of a fixed DOF. */
  public boolean isConstant() {
    return unknowns.length == 0 && loadWeight == 0;
  }

  /** Gauges are equal if they have the same name and the same terms. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gauge gauge
        && name.equals(gauge.name)
        && Arrays.equals(unknowns, gauge.unknowns)
        && Arrays.equals(weights, gauge.weights)
        && Double.compare(loadWeight, gauge.loadWeight) == 0
        && Double.compare(offset, gauge.offset) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(unknowns));
  }
}
