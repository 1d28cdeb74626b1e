package org.equipath.equilibrium.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.EVD;
import no.uib.cipr.matrix.NotConvergedException;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.internal.Vectors;

/** The eigenvectors of the latest tangent that are nearest to singular, by inverse iteration. */
public final class SoftModes {
  private static final double RITZ_ERROR = 0.2;

  private SoftModes() {}

  /** Returns orthogonal modes of size 1, each with its largest entry positive. */
  public static List<double[]> of(Linearization evaluator, int count) {
    return of(evaluator, count, 3);
  }

  public static List<double[]> of(Linearization evaluator, int count, int sweeps) {
    Units units = evaluator.units();
    List<double[]> modes = new ArrayList<>();
    for (int m = 0; m < count; m++) {
      double[] mode = Vectors.random(evaluator.residual().length, m);
      for (int sweep = 0; sweep < sweeps; sweep++) {
        mode =
            units.orthonormalTo(
                modes, evaluator.solve(units.weighted(units.orthonormalTo(modes, mode))));
      }
      double[] motion = units.stripped(mode);
      modes.add(Vectors.scaled(Math.signum(motion[Vectors.largest(motion)]), mode));
    }
    return modes;
  }

  /**
   * Returns the eigenvalues nearest to zero that so many steps of Arnoldi's method on K⁻¹ find, by
   * rising magnitude. A repeated one may show only once, and a complex one by its magnitude with
   * the sign of its real part.
   */
  public static double[] nearestEigenvalues(Linearization evaluator, int steps) {
    Units units = evaluator.units();
    List<double[]> basis = new ArrayList<>();
    double[][] projected = new double[steps + 1][steps];
    double[] next =
        Vectors.times(units.withUnits(1), Vectors.random(evaluator.residual().length, 0));
    double rest = units.size(next);
    for (double before = rest;
        basis.size() < steps && rest > 1e-12 * before;
        rest = units.size(next)) {
      int j = basis.size();
      basis.add(Vectors.scaled(1 / rest, next));
      next = evaluator.solve(units.weighted(basis.get(j)));
      before = units.size(next);
      for (int k = 0; k < 2 * (j + 1); k++) {
        int i = k % (j + 1);
        double overlap = Vectors.dot(units.weights(), basis.get(i), next);
        Vectors.addTo(next, -overlap, basis.get(i));
        projected[i][j] += overlap;
      }
      projected[j + 1][j] = units.size(next);
    }
    int last = basis.size() - 1;
    if (last < 0 || !Double.isFinite(rest)) {
      return new double[0];
    }
    Netlib.select();
    DenseMatrix square = new DenseMatrix(last + 1, last + 1);
    Arrays.setAll(square.getData(), k -> projected[k % basis.size()][k / basis.size()]);
    try {
      return converged(new EVD(last + 1, false, true).factor(square), rest);
    } catch (NotConvergedException e) {
      return new double[0];
    }
  }

  /** The residual of a Ritz pair is the next coupling times the last entry of its vector. */
  private static double[] converged(EVD ritz, double coupling) {
    double[] real = ritz.getRealEigenvalues();
    double[] values = new double[real.length];
    Arrays.setAll(
        values,
        i -> Math.copySign(Math.hypot(real[i], ritz.getImaginaryEigenvalues()[i]), real[i]));
    return IntStream.range(0, real.length)
        .filter(
            i ->
                coupling * Math.abs(ritz.getRightEigenvectors().get(real.length - 1, i))
                    < RITZ_ERROR * Math.abs(values[i]))
        .mapToObj(i -> 1 / values[i])
        .sorted(Comparator.comparingDouble(Math::abs))
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** Returns an estimate of the smallest magnitude of an eigenvalue. */
  public static double leastStiffness(Linearization evaluator) {
    Units units = evaluator.units();
    double[] mode = Vectors.random(evaluator.residual().length, 0);
    for (int sweep = 0; sweep < 3; sweep++) {
      mode = evaluator.solve(units.weighted(Vectors.scaled(1 / units.size(mode), mode)));
    }
    return 1 / units.size(mode);
  }
}
