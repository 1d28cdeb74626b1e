package org.equipath.buckling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.buckling.internal.BucklingSolution;
import org.equipath.linear.LinearSolver;
import org.equipath.problem.Equations;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.ForwardingProblem;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;

/** Buckling of plain equations whose factors are given. */
class PlainBucklingTest {
  /** The energy u₀²/2 − λ u₀ + Σ (1 − u₀/f) uᵢ²/2, in which uᵢ buckles at its factor f. */
  private static Problem withFactors(double... factors) {
    return Equations.of(
        (u, load) -> {
          List<Gradient> forces = new ArrayList<>(List.of(u[0].subtract(load)));
          for (int i = 1; i < u.length; i++) {
            forces.set(0, forces.get(0).subtract(u[i].square().divide(2 * factors[i - 1])));
            forces.add(u[i].subtract(u[i].multiply(u[0]).divide(factors[i - 1])));
          }
          return forces;
        },
        0,
        new double[factors.length + 1]);
  }

  private static void assertFactors(List<BucklingMode> modes, double... expected) {
    assertThat(modes).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(modes.get(i).factor() / expected[i]).isCloseTo(1, within(1e-6));
    }
  }

  private static List<BucklingMode> lowest(int count, Problem problem) {
    return LinearBuckling.lowest(count).solve(problem).modes();
  }

  private static BucklingSolution withNegative(int count, boolean lists, double... factors) {
    return BucklingSolution.of(
        withFactors(factors), Optional.empty(), count, LinearSolver.builtin(), true, lists);
  }

  @Test
  void givesOnlyThePositiveFactorsThatExist() {
    List<BucklingMode> modes = lowest(5, withFactors(7, -1, 3));
    assertFactors(modes, 3, 7);
    assertThat(modes.get(0).shape()).containsExactly(new double[] {0, 0, 0, 1}, within(1e-9));
    assertFactors(lowest(1, withFactors(-2, -5)));
    assertFactors(lowest(1, withFactors()));
  }

  @Test
  void inertiaRevealsAFactorThatIsRepeatedMoreOftenThanABlockShows() {
    double[] factors = IntStream.range(0, 50).mapToDouble(i -> i < 9 ? 2 : i * i).toArray();
    assertFactors(lowest(10, withFactors(factors)), Arrays.copyOf(factors, 10));
  }

  @Test
  void closeFactorsAreToldApart() {
    double[] factors = IntStream.range(0, 90).mapToDouble(i -> 1 + 5e-4 * i * i).toArray();
    assertFactors(lowest(3, withFactors(factors)), 1, 1.0005, 1.002);
  }

  @Test
  void tinyNegativeFactorsDoNotHideThePositiveOnes() {
    assertFactors(lowest(2, withFactors(-1e-6, -4e-6, 5, 2)), 2, 5);
  }

  @Test
  void negativeFactorsAreCountedOrListedByMagnitude() {
    assertThat(withNegative(2, false, -1, 2, -3, 4, -5).leftOut()).isEqualTo(2);
    assertFactors(withNegative(4, true, -1, 2, -2, 4, -5).modes(), -1, 2, -2, 4);
    assertFactors(withNegative(1, true, -1e-5, 2).modes(), 2);
  }

  /** The load turns the first two unknowns into each other, which is flutter and has no factor. */
  @Test
  void anUnsymmetricProblemHasOnlyItsRealFactors() {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].subtract(u[0].add(u[1]).multiply(u[3])),
                    u[1].subtract(u[1].subtract(u[0]).multiply(u[3])),
                    u[2].multiply(4).subtract(u[2].add(u[0]).multiply(u[3])),
                    u[3].subtract(load)),
            0,
            new double[4]);
    assertFactors(lowest(2, problem), 4);
  }

  @Test
  void aStressStiffnessThatIsNotFiniteIsAnError() {
    Problem problem =
        new ForwardingProblem(withFactors(2)) {
          @Override
          public void evaluate(State from, double[] unknowns, double load, Evaluation out) {
            problem.evaluate(from, unknowns, load, out);
          }

          @Override
          public void stressStiffness(State at, double[] response, Tangent out) {
            out.add(1, 1, Double.NaN);
          }
        };
    assertThatThrownBy(() -> lowest(1, problem)).isInstanceOf(ArithmeticException.class);
  }
}
