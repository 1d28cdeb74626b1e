package org.equipath.eigen.internal;

/**
 * An approximate solution of K φ = μ B φ.
 *
 * @param value the real part of μ
 * @param imaginary its imaginary part. A complex pair appears as two entries, whose vectors span
 *     the real plane of its eigenvectors.
 * @param vector φ, of either sign, with the norm 1 in the pencil's metric
 * @param error the relative residual |μ K⁻¹B φ − φ|. In a symmetric pencil, a true eigenvalue lies
 *     within this share of μ, and mostly within about its square.
 */
public record Eigenpair(double value, double imaginary, double[] vector, double error) {
  /** Returns |μ|. */
  public double magnitude() {
    return Math.hypot(value, imaginary);
  }

  /** Returns whether μ is complex by more than rounding, which can split a repeated real value. */
  public boolean isComplex() {
    return Math.abs(imaginary) > KrylovSpace.SPLIT * Math.abs(value);
  }
}
