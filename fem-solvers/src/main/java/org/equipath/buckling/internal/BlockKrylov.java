package org.equipath.buckling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.EVD;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.SymmDenseEVD;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * The largest eigenvalues θ of −G φ = θ K φ, from a Krylov space of K⁻¹G that grows by blocks.
 *
 * <p>If both are symmetric, it is Lanczos's method in the metric of K, with thick restarts.
 * Otherwise it is Arnoldi's, and only real eigenvalues count. Known modes are projected out, so
 * that a further search finds their repetitions.
 */
final class BlockKrylov {

  /** An eigenvalue with its vector, which has the norm 1 in the metric. */
  record Pair(double value, double[] vector) {}

  /** An approximate eigenvalue, with its components in the basis and the norm of its residual. */
  record Ritz(double value, double[] components, double residual) {}

  private static final int BLOCK = 4;
  private static final int MOST_RESTARTS = 300;
  private static final double TOLERANCE = 1e-9;

  private final Evaluator evaluator;
  private final Tangent stress;
  private final boolean isSymmetric;
  private final List<Pair> known;
  private final List<double[]> stiffnessTimesKnown;
  private final Basis basis;

  /** The components of the image of each basis vector that has one so far. */
  private final List<double[]> images = new ArrayList<>();

  private int seed;
  private double radius;
  private boolean isExhausted;

  BlockKrylov(Evaluator evaluator, Tangent stress, boolean isSymmetric, List<Pair> known) {
    Netlib.select();
    this.evaluator = evaluator;
    this.stress = stress;
    this.isSymmetric = isSymmetric;
    this.known = List.copyOf(known);
    stiffnessTimesKnown =
        known.stream().map(pair -> evaluator.tangent().times(pair.vector())).toList();
    seed = BLOCK * known.size();
    basis =
        new Basis(
            stress.sparsity().size(),
            isSymmetric ? evaluator.tangent()::times : evaluator.units()::weighted);
  }

  double[][] imagesOf(List<double[]> vectors) {
    double[][] block = new double[vectors.size()][];
    Tasks.run(
        block.length,
        r -> {
          block[r] = Vectors.scaled(-1, stress.times(vectors.get(r)));
          for (int i = 0; i < known.size(); i++) {
            double[] direction = stiffnessTimesKnown.get(i);
            Vectors.addTo(
                block[r],
                -known.get(i).value() * Vectors.dot(direction, vectors.get(r)),
                direction);
          }
        });
    evaluator.solveAll(block);
    return block;
  }

  /** Grows the space to a size, and returns its real eigenvalues from the largest down. */
  List<Ritz> grownTo(int size) {
    while (images.size() < size && !isExhausted) {
      if (images.size() == basis.size()) {
        // Images lie where K is positive, even if it has multipliers.
        basis.extend(
            imagesOf(
                Stream.generate(() -> Vectors.random(stress.sparsity().size(), seed++))
                    .limit(BLOCK)
                    .toList()));
        isExhausted = images.size() == basis.size();
      }
      images.addAll(
          List.of(
              basis.extend(
                  imagesOf(List.copyOf(basis.vectors.subList(images.size(), basis.size()))))));
    }
    return images.isEmpty() ? List.of() : ritzPairs();
  }

  /** Returns the largest magnitude of an eigenvalue so far. */
  double radius() {
    return radius;
  }

  private double entry(int row, int column) {
    return row < images.get(column).length ? images.get(column)[row] : 0;
  }

  private List<Ritz> ritzPairs() {
    int size = images.size();
    DenseMatrix projected = new DenseMatrix(size, size);
    Arrays.setAll(
        projected.getData(),
        k ->
            isSymmetric
                ? entry(Math.max(k % size, k / size), Math.min(k % size, k / size))
                : entry(k % size, k / size));
    if (!Vectors.isFinite(projected.getData())) {
      throw new ArithmeticException("the stress stiffness is not finite");
    }
    try {
      if (isSymmetric) {
        SymmDenseEVD spectrum = SymmDenseEVD.factorize(projected);
        return real(spectrum.getEigenvalues(), new double[size], spectrum.getEigenvectors());
      }
      EVD spectrum = new EVD(size, false, true).factor(projected);
      return real(
          spectrum.getRealEigenvalues(),
          spectrum.getImaginaryEigenvalues(),
          spectrum.getRightEigenvectors());
    } catch (NotConvergedException e) {
      throw new IllegalStateException("the eigenvalues of a small matrix did not converge", e);
    }
  }

  /** Rounding may split a repeated eigenvalue into a complex pair. */
  private List<Ritz> real(double[] values, double[] imaginary, DenseMatrix vectors) {
    List<Ritz> found = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      radius = Math.max(radius, Math.hypot(values[i], imaginary[i]));
      double[] components =
          Arrays.copyOfRange(vectors.getData(), i * values.length, (i + 1) * values.length);
      Ritz pair =
          new Ritz(
              values[i], components, Vectors.norm(beyond(components)) / Vectors.norm(components));
      // A complex pair that has not converged may yet become real, and holds up the search.
      if (Math.abs(imaginary[i]) <= 1e-5 * Math.abs(values[i])
          || pair.residual > 0.01 * Math.abs(imaginary[i])) {
        found.add(pair);
      }
    }
    found.sort(Comparator.comparingDouble(pair -> -pair.value()));
    return found;
  }

  /** Returns the components of an image along the vectors that have no image yet. */
  private double[] beyond(double[] components) {
    double[] rest = new double[basis.size() - images.size()];
    for (int k = 0; k < rest.length * components.length; k++) {
      rest[k % rest.length] +=
          entry(images.size() + k % rest.length, k / rest.length) * components[k / rest.length];
    }
    return rest;
  }

  private boolean hasConverged(Ritz pair) {
    return pair.residual <= TOLERANCE * Math.max(Math.abs(pair.value), 1e-6 * radius);
  }

  /** Returns those of the largest eigenvalues that converge. */
  List<Pair> largest(int count) {
    int room = isSymmetric ? 4 * count + 80 : 10 * count + 100;
    List<Ritz> ritz = grownTo(Math.max(images.size(), count));
    for (int restarts = 0;
        restarts < MOST_RESTARTS
            && !isExhausted
            && (ritz.size() < count
                || !ritz.stream().limit(count).allMatch(this::hasConverged)); ) {
      if (images.size() >= room && !isSymmetric) {
        break;
      } else if (images.size() >= room) {
        restartWith(ritz.subList(0, room / 2));
        restarts++;
      }
      ritz = grownTo(images.size() + Math.max(1, count / 4));
    }
    List<Ritz> best =
        ritz.stream().limit(count).filter(pair -> !isSymmetric || hasConverged(pair)).toList();
    double[][] vectors =
        basis.combinations(best.stream().map(Ritz::components).toArray(double[][]::new));
    return IntStream.range(0, vectors.length)
        .mapToObj(i -> new Pair(best.get(i).value, vectors[i]))
        .toList();
  }

  private void restartWith(List<Ritz> kept) {
    List<double[]> shorter = new ArrayList<>();
    for (Ritz pair : kept) {
      double[] own = new double[kept.size()];
      own[shorter.size()] = pair.value;
      shorter.add(MathArrays.concatenate(own, beyond(pair.components)));
    }
    basis.shrink(kept.stream().map(Ritz::components).toArray(double[][]::new));
    images.clear();
    images.addAll(shorter);
  }
}
