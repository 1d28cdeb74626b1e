package org.equipath.equilibrium.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.equipath.linear.LinearSolver;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewtonTest {
  /** Plain lengths, on a path of extent 1. */
  private static final Newton.Scale PLAIN =
      new Newton.Scale() {
        @Override
        public double[] weighted(double[] a) {
          return a;
        }

        @Override
        public double loadUpTo(double[] x) {
          return 1;
        }

        @Override
        public double extentUpTo(double[] x) {
          return 1;
        }
      };

  private static final Newton.Test TIGHT = Newton.Test.relative(1e-12, 60);
  private static final Newton.Control LOAD = Newton.Control.plane(new double[] {0, 1});
  private static final Newton.Control MOTION = Newton.Control.plane(new double[] {1, 0});

  /** λ = u − u³/3, with a limit point at u = 1 and λ = 2/3. */
  private static final Problem FOLD =
      Equations.of((u, load) -> List.of(u[0].subtract(u[0].pow(3).divide(3)).subtract(load)), 0, 0);

  private final Evaluator evaluator = new Evaluator(FOLD, LinearSolver.builtin());

  private Newton.Result solve(Newton.Reuse reuse, Newton.Control control, double... guess) {
    return new Newton(evaluator, PLAIN, reuse, TIGHT)
        .solve(new Newton.Task(FOLD.start(), guess, control, 2, false));
  }

  @ParameterizedTest
  @EnumSource(Newton.Reuse.class)
  void findsTheRootHoweverItReusesFactors(Newton.Reuse reuse) {
    double load = 0.5 - 0.125 / 3;

    double[] x = solve(reuse, LOAD, 0.45, load).x().orElseThrow();

    assertThat(x).containsExactly(new double[] {0.5, load}, within(1e-11));
  }

  /** Newton's error obeys e′ ≈ |f″ / 2f′| e², and that factor is 0.5 / 0.75 at u = 0.5. */
  @Test
  void convergesQuadratically() {
    List<Double> errors = new ArrayList<>();
    Newton.Test recording =
        iterate -> {
          errors.add(Math.abs(iterate.increment()[0] - 0.5));
          return TIGHT.judge(iterate);
        };

    new Newton(evaluator, PLAIN, Newton.Reuse.NONE, recording)
        .solve(new Newton.Task(FOLD.start(), new double[] {0.49, 0.5 - 0.125 / 3}, LOAD, 1, false));

    assertThat(errors.get(2) / (errors.get(1) * errors.get(1))).isCloseTo(2.0 / 3, within(1e-3));
  }

  @Test
  void accelerationNeedsOneFactorizationAndFewerIterationsThanTheSameFactorsAlone() {
    Newton.Result modified = solve(Newton.Reuse.WHOLE_STEP, LOAD, 0.2, 0.5 - 0.125 / 3);
    Newton.Result accelerated = solve(Newton.Reuse.ACCELERATED, LOAD, 0.2, 0.5 - 0.125 / 3);

    assertThat(accelerated.iterations()).isLessThan(modified.iterations());
    assertThat(evaluator.work().factorizations()).isEqualTo(2);
  }

  @Test
  void beginsWithTheFactorsAtHandIfAsked() {
    evaluator.linearize(FOLD.start(), new double[] {0.48, 0}).orElseThrow().unstableModes();

    Newton.Result result =
        new Newton(evaluator, PLAIN, Newton.Reuse.ACCELERATED, TIGHT)
            .solve(new Newton.Task(FOLD.start(), new double[] {0.5, 0.4}, MOTION, 1, true));

    assertThat(result.x().orElseThrow()[1]).isCloseTo(0.5 - 0.125 / 3, within(1e-11));
    assertThat(evaluator.work().factorizations()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1 - 1e-9, 1, 1 + 1e-9})
  void solvesBesideAndOnALimitPointUnderAnotherControl(double u) {
    double[] x = solve(Newton.Reuse.NONE, MOTION, u, 0.6).x().orElseThrow();

    assertThat(x).containsExactly(new double[] {u, 2.0 / 3}, within(1e-11));
  }

  @ParameterizedTest
  @EnumSource(Newton.Reuse.class)
  void failsJustAboveTheLimitLoadAndDoesNotWanderToTheDistantRoot(Newton.Reuse reuse) {
    assertThat(solve(reuse, LOAD, 0.9, 2.0 / 3 + 1e-6).x()).isEmpty();
  }

  @Test
  void neverShowsANonFiniteResidualToItsTest() {
    Problem root = Equations.of((u, load) -> List.of(u[0].sqrt().subtract(load)), 1, 1);
    Newton credulous =
        new Newton(
            new Evaluator(root, LinearSolver.builtin()),
            PLAIN,
            Newton.Reuse.NONE,
            iterate -> Newton.Verdict.CONVERGED);

    Newton.Task task = new Newton.Task(root.start(), new double[] {-1, 1}, LOAD, 9, false);

    assertThat(credulous.solve(task).x()).isEmpty();
  }

  @Test
  void acceptsWhatRoundingAllowsIfTheToleranceAsksForMore() {
    Newton.Result result =
        new Newton(evaluator, PLAIN, Newton.Reuse.NONE, Newton.Test.relative(1e-30, 20))
            .solve(new Newton.Task(FOLD.start(), new double[] {0.2, 0.3 - 0.009}, LOAD, 1, false));

    assertThat(result.x().orElseThrow()[0]).isCloseTo(0.3, within(1e-14));
  }
}
