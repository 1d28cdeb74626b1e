package org.equipath.equilibrium.internal;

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
}
