package org.equipath.eigen.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

/** The eigensolver, on matrices whose spectra are known by construction. */
class EigensolverTest {
  private static double[] ones(int size) {
    return IntStream.range(0, size).mapToDouble(i -> 1).toArray();
  }

  /** Begins with some values, and goes on with the squares 10², 11² and so on. */
  private static double[] spectrum(int size, double... first) {
    IntToDoubleFunction value =
        i -> i < first.length ? first[i] : Math.pow(10 + i - first.length, 2);
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  /** A reflection Q = Qᵀ = Q⁻¹. */
  private static double[] reflect(double[] x) {
    double[] normal = Vectors.random(x.length, 1000);
    return Vectors.plus(x, -2 * Vectors.dot(normal, x) / Vectors.dot(normal, normal), normal);
  }

  /** Returns the solve with K = Q diag(values) Q. */
  private static UnaryOperator<double[]> solveOf(double[] values) {
    double[] inverse = Arrays.stream(values).map(value -> 1 / value).toArray();
    return b -> reflect(Vectors.times(inverse, reflect(b)));
  }

  private static Pencil symmetric(double... values) {
    return Pencil.ofStiffness(solveOf(values), ones(values.length), true);
  }

  private static double[] eigenvector(int size, int index) {
    double[] unit = new double[size];
    unit[index] = 1;
    return reflect(unit);
  }

  private static Pencil dense(double[][] matrix, double[] weights, boolean isSymmetric) {
    DecompositionSolver lu =
        new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0).getSolver();
    return Pencil.ofStiffness(
        b -> lu.solve(new ArrayRealVector(b)).toArray(), weights, isSymmetric);
  }

  private static void assertValues(List<Eigenpair> pairs, double tolerance, double... expected) {
    assertThat(pairs).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(pairs.get(i).value() / expected[i]).isCloseTo(1, within(tolerance));
    }
  }

  private static void assertSolves(double[][] matrix, double[] weights, Eigenpair pair) {
    assertThat(MatrixUtils.createRealMatrix(matrix).operate(pair.vector()))
        .containsExactly(
            Vectors.scaled(pair.value(), Vectors.times(weights, pair.vector())), within(1e-10));
    assertThat(Vectors.dot(weights, pair.vector(), pair.vector())).isCloseTo(1, within(1e-12));
  }

  @Test
  void findsBothSignsWithinItsSolves() {
    UnaryOperator<double[]> solve = solveOf(spectrum(60, 1, -2, 3));
    AtomicInteger solves = new AtomicInteger();
    Pencil counted =
        Pencil.ofStiffness(
            b -> {
              solves.incrementAndGet();
              return solve.apply(b);
            },
            ones(60),
            true);
    List<Eigenpair> pairs = NearestModes.upTo(3, counted, counted.seeded(3), 11);
    assertThat(solves).hasValue(11);
    assertValues(pairs, 1e-4, 1, -2, 3);
    for (int i = 0; i < 3; i++) {
      assertThat(Math.abs(Vectors.dot(pairs.get(i).vector(), eigenvector(60, i))))
          .isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void aTrueEigenvalueLiesWithinEachError() {
    double[] values = spectrum(80, 70, -75, 90, 90.1);
    for (int solves = 1; solves <= 12; solves++) {
      List<Eigenpair> pairs = NearestModes.upTo(4, symmetric(values), List.of(), solves);
      assertThat(pairs).hasSize(Math.min(4, solves));
      for (Eigenpair pair : pairs) {
        assertThat(Arrays.stream(values).map(value -> Math.abs(pair.value() / value - 1)).min())
            .satisfies(miss -> assertThat(miss.orElseThrow()).isLessThanOrEqualTo(pair.error()));
      }
    }
  }

  @Test
  void aBlockShowsRepeatedAndCloseEigenvalues() {
    Pencil pencil = symmetric(spectrum(40, 1, 1, 1 + 1e-6));
    List<Eigenpair> pairs = NearestModes.exactly(3, pencil, pencil.seeded(3), 15);
    assertValues(pairs, 1e-9, 1, 1, 1 + 1e-6);
    assertThat(Vectors.dot(pairs.get(0).vector(), pairs.get(1).vector()))
        .isCloseTo(0, within(1e-14));
  }

  @Test
  void nearbyModesAreABetterStartThanSeededOnes() {
    Pencil pencil = symmetric(spectrum(200, 40, 50));
    List<double[]> near =
        IntStream.range(0, 2)
            .mapToObj(i -> Vectors.plus(eigenvector(200, i), 1e-4, Vectors.random(200, i)))
            .toList();
    assertValues(NearestModes.upTo(2, pencil, near, 4), 1e-6, 40, 50);
    assertThat(NearestModes.upTo(2, pencil, pencil.seeded(2), 4).get(1).error())
        .isGreaterThan(0.01);
  }

  @Test
  void goesOnWhenTheStartSpansAnInvariantSpace() {
    List<double[]> start = List.of(eigenvector(5, 4), eigenvector(5, 4), new double[5]);
    assertValues(NearestModes.upTo(9, symmetric(2, 2, 2, -3, 7), start, 9), 1e-12, 2, 2, 2, -3, 7);
  }

  @Test
  void solvesTheSmallestProblemsExactly() {
    assertThat(NearestModes.upTo(3, symmetric(), List.of(), 10)).isEmpty();
    assertValues(NearestModes.upTo(3, symmetric(-4), List.of(), 10), 1e-14, -4);
    Pencil two = dense(new double[][] {{2, -1}, {-1, 2}}, ones(2), true);
    assertValues(NearestModes.upTo(3, two, two.seeded(3), 10), 1e-14, 1, 3);
  }

  @Test
  void looksPastTheNullVectorsOfASingularMatrix() {
    for (double tiny : new double[] {1e-8, 1e-10, 1e-12, 1e-16, 1e-20}) {
      Pencil pencil = symmetric(spectrum(30, tiny, -2 * tiny, 1, -3));
      List<Eigenpair> pairs = NearestModes.exactly(4, pencil, List.of(), 12);
      assertValues(pairs, 1e-5, tiny, -2 * tiny, 1, -3);
      assertThat(Math.abs(Vectors.dot(pairs.get(2).vector(), eigenvector(30, 2))))
          .isCloseTo(1, within(1e-5));
    }
    assertValues(NearestModes.upTo(3, symmetric(1e-17, 1, 2), List.of(), 10), 1e-9, 1e-17);
  }

  @Test
  void admitsWhatASingularUnsymmetricMatrixHides() {
    for (double tiny : new double[] {1e-10, 1e-14, 1e-18}) {
      UnaryOperator<double[]> triangular =
          b -> new double[] {(b[0] - b[1] / 2 - b[2] / 5) / tiny, b[1] / 2, b[2] / 5};
      Pencil pencil =
          Pencil.ofStiffness(b -> reflect(triangular.apply(reflect(b))), ones(3), false);
      List<Eigenpair> pairs = NearestModes.exactly(2, pencil, List.of(), 10);
      assertValues(pairs.subList(0, 1), 1e-9, tiny);
      assertThat(pairs.get(1).value() / 2).isCloseTo(1, within(10 * pairs.get(1).error()));
    }
  }

  @Test
  void givesMultipliersTheirValuesThoughTheyHaveNoWeight() {
    // The constraint u₀ = u₁ joins the springs 1 and 5, with the weights 1 and 2.
    double[][] matrix = {{1, 0, 0, 1}, {0, 5, 0, -1}, {0, 0, 12, 0}, {1, -1, 0, 0}};
    double[] weights = {1, 2, 4, 0};
    List<Eigenpair> pairs = NearestModes.upTo(4, dense(matrix, weights, true), List.of(), 10);
    assertValues(pairs, 1e-12, 2, 3);
    pairs.forEach(pair -> assertSolves(matrix, weights, pair));
  }

  @Test
  void marksTheComplexPairOfAnUnsymmetricMatrix() {
    double[][] matrix = {{3, -4, 1, 2}, {4, 3, 0, 1}, {0, 0, -1, 7}, {0, 0, 0, 9}};
    List<Eigenpair> pairs = NearestModes.upTo(4, dense(matrix, ones(4), false), List.of(), 10);
    assertValues(pairs, 1e-12, -1, 3, 3, 9);
    assertThat(pairs).extracting(Eigenpair::isComplex).containsExactly(false, true, true, false);
    assertThat(pairs.get(1).magnitude()).isCloseTo(5, within(1e-12));
    assertSolves(matrix, ones(4), pairs.get(0));
    assertSolves(matrix, ones(4), pairs.get(3));
    assertValues(new LowestModes(dense(matrix, ones(4), false), List.of()).find(1), 1e-12, 9);
  }

  @Test
  void findsTheDominantEigenvalueOfTwoMatricesAmongPairsOfOppositeSign() {
    double[] stiffness = spectrum(50, 2, 2);
    // G swaps the first two eigenvectors of K, so K⁻¹G has the eigenvalues ±3/2 there.
    UnaryOperator<double[]> stress =
        x -> {
          double[] y = reflect(x);
          double first = y[0];
          y[0] = 3 * y[1];
          y[1] = 3 * first;
          return reflect(y);
        };
    Pencil pencil = Pencil.of(x -> solveOf(stiffness).apply(stress.apply(x)), ones(50), false);
    assertThat(1 / NearestModes.upTo(1, pencil, List.of(), 6).get(0).magnitude())
        .isCloseTo(1.5, within(1e-6));
  }

  @Test
  void nothingConvergesOnceASolveIsNotFinite() {
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, 1e200}) {
      for (int good : new int[] {0, 5}) {
        AtomicInteger solves = new AtomicInteger();
        UnaryOperator<double[]> solve = solveOf(spectrum(30, 1));
        Pencil pencil =
            Pencil.ofStiffness(
                b -> Vectors.scaled(solves.getAndIncrement() < good ? 1 : bad, solve.apply(b)),
                ones(30),
                true);
        assertThat(NearestModes.exactly(2, pencil, List.of(), 10)).isEmpty();
        solves.set(0);
        assertThatThrownBy(() -> new LowestModes(pencil, List.of()).find(2))
            .isInstanceOf(ArithmeticException.class);
      }
    }
  }

  @Test
  void convergesOnADenseSpectrumThroughRestarts() {
    // The vectors are long enough to be worked on in pieces.
    double[] values = IntStream.range(0, 2501).mapToDouble(i -> 1 + 0.004 * i).toArray();
    values[2500] = -0.5;
    assertValues(new LowestModes(symmetric(values), List.of()).find(3), 1e-12, 1, 1.004, 1.008);
  }

  @Test
  void aFurtherSearchFindsRepetitionsBeyondTheBlock() {
    Pencil pencil = symmetric(spectrum(60, 2, 2, 2, 2, 2, 2, 3));
    List<Eigenpair> known = new ArrayList<>(new LowestModes(pencil, List.of()).find(4));
    known.addAll(new LowestModes(pencil, known).find(3));
    assertValues(known, 1e-12, 2, 2, 2, 2, 2, 2, 3);
    assertThat(Vectors.dot(known.get(0).vector(), known.get(5).vector()))
        .isCloseTo(0, within(1e-9));
  }
}
