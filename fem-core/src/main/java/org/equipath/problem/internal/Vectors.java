package org.equipath.problem.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.equipath.problem.State;

/** Arithmetic on plain arrays. Results are new arrays, unless a method says otherwise. */
public final class Vectors {
  private Vectors() {}

  /** Returns the scalar product over the length of a. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns a + factor·b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  /** Adds factor·b to the target itself. */
  public static void addTo(double[] target, double factor, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * b[i];
    }
  }

  /** Returns Σ weights·a·b, over the length of the weights. */
  public static double dot(double[] weights, double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }

  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  public static double[] scaled(double factor, double[] a) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = factor * a[i];
    }
    return product;
  }

  /** Returns the products of the entries, over the length of a. */
  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** Returns a with one more entry. */
  public static double[] append(double[] a, double last) {
    double[] longer = Arrays.copyOf(a, a.length + 1);
    longer[a.length] = last;
    return longer;
  }

  /** Returns the vector (u, λ) of a state. */
  public static double[] of(State state) {
    return append(state.unknowns(), state.loadFactor());
  }

  public static double last(double[] a) {
    return a[a.length - 1];
  }

  public static double[] withoutLast(double[] a) {
    return Arrays.copyOf(a, a.length - 1);
  }

  public static boolean isFinite(double[] a) {
    for (double value : a) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of the largest magnitude; of entries equal up to rounding, the first. */
  public static int largest(double[] a) {
    int best = 0;
    for (int i = 1; i < a.length; i++) {
      if (Math.abs(a[i]) > (1 + 1e-4) * Math.abs(a[best])) {
        best = i;
      }
    }
    return best;
  }

  /** Returns entries between −1 and 1 without a pattern, the same for the same seed. */
  public static double[] random(int size, long seed) {
    return new SplittableRandom(seed).doubles(size, -1, 1).toArray();
  }
}
