package org.equipath.buckling.internal;

import java.util.ArrayList;
import java.util.List;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.SymmDenseEVD;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.internal.Vectors;

/** All eigenvalues of a pencil that is too small, or of too low a rank, for Lanczos's method. */
final class Projection {
  private Projection() {}

  /** Projects on a K-orthonormal basis, of at most the given size, of the range of K⁻¹A. */
  static List<Pencil.Pair> all(Pencil pencil, int maxSize) {
    List<double[]> basis = new ArrayList<>();
    for (int seed = 0; seed < Math.min(maxSize, pencil.size()); seed++) {
      double[] candidate =
          pencil.solve(
              pencil.loadTimes(orthogonal(Vectors.random(pencil.size(), seed), basis, pencil)));
      double before = Vectors.dot(candidate, pencil.stiffnessTimes(candidate));
      candidate = orthogonal(orthogonal(candidate, basis, pencil), basis, pencil);
      double energy = Vectors.dot(candidate, pencil.stiffnessTimes(candidate));
      if (energy > 1e-20 * Math.abs(before)) {
        basis.add(Vectors.scaled(1 / Math.sqrt(energy), candidate));
      }
    }
    return basis.isEmpty() ? List.of() : eigenpairs(pencil, basis);
  }

  private static double[] orthogonal(double[] vector, List<double[]> basis, Pencil pencil) {
    double[] weighted = pencil.stiffnessTimes(vector);
    double[] rest = vector;
    for (double[] member : basis) {
      rest = Vectors.plus(rest, -Vectors.dot(weighted, member), member);
    }
    return rest;
  }

  private static List<Pencil.Pair> eigenpairs(Pencil pencil, List<double[]> basis) {
    Netlib.select();
    int size = basis.size();
    DenseMatrix projected = new DenseMatrix(size, size);
    for (int j = 0; j < size; j++) {
      double[] product = pencil.loadTimes(basis.get(j));
      for (int i = 0; i < size; i++) {
        projected.set(i, j, Vectors.dot(basis.get(i), product));
      }
    }
    SymmDenseEVD spectrum;
    try {
      spectrum = SymmDenseEVD.factorize(projected);
    } catch (NotConvergedException e) {
      throw new IllegalStateException("the eigenvalues of a small matrix did not converge", e);
    }
    List<Pencil.Pair> pairs = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      double[] vector = new double[pencil.size()];
      for (int i = 0; i < size; i++) {
        vector = Vectors.plus(vector, spectrum.getEigenvectors().get(i, j), basis.get(i));
      }
      pairs.add(new Pencil.Pair(spectrum.getEigenvalues()[j], vector));
    }
    return pairs;
  }
}
