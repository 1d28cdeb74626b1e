package org.equipath.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equipath.diagram.internal.Bordered;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.linear.LinearSolver;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bordered solver, on a tangent that is singular to any degree. */
class BorderedTest {
  /** K = [3 c; c 0] has the eigenvalue −c²/3. With the second unknown held, 3 δ₀ = r₀. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-8, 1e-11, 1e-13, 1e-20, 1e-54, 1e-88, 0})
  void holdsAModeHoweverSoftItIs(double coupling) {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(u[0].multiply(3).add(u[1].multiply(coupling)), u[0].multiply(coupling)),
            0,
            new double[2]);
    try (Evaluator evaluator = new Evaluator(problem, LinearSolver.builtin())) {
      Bordered system =
          new Bordered(
              evaluator.linearize(problem.start(), new double[3]).orElseThrow(),
              Bordered.orthonormal(List.of(new double[] {0, 1}), evaluator.units()));
      for (double force : new double[] {0.7, 1.3, -2.9}) {
        assertThat(system.solve(new double[] {6, force}).change())
            .containsExactly(new double[] {2, 0}, within(1e-7));
      }
      assertThat(system.otherUnstableModes()).isZero();
    }
  }
}
