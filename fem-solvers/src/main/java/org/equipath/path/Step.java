package org.equipath.path;

import org.equipath.problem.internal.Vectors;

/** What is known when a step begins. Vectors are (u, λ), and must not be changed. */
public interface Step {
  /** Returns the length that the step is to have, in the measure of {@link #dot}. */
  double length();

  /** Returns the length that the last accepted step was given. */
  double previousLength();

  /** Returns how many of the latest points are known: from one to three. */
  int knownPoints();

  /** Returns a converged point: 0 is where the step begins, 1 the point before, and so on. */
  double[] point(int back);

  /** Returns the forward tangent, of length 1, at a converged point. */
  double[] tangent(int back);

  /** Returns the vector whose plain scalar product with any b is {@code dot(vector, b)}. */
  double[] weighted(double[] vector);

  /** Returns the scalar product by which the method measures arc length. */
  default double dot(double[] a, double[] b) {
    return Vectors.dot(weighted(a), b);
  }
}
