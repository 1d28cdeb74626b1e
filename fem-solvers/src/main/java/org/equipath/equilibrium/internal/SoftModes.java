package org.equipath.equilibrium.internal;

import java.util.List;
import org.equipath.eigen.internal.Eigenpair;
import org.equipath.eigen.internal.NearestModes;
import org.equipath.eigen.internal.Pencil;

/**
 * The modes of a tangent that are nearest to singular: K φ = μ W φ, where W are the weights of
 * {@link Units#size}. A search costs solves, and no factorization.
 */
public final class SoftModes {
  /**
   * Each solve shrinks the error of a mode by the ratio of the next eigenvalue to its own. At a
   * critical point that is 1,000 or more.
   */
  private static final int SOLVES_PER_MODE = 3;

  private SoftModes() {}

  /** Returns up to so many eigenpairs by rising magnitude, within so many solves. */
  public static List<Eigenpair> nearest(Linearization at, int count, int solves) {
    return NearestModes.upTo(count, pencil(at), List.of(), solves);
  }

  /** Returns the softest modes, orthogonal and of size 1, each with its largest entry positive. */
  public static List<double[]> of(Linearization at, int count) {
    return of(at, count, SOLVES_PER_MODE * count);
  }

  /** Does the same with more solves, for modes whose eigenvalues do not stand out. */
  public static List<double[]> of(Linearization at, int count, int solves) {
    if (count == 0) {
      return List.of();
    }
    Pencil pencil = pencil(at);
    return NearestModes.exactly(count, pencil, pencil.seeded(count), solves).stream()
        .map(Eigenpair::vector)
        .map(at.units()::normalized)
        .toList();
  }

  /** Returns an estimate of the smallest magnitude of an eigenvalue; NaN if there is none. */
  public static double leastStiffness(Linearization at) {
    return nearest(at, 1, SOLVES_PER_MODE).stream()
        .mapToDouble(Eigenpair::magnitude)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Pencil pencil(Linearization at) {
    return Pencil.ofStiffness(at::solve, at.units().weights(), at.isSymmetric());
  }
}
