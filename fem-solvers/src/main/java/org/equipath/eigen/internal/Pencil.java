package org.equipath.eigen.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipath.problem.internal.Vectors;

/**
 * The eigenproblem K φ = μ B φ, as the operator K⁻¹B. That has the eigenvalues θ = 1/μ, so the μ
 * nearest to zero are its dominant ones.
 *
 * @param operator returns K⁻¹B x for each x of a block, in new arrays
 * @param metric returns M x, for the inner product xᵀM y. M may be semi-definite.
 * @param isSymmetric whether the operator is self-adjoint in that inner product, as it is if K and
 *     B are symmetric and M is one of them
 * @param scales the typical size of each unknown, for start vectors
 */
public record Pencil(
    UnaryOperator<double[][]> operator,
    UnaryOperator<double[]> metric,
    boolean isSymmetric,
    double[] scales) {

  /** Returns K φ = μ W φ for a diagonal W, which is also the metric. Weights may be 0. */
  public static Pencil ofStiffness(
      UnaryOperator<double[]> solve, double[] weights, boolean isSymmetric) {
    return of(x -> solve.apply(Vectors.times(weights, x)), weights, isSymmetric);
  }

  /** Returns the pencil of a function that gives K⁻¹B x in a new array, with a diagonal metric. */
  public static Pencil of(UnaryOperator<double[]> operator, double[] weights, boolean isSymmetric) {
    double[] scales = new double[weights.length];
    Arrays.setAll(scales, i -> weights[i] > 0 ? 1 / Math.sqrt(weights[i]) : 0);
    return new Pencil(
        block -> Arrays.stream(block).map(operator).toArray(double[][]::new),
        x -> Vectors.times(weights, x),
        isSymmetric,
        scales);
  }

  /** Returns start vectors without a pattern, which are the same at each call. */
  public List<double[]> seeded(int count) {
    return IntStream.range(0, count).mapToObj(this::random).toList();
  }

  double[] random(int seed) {
    return Vectors.times(scales, Vectors.random(scales.length, seed));
  }

  /**
   * Returns the pencil in which known eigenpairs have θ = 0, so that a search finds the others. Its
   * operator is P K⁻¹B P, where P removes the parts along the known vectors.
   */
  public Pencil without(List<Eigenpair> known) {
    if (known.isEmpty()) {
      return this;
    }
    Basis basis = new Basis(scales.length, metric);
    basis.extend(known.stream().map(Eigenpair::vector).toArray(double[][]::new));
    return new Pencil(
        block -> basis.remainders(operator.apply(basis.remainders(block))),
        metric,
        isSymmetric,
        scales);
  }
}
