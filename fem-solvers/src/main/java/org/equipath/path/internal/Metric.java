package org.equipath.path.internal;

import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/** A scalar product on vectors (u, λ). */
@FunctionalInterface
public interface Metric {
  /** Returns the vector whose plain scalar product with b is {@code dot(a, b)}. */
  double[] weighted(double[] a);

  default double dot(double[] a, double[] b) {
    return Vectors.dot(weighted(a), b);
  }

  default double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  default double distance(double[] a, double[] b) {
    return norm(Vectors.minus(a, b));
  }

  default double[] unit(double[] a) {
    return Vectors.scaled(1 / norm(a), a);
  }

  default double angle(double[] a, double[] b) {
    return 2 * Math.asin(Math.min(1, distance(unit(a), unit(b)) / 2));
  }

  /** Returns ΔuᵀΔu + ψ Δλ² FᵀF, without the multipliers. */
  static Metric paper(Units units, double[] load, double psi) {
    double[] weights = new double[load.length + 1];
    for (int i = 0; i < load.length; i++) {
      weights[i] = units.isMultiplier(i) ? 0 : 1;
      weights[load.length] += psi * weights[i] * load[i] * load[i];
    }
    if (Vectors.dot(load, Vectors.times(load, weights)) == 0) {
      // The load acts on multipliers alone or, if it is zero, only moves supports.
      weights[load.length] = Vectors.norm(load) == 0 ? 1 : psi * Vectors.dot(load, load);
    }
    return a -> Vectors.times(weights, a);
  }

  /** Returns the square of the change of a gauge. */
  static Metric of(Gauge gauge, int unknowns) {
    double[] gradient = gauge.gradient(unknowns);
    return a -> Vectors.scaled(Vectors.dot(gradient, a), gradient);
  }
}
