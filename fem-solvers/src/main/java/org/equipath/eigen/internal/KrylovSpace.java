package org.equipath.eigen.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.EVD;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.SymmDenseEVD;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * A block Krylov space of a pencil's operator T = K⁻¹B, and the eigenpairs of T projected on it.
 * This is Lanczos's method if the pencil is symmetric, and else Arnoldi's.
 *
 * <p>The space is spanned by the basis vectors V whose images are known. The further basis vectors
 * U are pending: T V = V H + U C. An eigenpair H s = θ s gives the Ritz vector V s, whose residual
 * has the norm |C s|. A repeated eigenvalue shows at most as often as there were start vectors.
 */
public final class KrylovSpace {
  /**
   * An approximate eigenvalue θ of the operator.
   *
   * @param components s; for a complex pair, the real part in one and the imaginary in the other
   */
  public record Ritz(double value, double imaginary, double[] components, double residual) {
    /** Returns |θ|. */
    public double magnitude() {
      return Math.hypot(value, imaginary);
    }
  }

  /**
   * An imaginary part below this share of the real part is rounding. An error ε in an unsymmetric
   * matrix splits a double eigenvalue by up to √ε, and an iterative solve has ε = 1e-10.
   */
  static final double SPLIT = 1e-5;

  private final Pencil pencil;
  private final Basis basis;

  /** The columns of H above C: the components of each known image. */
  private final List<double[]> columns = new ArrayList<>();

  /** Begins with start vectors, of which those that add nothing are dropped. */
  public KrylovSpace(Pencil pencil, List<double[]> start) {
    this.pencil = pencil;
    basis = new Basis(pencil.scales().length, pencil.metric());
    basis.extend(start.toArray(double[][]::new));
  }

  int size() {
    return columns.size();
  }

  /** Returns how many vectors wait for their images. With none, T maps the space into itself. */
  int pending() {
    return basis.size() - size();
  }

  boolean isFinite() {
    return basis.isFinite();
  }

  /** Adds further start vectors, and returns whether the space can grow. */
  boolean add(double[]... start) {
    basis.extend(start);
    return pending() > 0;
  }

  /**
   * Grows to a size, or until nothing is pending, at one solve a vector. Returns the new images.
   */
  public List<double[]> growTo(int size) {
    List<double[]> images = new ArrayList<>();
    while (size() < size && pending() > 0) {
      List<double[]> next = basis.vectors().subList(size(), Math.min(size, basis.size()));
      double[][] block = pencil.operator().apply(next.toArray(double[][]::new));
      columns.addAll(List.of(basis.extend(block)));
      images.addAll(List.of(block));
    }
    return images;
  }

  /** Returns the Ritz pairs, in no order. There are none if an image was not finite. */
  public List<Ritz> ritzPairs() {
    int size = size();
    if (size == 0 || !isFinite()) {
      return List.of();
    }
    Netlib.select();
    DenseMatrix projected = new DenseMatrix(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        boolean mirrors = pencil.isSymmetric() && row < column;
        projected.set(row, column, mirrors ? entry(column, row) : entry(row, column));
      }
    }
    try {
      if (pencil.isSymmetric()) {
        SymmDenseEVD real = SymmDenseEVD.factorize(projected);
        return pairs(real.getEigenvalues(), new double[size], real.getEigenvectors());
      }
      EVD any = new EVD(size, false, true).factor(projected);
      return pairs(
          any.getRealEigenvalues(), any.getImaginaryEigenvalues(), any.getRightEigenvectors());
    } catch (NotConvergedException e) {
      throw new IllegalStateException("the eigenvalues of a small matrix did not converge", e);
    }
  }

  private List<Ritz> pairs(double[] real, double[] imaginary, DenseMatrix vectors) {
    List<Ritz> pairs = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      double[] s = Arrays.copyOfRange(vectors.getData(), i * size(), (i + 1) * size());
      pairs.add(new Ritz(real[i], imaginary[i], s, Vectors.norm(residual(s)) / Vectors.norm(s)));
    }
    return pairs;
  }

  private double entry(int row, int column) {
    return row < columns.get(column).length ? columns.get(column)[row] : 0;
  }

  /** Returns C s. */
  private double[] residual(double[] components) {
    double[] residual = new double[pending()];
    for (int column = 0; column < components.length; column++) {
      for (int row = 0; row < residual.length; row++) {
        residual[row] += entry(size() + row, column) * components[column];
      }
    }
    return residual;
  }

  /** Returns the Ritz vectors V s. */
  double[][] vectors(List<Ritz> pairs) {
    return basis.combinations(basis.vectors(), components(pairs));
  }

  /** Returns their images T V s, from the images T V that {@link #growTo} gave. */
  double[][] images(List<Ritz> pairs, List<double[]> images) {
    return basis.combinations(images, components(pairs));
  }

  private static double[][] components(List<Ritz> pairs) {
    return pairs.stream().map(Ritz::components).toArray(double[][]::new);
  }

  /** Shrinks the space of a symmetric pencil to some Ritz vectors: a thick restart. */
  void shrinkTo(List<Ritz> kept) {
    List<double[]> shorter = new ArrayList<>();
    for (Ritz pair : kept) {
      double[] diagonal = new double[kept.size()];
      diagonal[shorter.size()] = pair.value;
      shorter.add(MathArrays.concatenate(diagonal, residual(pair.components)));
    }
    basis.shrink(components(kept));
    columns.clear();
    columns.addAll(shorter);
  }
}
