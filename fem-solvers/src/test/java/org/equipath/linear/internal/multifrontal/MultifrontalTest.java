package org.equipath.linear.internal.multifrontal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import no.uib.cipr.matrix.DenseLU;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.SymmDenseEVD;
import org.equipath.linear.Factorization;
import org.equipath.linear.LinearSolver;
import org.equipath.linear.internal.dense.Blas;
import org.equipath.linear.internal.dense.Netlib;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Tasks;
import org.junit.jupiter.api.Test;

class MultifrontalTest {
  static {
    Netlib.select();
  }

  /** A random indefinite matrix of overlapping cliques, with zeros on some of its diagonal. */
  private static Tangent randomMatrix(Random random, int size, int cliqueSize, double zeroShare) {
    List<int[]> cliques = new ArrayList<>();
    for (int i = 0; i < size; i += 1 + cliqueSize / 3) {
      int centre = i;
      int reach = random.nextInt(20) == 0 ? size : 2 * cliqueSize;
      cliques.add(random.ints(cliqueSize, 0, reach).map(d -> (centre + d) % size).toArray());
      cliques.add(IntStream.range(i, Math.min(size, i + 2 + cliqueSize / 3)).toArray());
    }
    Sparsity sparsity = Sparsity.of(size, cliques);
    Tangent matrix = new Tangent(sparsity);
    Arrays.setAll(matrix.symmetricPart(), k -> random.nextGaussian());
    for (int i = 1; i < size; i += 2) {
      if (random.nextDouble() < zeroShare) {
        matrix.symmetricPart()[sparsity.diagonal(i)] = 0;
      }
    }
    return matrix;
  }

  private static void assertAgreesWithDense(Tangent matrix, Blas blas, Random random)
      throws NotConvergedException {
    int size = matrix.sparsity().size();
    DenseMatrix dense = new DenseMatrix(size, size);
    for (int k = 0; k < size * size; k++) {
      dense.set(k / size, k % size, matrix.get(k / size, k % size));
    }
    Factorization factors = new Multifrontal(matrix.sparsity(), work -> blas);
    factors.factor(matrix);
    double[][] loads = {random.doubles(size).toArray(), random.doubles(size).toArray()};
    double[][] solutions = {loads[0].clone(), loads[1].clone()};
    factors.solve(solutions);
    double[] eigenvalues =
        new SymmDenseEVD(size, true, false)
            .factor(new no.uib.cipr.matrix.UpperSymmDenseMatrix(dense))
            .getEigenvalues();
    // Any stable solver, the dense one too, is only as accurate as the condition number allows.
    double[] magnitudes = Arrays.stream(eigenvalues).map(Math::abs).sorted().toArray();
    double accuracy = 1e-12 * magnitudes[size - 1] / magnitudes[0];
    for (int r = 0; r < 2; r++) {
      DenseVector expected = new DenseVector(size);
      dense.solve(new DenseVector(loads[r]), expected);
      double largest = Arrays.stream(expected.getData()).map(Math::abs).max().orElseThrow();
      assertThat(solutions[r]).containsExactly(expected.getData(), within(accuracy * largest));
    }

    // Some of these matrices are singular to rounding, and such an eigenvalue has no sign.
    double rounding = 1e-14 * magnitudes[size - 1];
    assertThat((long) factors.negativeEigenvalues())
        .isBetween(
            Arrays.stream(eigenvalues).filter(value -> value < -rounding).count(),
            Arrays.stream(eigenvalues).filter(value -> value < rounding).count());
    assertThat(factors.logDeterminant())
        .isCloseTo(
            Arrays.stream(eigenvalues).map(v -> Math.log(Math.abs(v))).sum(),
            within(size * accuracy));
  }

  @Property(tries = 150, seed = "5")
  void agreesWithDenseSolveAndInertia(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 250) int size,
      @ForAll @IntRange(min = 1, max = 12) int cliqueSize,
      @ForAll @DoubleRange(max = 1) double zeroShare)
      throws NotConvergedException {
    Random random = new Random(seed);
    assertAgreesWithDense(randomMatrix(random, size, cliqueSize, zeroShare), Blas.JAVA, random);
  }

  @Test
  void largeFrontsAgreeOnBothKernels() throws NotConvergedException {
    for (Blas blas : List.of(Blas.JAVA, Blas.forWork(1e12))) {
      Random random = new Random(6);
      assertAgreesWithDense(randomMatrix(random, 900, 200, 0.5), blas, random);
    }
  }

  /** Makes the diagonal dominate, except in some rows, which then stop a Cholesky panel. */
  private static Tangent nearlyDefinite(Random random, int size, int cliqueSize, int spoilt) {
    Tangent matrix = randomMatrix(random, size, cliqueSize, 0);
    double[] values = matrix.symmetricPart();
    IntStream.range(0, size)
        .forEach(row -> values[matrix.sparsity().diagonal(row)] = 5 * Math.sqrt(size));
    random
        .ints(spoilt, 0, size)
        .forEach(
            row -> values[matrix.sparsity().diagonal(row)] *= random.nextBoolean() ? -1 : 1e-9);
    return matrix;
  }

  @Property(tries = 40, seed = "10")
  void nearlyDefiniteMatricesAgreeWithDense(
      @ForAll long seed,
      @ForAll @IntRange(min = 30, max = 250) int size,
      @ForAll @IntRange(max = 4) int spoilt)
      throws NotConvergedException {
    Random random = new Random(seed);
    assertAgreesWithDense(nearlyDefinite(random, size, 40, spoilt), Blas.JAVA, random);
  }

  @Test
  void frontsOfSeveralPanelsAgreeWithDense() throws NotConvergedException {
    for (int spoilt : new int[] {0, 2}) {
      Random random = new Random(11);
      assertAgreesWithDense(nearlyDefinite(random, 900, 600, spoilt), Blas.forWork(1e12), random);
    }
  }

  @Test
  void factorsThatCannotFitAreRefusedWithTheirSize() {
    assertThatThrownBy(() -> Footprint.requireHeap(Math.pow(2, 40)))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContainingAll("needs about 1000 GiB", "EQUIPATH_OPTS=-Xmx1178g", "mpirun");
  }

  @Property(tries = 30, seed = "7")
  void inertiaDoesNotDependOnUnits(@ForAll long seed) {
    Random random = new Random(seed);
    Tangent matrix = randomMatrix(random, 150, 6, 0.5);
    Sparsity sparsity = matrix.sparsity();
    Factorization factors = LinearSolver.builtin().analyze(sparsity);
    factors.factor(matrix);
    int expected = factors.negativeEigenvalues();
    double[] units = random.doubles(150, -8, 8).map(power -> Math.pow(10, power)).toArray();
    for (int row = 0; row < 150; row++) {
      for (int k = sparsity.rowStart(row); k < sparsity.rowStart(row + 1); k++) {
        matrix.symmetricPart()[k] *= units[row] * units[sparsity.column(k)];
      }
    }
    factors.factor(matrix);
    assertThat(factors.negativeEigenvalues()).isEqualTo(expected);
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() throws Exception {
    Tangent matrix = randomMatrix(new Random(8), 6_000, 60, 0.2);
    List<double[]> solutions = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      double[] x = new Random(9).doubles(6_000).toArray();
      ForkJoinPool pool = Tasks.pool(threads);
      pool.submit(
              () -> {
                Factorization factors = LinearSolver.builtin().analyze(matrix.sparsity());
                factors.factor(matrix);
                factors.solve(x);
              })
          .get();
      pool.shutdown();
      solutions.add(x);
    }
    assertThat(solutions.get(1)).isEqualTo(solutions.get(0));
  }

  @Test
  void singularMatrixGivesItsNullVector() {
    Tangent matrix = new Tangent(Sparsity.dense(2));
    System.arraycopy(new double[] {1, 2, 4}, 0, matrix.symmetricPart(), 0, 3);
    Factorization factors = LinearSolver.builtin().analyze(matrix.sparsity());
    factors.factor(matrix);
    double[] x = {1, 1};
    factors.solve(x);
    assertThat(x[0] / x[1]).isCloseTo(-2, within(1e-12));
  }

  @Test
  void orderKeepsTheFillOfAGridNearGeorgesBound() {
    int n = 100;
    List<int[]> quads = new ArrayList<>();
    for (int i = 0; i < n * (n - 1); i++) {
      if (i % n < n - 1) {
        quads.add(new int[] {i, i + 1, i + n, i + n + 1});
      }
    }
    // George (1973): nested dissection needs at most 7.75 n² log₂ n entries; a band needs n³.
    assertThat((double) new AssemblyTree(Sparsity.of(n * n, quads)).factorEntries())
        .isLessThan(7.75 * n * n * Math.log(n) / Math.log(2));
  }

  /** The largest has fronts of several panels and tiles. */
  @Test
  void anUnsymmetricMatrixAgreesWithDenseLu() {
    for (int clique : new int[] {3, 20, 400}) {
      Random random = new Random(clique);
      int size = 100 + 2 * clique;
      Tangent matrix = randomMatrix(random, size, clique, 0);
      Arrays.setAll(matrix.skewPart(), k -> random.nextGaussian());
      DenseMatrix dense = new DenseMatrix(size, size);
      for (int i = 0; i < size; i++) {
        matrix.skewPart()[matrix.sparsity().diagonal(i)] = 0;
        matrix.symmetricPart()[matrix.sparsity().diagonal(i)] = i % 40 == 7 ? -5 * size : 5 * size;
      }
      Arrays.setAll(dense.getData(), k -> matrix.get(k % size, k / size));
      Multifrontal factors = new Multifrontal(matrix.sparsity(), Blas::forWork);
      double[][] exact =
          Stream.generate(() -> random.doubles(size).toArray()).limit(5).toArray(double[][]::new);
      double[][] solved = Arrays.stream(exact).map(matrix::times).toArray(double[][]::new);

      assertThat(factors.factorWhole(matrix)).isTrue();
      factors.solve(solved);

      IntStream.range(0, exact.length)
          .forEach(r -> assertThat(solved[r]).containsExactly(exact[r], within(1e-11)));
      // The diagonal dominates, so it has the signs of the eigenvalues.
      assertThat(factors.negativeEigenvalues()).isEqualTo((size + 32) / 40);
      Matrix upper = DenseLU.factorize(dense).getU();
      assertThat(factors.logDeterminant())
          .isCloseTo(
              IntStream.range(0, size).mapToDouble(i -> Math.log(Math.abs(upper.get(i, i)))).sum(),
              within(1e-8));
    }
  }

  @Test
  void anUnsymmetricMatrixThatNeedsPivotingIsDeclined() {
    Tangent matrix = new Tangent(Sparsity.dense(2));
    matrix.add(0, 1, 1);
    matrix.add(1, 0, 2);
    assertThat(new Multifrontal(matrix.sparsity(), Blas::forWork).factorWhole(matrix)).isFalse();
  }
}
