package org.equipath.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EquationsTest {
  /** R = (x² y − λ, λ x + y³). */
  private static final Problem PROBLEM =
      Equations.of(
          (u, load) ->
              List.of(
                  u[0].pow(2).multiply(u[1]).subtract(load), load.multiply(u[0]).add(u[1].pow(3))),
          5,
          2,
          3);

  private static Evaluation atStart(Problem problem) {
    Evaluation out = new Evaluation(problem);
    out.reset(true);
    State start = problem.start();
    problem.evaluate(start, start.unknowns(), start.loadFactor(), out);
    return out;
  }

  @Test
  void theDerivativesAreExactAndMayBeUnsymmetric() {
    Evaluation at = atStart(PROBLEM);
    assertThat(at.residual()).containsExactly(7, 37);
    assertThat(at.referenceLoad()).containsExactly(1, -2);
    assertThat(at.tangent().times(new double[] {1, 10})).containsExactly(12 + 40, 5 + 270);
    assertThat(at.tangent().isSymmetric()).isFalse();
  }

  @Test
  void theDefaultStressStiffnessIsTheChangeOfTheTangent() {
    Tangent change = new Tangent(PROBLEM.sparsity());
    PROBLEM.stressStiffness(PROBLEM.start(), new double[] {1, -1}, change);
    assertThat(
            new double[] {change.get(0, 0), change.get(0, 1), change.get(1, 0), change.get(1, 1)})
        .containsExactly(new double[] {2, 4, 1, -18}, within(1e-7));
  }

  @Test
  void eachUnknownNeedsOneEquation() {
    assertThatThrownBy(() -> atStart(Equations.of((u, load) -> List.of(load), 0, 1, 2)))
        .hasMessageContaining("2 unknowns need as many equations");
  }

  @Test
  void aGaugeIsLinearInTheUnknownsAndTheLoadFactor() {
    Gauge gauge = Gauge.linear("gap", new int[] {1, 0}, new double[] {2, -1}, 10, 0.5);
    assertThat(gauge.read(PROBLEM.start())).isEqualTo(54.5);
    assertThat(gauge.read(new double[] {2, 3, 5})).isEqualTo(54.5);
    assertThat(gauge.gradient(2)).containsExactly(-1, 2, 10);
    assertThat(Gauge.unknown(1)).isEqualTo(Gauge.unknown(1)).isNotEqualTo(Gauge.unknown(0));
  }
}
