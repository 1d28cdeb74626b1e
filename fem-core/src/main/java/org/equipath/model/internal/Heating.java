package org.equipath.model.internal;

import org.equipath.element.internal.Temperatures;

/**
 * The temperatures of the nodes, by their position: three numbers each, as in {@link Temperatures}.
 */
public final class Heating {
  /** The thermal strain by which differences are taken. */
  private static final double PROBE = 1e-7;

  private final double[] initial;

  /** The rise above the initial values, at load factor 0 and for each unit of it. */
  private final double[] constant;

  private final double[] rate;
  private final double expansion;
  private double largestConstant;
  private double largestRate;

  /**
   * Starts with no rise.
   *
   * @param expansion the largest coefficient of thermal expansion
   */
  public Heating(double[] initial, double expansion) {
    this.initial = initial;
    this.expansion = expansion;
    constant = new double[initial.length];
    rate = new double[initial.length];
  }

  public void add(int position, int component, Magnitude rise) {
    constant[3 * position + component] += rise.constant();
    rate[3 * position + component] += rise.rate();
    largestConstant = Math.max(largestConstant, Math.abs(rise.constant()));
    largestRate = Math.max(largestRate, Math.abs(rise.rate()));
  }

  public boolean changes() {
    return largestRate > 0;
  }

  public boolean changesAt(int[] nodes) {
    for (int k = 0; changes() && k < 3 * nodes.length; k++) {
      if (rate[3 * nodes[k / 3] + k % 3] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns a bound on the thermal strain. */
  public double strain(double loadFactor) {
    return expansion * (largestConstant + Math.abs(loadFactor) * largestRate);
  }

  /** Returns a change of the load factor that is small, and yet well above rounding. */
  public double probe() {
    return expansion > 0 ? PROBE / (expansion * largestRate) : PROBE;
  }

  /** Takes a further change of the load factor, which acts as a fall of the initial temperature. */
  public void gather(int[] nodes, double loadFactor, double further, Temperatures local) {
    for (int k = 0; k < local.present().length; k++) {
      int i = 3 * nodes[k / 3] + k % 3;
      local.present()[k] = initial[i] + constant[i] + loadFactor * rate[i];
      local.initial()[k] = initial[i] - further * rate[i];
    }
  }
}
