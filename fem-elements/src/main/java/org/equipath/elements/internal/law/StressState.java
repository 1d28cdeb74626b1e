package org.equipath.elements.internal.law;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipath.problem.internal.Vectors;

/**
 * The components that carry stress; the others are free to strain.
 *
 * <p>Isotropic elasticity and the von Mises stress are both diagonal in the same orthonormal modes:
 * σ_m = C_m ε_m and σ_eq² = Σ P_m σ_m². So one return map serves every state.
 */
public enum StressState {
  /** All six. Its modes leave out the change of volume. */
  SOLID(
      new int[] {0, 1, 2, 3, 4, 5},
      new double[] {1.5, 1.5, 3, 3, 3},
      new double[][] {
        {1, -1, 0, 0, 0, 0},
        {1, 1, -2, 0, 0, 0},
        {0, 0, 0, 1, 0, 0},
        {0, 0, 0, 0, 1, 0},
        {0, 0, 0, 0, 0, 1}
      }),
  /** 11, 22 and 12. */
  PLANE(
      new int[] {0, 1, 3},
      new double[] {0.5, 1.5, 3},
      new double[][] {{1, 1, 0}, {1, -1, 0}, {0, 0, 1}}),
  /** The axial stress of a beam, and the shear of torsion as 12. */
  FIBRE(new int[] {0, 3}, new double[] {1, 3}, new double[][] {{1, 0}, {0, 1}}),
  /** 11 alone. */
  BAR(new int[] {0}, new double[] {1}, new double[][] {{1}});

  @SuppressWarnings("ImmutableEnumChecker")
  public final int[] components;

  /** P of each mode. */
  @SuppressWarnings("ImmutableEnumChecker")
  final double[] weights;

  /** By mode and component. */
  @SuppressWarnings("ImmutableEnumChecker")
  final double[][] modes;

  /** The range of the components in which each mode is not zero. */
  @SuppressWarnings("ImmutableEnumChecker")
  final int[] first;

  @SuppressWarnings("ImmutableEnumChecker")
  final int[] end;

  StressState(int[] components, double[] weights, double[][] modes) {
    this.components = components;
    this.weights = weights;
    this.modes =
        Arrays.stream(modes)
            .map(mode -> Vectors.scaled(1 / Vectors.norm(mode), mode))
            .toArray(double[][]::new);
    first = Arrays.stream(modes).mapToInt(mode -> used(mode).min().orElseThrow()).toArray();
    end = Arrays.stream(modes).mapToInt(mode -> used(mode).max().orElseThrow() + 1).toArray();
  }

  private static IntStream used(double[] mode) {
    return IntStream.range(0, mode.length).filter(i -> mode[i] != 0);
  }

  /** Returns the number of axes along which there is a normal stress. */
  public int dimension() {
    return this == SOLID ? 3 : this == PLANE ? 2 : 1;
  }

  /**
   * Returns C of a mode. P tells the modes apart: it is 1 for uniaxial stress (C = E), ½ for equal
   * biaxial stress (E/(1 − ν)), 3/2 for a normal deviator (2G) and 3 for shear (G).
   */
  double modulus(int mode, double youngsModulus, double poissonsRatio) {
    double weight = weights[mode];
    return youngsModulus
        / (weight == 1
            ? 1
            : weight == 0.5 ? 1 - poissonsRatio : (1 + poissonsRatio) * weight / 1.5);
  }

  /** Returns a mode's part of six components. */
  double inMode(int mode, double[] voigt) {
    double sum = 0;
    for (int i = first[mode]; i < end[mode]; i++) {
      sum += modes[mode][i] * voigt[components[i]];
    }
    return sum;
  }
}
