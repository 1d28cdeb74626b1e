package org.equipath.diagram.internal.lines;

import java.util.Arrays;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/** The vectors z = (u, λ, φ, v, p) of an {@link ExtendedSystem}, and changes of them. */
final class Places {
  private Places() {}

  static double[] of(double[] u, double load, double[] mode, double[] rate, double value) {
    return MathArrays.concatenate(Vectors.append(u, load), mode, Vectors.append(rate, value));
  }

  /** Returns (u, λ). */
  static double[] x(double[] z) {
    return Arrays.copyOf(z, z.length / 3 + 1);
  }

  static double load(double[] z) {
    return z[z.length / 3];
  }

  static double[] mode(double[] z) {
    return Arrays.copyOfRange(z, z.length / 3 + 1, 2 * (z.length / 3) + 1);
  }

  static double[] rate(double[] z) {
    return Arrays.copyOfRange(z, 2 * (z.length / 3) + 1, z.length - 1);
  }

  static double value(double[] z) {
    return Vectors.last(z);
  }
}
