package org.equipath.elements.internal.law;

import org.jspecify.annotations.Nullable;

/**
 * Turns Green's strain E into the logarithmic one, H = f(E) with f = ½ ln(1 + 2E), and takes stress
 * and tangent back. One thread uses it.
 *
 * <p>In the principal axes dH_ij = f[i,j] dE_ij, and the stress T adds the stiffness 2 Σ T_ij
 * f[i,k,j] dE_ik dE_kj. Brackets are divided differences, which stay exact for equal stretches.
 */
public final class LogStrain {
  private static final int[][] COMPONENTS = {{}, {0}, {0, 1, 3}, {0, 1, 2, 3, 4, 5}};

  private final PrincipalAxes principal = new PrincipalAxes();

  /** The maps of a strain into the principal axes, and out of them. */
  private final double[] into = new double[36];

  private final double[] outOf = new double[36];

  private final double[] slopes = new double[6];
  private final double[] scratch = new double[6];
  private int dimension;

  /** Replaces the components of a strain along its first axes. */
  public void forward(double[] strain, int axisCount) {
    dimension = axisCount;
    principal.find(strain, dimension, into);
    for (int v : COMPONENTS[dimension]) {
      for (int w : COMPONENTS[dimension]) {
        outOf[6 * v + w] = into[6 * w + v] * (v < 3 ? 1 : 2) * (w < 3 ? 1 : 0.5);
      }
      double value = principal.value(Voigt.ROW[v]);
      slopes[v] = difference(value, principal.value(Voigt.COLUMN[v]));
      strain[v] = v < 3 ? value * difference(value, 0) : 0;
    }
    Voigt.apply(outOf, false, COMPONENTS[dimension], strain, scratch);
  }

  /** f[a,b] = artanh(z) / (z (1 + a + b)), with z = (a − b)/(1 + a + b). */
  static double difference(double a, double b) {
    double inverse = 1 / (1 + a + b);
    double z = (a - b) * inverse;
    double s = z * z;
    // The series is exact to rounding here, and Java's log1p is a slow native call.
    return s < 1e-3
        ? inverse * (1 + s * (1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9)))))
        : Math.log((1 + 2 * a) / (1 + 2 * b)) / (2 * (a - b));
  }

  /**
   * Returns f[a,b,c]. Values within 1e-3 of each other take f″/2 at their mean, which is right to
   * 1e-6, since the quotient would cancel.
   */
  private static double difference(double a, double b, double c) {
    double low = Math.min(a, Math.min(b, c));
    double high = Math.max(a, Math.max(b, c));
    double middle = a + b + c - low - high;
    double mean = 1 + 2 * (a + b + c) / 3;
    return high - low < 1e-3 * mean
        ? -1 / (mean * mean)
        : (difference(high, middle) - difference(middle, low)) / (high - low);
  }

  /**
   * Transforms a stress and its tangent from the latest H to E. Further rows and columns of the
   * tangent, such as a shell's curvatures, are transformed along with them.
   */
  public void backward(double[] stress, double @Nullable [][] tangent) {
    int[] components = COMPONENTS[dimension];
    Voigt.apply(outOf, true, components, stress, scratch);
    if (tangent != null) {
      Voigt.pullBack(outOf, components, tangent, scratch);
      for (int v : components) {
        for (int other = 0; other < tangent.length; other++) {
          tangent[v][other] *= slopes[v];
          tangent[other][v] *= slopes[v];
        }
      }
      addCurvature(stress, tangent);
      Voigt.pullBack(into, components, tangent, scratch);
    }
    for (int v : components) {
      stress[v] *= slopes[v];
    }
    Voigt.apply(into, true, components, stress, scratch);
  }

  private void addCurvature(double[] stress, double[][] tangent) {
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        for (int k = 0; k < dimension; k++) {
          tangent[Voigt.INDEX[3 * i + k]][Voigt.INDEX[3 * k + j]] +=
              2
                  * stress[Voigt.INDEX[3 * i + j]]
                  * difference(principal.value(i), principal.value(k), principal.value(j))
                  * (i == k ? 1 : 0.5)
                  * (j == k ? 1 : 0.5);
        }
      }
    }
  }
}
