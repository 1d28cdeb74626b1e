package org.equipath.element.internal;

import java.util.stream.IntStream;
import org.equipath.problem.internal.Vectors;

/**
 * A finite rotation, given by its rotation vector φ of length a.
 *
 * <pre>
 * R = I + A φ× + B φ×φ×     A = sin a / a, B = (1 − cos a) / a², C = (a − sin a) / a³
 * T = I + B φ× + C φ×φ×     a change δφ turns the body by T δφ, about the global axes
 * </pre>
 */
public final class Rotation {

  /** Below an angle of 1, the first term that is left out is less than 1e-25 of the sum. */
  private static final int SERIES_TERMS = 10;

  /**
   * The ratios (m − 2)!/m! of successive terms, tabulated because a product is quicker than a
   * quotient.
   */
  private static final double[] RATIOS =
      IntStream.rangeClosed(0, 2 * SERIES_TERMS + 5)
          .mapToDouble(m -> 1.0 / (m * (m - 1)))
          .toArray();

  private final double[] phi = new double[3];
  private double a;
  private double b;
  private double c;

  /** The derivatives of B and C by the angle, over the angle. */
  private double rateOfB;

  private double rateOfC;

  public Rotation(double x, double y, double z) {
    set(x, y, z);
  }

  /**
   * Sets the rotation vector. With this and the methods that work in place, a kernel need not
   * allocate.
   */
  public void set(double x, double y, double z) {
    phi[0] = x;
    phi[1] = y;
    phi[2] = z;
    double square = x * x + y * y + z * z;
    if (square < 1) {
      // The closed forms cancel at small angles. With S_n = Σ (−a²)^k / (2k + n)!, A, B and C are
      // S₁, S₂ and S₃, and S_n = 1/n! − a² S_(n+2).
      double fourth = series(4, square);
      double fifth = series(5, square);
      b = 0.5 - square * fourth;
      c = 1.0 / 6 - square * fifth;
      a = 1 - square * c;
      rateOfB = 2 * fourth - c;
      rateOfC = 3 * fifth - fourth;
    } else {
      double angle = Math.sqrt(square);
      a = Math.sin(angle) / angle;
      b = (1 - Math.cos(angle)) / square;
      c = (1 - a) / square;
      rateOfB = (a - 2 * b) / square;
      rateOfC = (b - 3 * c) / square;
    }
  }

  /** Returns Σ (−square)^k / (2k + n)!, for n of 4 or 5. */
  private static double series(int n, double square) {
    double sum = 1;
    for (int k = SERIES_TERMS; k > 0; k--) {
      sum = 1 - sum * (square * RATIOS[2 * k + n]);
    }
    return sum / (n == 4 ? 24 : 120);
  }

  /** Returns R v − v, which keeps the digits of a small rotation. */
  public double[] change(double[] v) {
    return toChange(v.clone(), 0);
  }

  /** Replaces the vector v at an index by R v − v, and returns its array. */
  public double[] toChange(double[] vectors, int at) {
    return combine(0, a, b, vectors, at);
  }

  /** Replaces δφ by T δφ. */
  public double[] toSpin(double[] vectors, int at) {
    return combine(1, b, c, vectors, at);
  }

  /** Replaces m by Tᵀ m: what a moment about the global axes is as a force on φ. */
  public double[] toForce(double[] vectors, int at) {
    return combine(1, -b, c, vectors, at);
  }

  /** Returns the moment m of a force Tᵀ m, for an angle below 2π. */
  public double[] moment(double[] force) {
    return combine(1, 0.5, -rateOfB / (2 * b), force.clone(), 0);
  }

  /** Returns the derivative of (Tᵀ m)_i by φ_j, for the constant m at an index. */
  public double forceDerivative(double[] m, int at, int i, int j) {
    int next = (i + 1) % 3;
    int last = (i + 2) % 3;
    double along = phi[0] * m[at] + phi[1] * m[at + 1] + phi[2] * m[at + 2];
    double square = phi[0] * phi[0] + phi[1] * phi[1] + phi[2] * phi[2];
    double once = phi[next] * m[at + last] - phi[last] * m[at + next];
    double twice = along * phi[i] - square * m[at + i];
    double direct = j == i ? c * along : j == next ? -b * m[at + last] : b * m[at + next];
    return direct
        + (rateOfC * twice - rateOfB * once) * phi[j]
        + c * (phi[i] * m[at + j] - 2 * m[at + i] * phi[j]);
  }

  /** Replaces v by plain·v + single·φ×v + repeated·φ×φ×v. */
  private double[] combine(double plain, double single, double repeated, double[] v, int at) {
    double x = phi[1] * v[at + 2] - phi[2] * v[at + 1];
    double y = phi[2] * v[at] - phi[0] * v[at + 2];
    double z = phi[0] * v[at + 1] - phi[1] * v[at];
    v[at] = plain * v[at] + single * x + repeated * (phi[1] * z - phi[2] * y);
    v[at + 1] = plain * v[at + 1] + single * y + repeated * (phi[2] * x - phi[0] * z);
    v[at + 2] = plain * v[at + 2] + single * z + repeated * (phi[0] * y - phi[1] * x);
    return v;
  }

  /** Returns the rotation vector of one rotation after another, by their quaternions. */
  public static double[] compose(double[] second, double[] first) {
    double[] p = quaternion(second);
    double[] q = quaternion(first);
    double[] axis = Vectors.plus(Vectors.plus(cross(p, q), p[3], q), q[3], p);
    double sine = Vectors.norm(axis);
    return sine == 0
        ? axis
        : Vectors.scaled(2 * Math.atan2(sine, 2 * p[3] * q[3] - Vectors.dot(p, q)) / sine, axis);
  }

  private static double[] quaternion(double[] phi) {
    double angle = Vectors.norm(phi);
    return Vectors.append(
        Vectors.scaled(angle == 0 ? 0 : Math.sin(angle / 2) / angle, phi), Math.cos(angle / 2));
  }

  public static double[] cross(double[] u, double[] v) {
    return new double[] {
      u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]
    };
  }
}
