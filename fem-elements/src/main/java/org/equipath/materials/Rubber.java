package org.equipath.materials;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The usual energies of rubber and foam, with Abaqus's constants.
 *
 * <p>Where a law takes D₁, D₂ and so on, it adds Σ (J − 1)^2i / D_i. A term whose D is zero is left
 * out, and a D₁ of zero makes the rubber incompressible.
 */
public final class Rubber {

  /** The first terms of the series of the eight-chain model (Arruda and Boyce, 1993). */
  private static final double[] CHAIN = {
    1.0 / 2, 1.0 / 20, 11.0 / 1050, 19.0 / 7000, 519.0 / 673750
  };

  private Rubber() {}

  /**
   * Returns Σ C_ij (Ī₁ − 3)^i (Ī₂ − 3)^j for C_ij = c[i][j]. Yeoh's law has only C₁₀, C₂₀ and C₃₀.
   */
  public static SplitMaterial polynomial(double[][] c, double... d) {
    double[][] terms = Arrays.stream(c).map(double[]::clone).toArray(double[][]::new);
    boolean hasSecond = Arrays.stream(terms).anyMatch(row -> row.length > 1);
    return withBulk(
        d,
        s -> {
          DerivativeStructure first = s.distortion(2);
          DerivativeStructure second = hasSecond ? s.distortion(-2) : first;
          return series(
              first,
              terms.length,
              i -> series(second, terms[i].length, j -> first.newInstance(terms[i][j])));
        });
  }

  /** Returns Σ 2μ/α² (λ̄₁^α + λ̄₂^α + λ̄₃^α − 3). */
  public static SplitMaterial ogden(double[] mu, double[] alpha, double... d) {
    double[] factors = ogdenFactors(mu, alpha);
    double[] a = alpha.clone();
    return withBulk(d, s -> sum(s, a.length, k -> s.distortion(a[k]).multiply(factors[k])));
  }

  /** Returns μ Σ C_i (Ī₁^i − 3^i) / λm^(2i − 2) + ((J² − 1)/2 − ln J) / D, with five terms. */
  public static SplitMaterial arrudaBoyce(double mu, double lockingStretch, double d) {
    InvalidModelException.requirePositive("the locking stretch", lockingStretch);
    return withBulk(
        new double[] {d},
        s -> {
          DerivativeStructure i1 = s.distortion(2).add(3);
          DerivativeStructure chains =
              series(
                  i1.divide(lockingStretch * lockingStretch),
                  CHAIN.length,
                  i -> i1.multiply(mu * CHAIN[i]));
          // The bulk modulus already holds (J − 1)² / D.
          DerivativeStructure volume =
              s.j().square().divide(2).subtract(s.j().log()).subtract(s.j().subtract(1).square());
          return d == 0 ? chains : chains.add(volume.divide(d));
        });
  }

  /** Returns −μ Jm/2 ln(1 − (Ī₁ − 3)/Jm). */
  public static SplitMaterial gent(double mu, double jm, double d1) {
    InvalidModelException.requirePositive("Jm", jm);
    return withBulk(
        new double[] {d1}, s -> s.distortion(2).divide(-jm).log1p().multiply(-mu * jm / 2));
  }

  /** Returns Σ 2μ/α² (λ₁^α + λ₂^α + λ₃^α − 3 + (J^−αβ − 1)/β), where β = ν/(1 − 2ν). */
  public static SolidMaterial foam(double[] mu, double[] alpha, double[] nu) {
    double[] factors = ogdenFactors(mu, alpha);
    double[] a = alpha.clone();
    if (nu.length != a.length || !Arrays.stream(nu).allMatch(ratio -> ratio > -1 && ratio < 0.5)) {
      throw new InvalidModelException(
          "each term of a foam needs a Poisson's ratio above -1 and below 0.5");
    }
    double[] beta = Arrays.stream(nu).map(ratio -> ratio / (1 - 2 * ratio)).toArray();
    Hyperelastic.IsotropicDensity density =
        s -> sum(s, a.length, k -> foamTerm(s, a[k], beta[k]).multiply(factors[k]));
    return stable(Hyperelastic.isotropic(density));
  }

  /** Returns Σ λ^α + (J^−αβ − 1)/β, whose last term tends to −α ln J as β goes to 0. */
  private static DerivativeStructure foamTerm(Stretches s, double alpha, double beta) {
    DerivativeStructure log = s.j().log().multiply(-alpha);
    return s.sum(alpha).add(beta == 0 ? log : log.multiply(beta).expm1().divide(beta));
  }

  private static double[] ogdenFactors(double[] mu, double[] alpha) {
    if (mu.length != alpha.length || Arrays.stream(alpha).anyMatch(exponent -> exponent == 0)) {
      throw new InvalidModelException("each mu needs an alpha that is not zero");
    }
    return IntStream.range(0, mu.length)
        .mapToDouble(k -> 2 * mu[k] / (alpha[k] * alpha[k]))
        .toArray();
  }

  private static SplitMaterial withBulk(double[] given, Hyperelastic.IsotropicDensity density) {
    double[] d = Arrays.copyOf(given, Math.max(1, given.length));
    if (!Arrays.stream(d).allMatch(value -> value >= 0 && Double.isFinite(value))) {
      throw new InvalidModelException("no D may be negative");
    }
    int[] further = IntStream.range(1, d.length).filter(i -> d[0] > 0 && d[i] > 0).toArray();
    Hyperelastic.IsotropicDensity higher =
        s ->
            sum(
                s,
                further.length,
                k -> s.j().subtract(1).pow(2 * further[k] + 2).divide(d[further[k]]));
    Hyperelastic.IsotropicDensity whole =
        further.length == 0 ? density : s -> density.of(s).add(higher.of(s));
    return stable(Hyperelastic.isotropic(whole, 2 / Math.abs(d[0])));
  }

  private static <T extends SolidMaterial> T stable(T law) {
    InvalidModelException.requirePositive("the initial shear modulus", Moduli.atRest(law).shear());
    return law;
  }

  private static DerivativeStructure sum(
      Stretches s, int count, IntFunction<DerivativeStructure> term) {
    DerivativeStructure sum = count == 0 ? s.j().newInstance(0) : term.apply(0);
    for (int k = 1; k < count; k++) {
      sum = sum.add(term.apply(k));
    }
    return sum;
  }

  /** Returns Σ coefficient_i x^i. */
  private static DerivativeStructure series(
      DerivativeStructure x, int count, IntFunction<DerivativeStructure> coefficient) {
    DerivativeStructure sum = x.newInstance(0);
    for (int i = count - 1; i >= 0; i--) {
      sum = sum.multiply(x).add(coefficient.apply(i));
    }
    return sum;
  }
}
