package org.equipath.equilibrium.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.linear.LinearSolver;
import org.equipath.path.PathTracer;
import org.equipath.problem.Equations;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.Sparsity;
import org.equipath.problem.State;
import org.junit.jupiter.api.Test;

class LinearizationTest {
  /** K = diag(2 + 3u₀², u₀ − 1) at u₁ = 0, and q = (1, 0). */
  private static final Problem TWO =
      Equations.of(
          (u, load) ->
              List.of(
                  u[0].multiply(2).add(u[0].pow(3)).add(u[1].pow(2).divide(2)).subtract(load),
                  u[1].multiply(u[0].subtract(1))),
          0,
          0,
          0);

  private final Evaluator evaluator = new Evaluator(TWO, LinearSolver.builtin());

  private static Linearization at(Evaluator equations, double... x) {
    return equations.linearize(equations.problem().start(), x).orElseThrow();
  }

  @Test
  void hasItsResidualSolvesAndInertia() {
    Linearization tangent = at(evaluator, 0.5, 0, 1);

    assertThat(tangent.residual()).containsExactly(new double[] {0.125, 0}, within(1e-15));
    assertThat(tangent.solve(new double[] {2.75, 1}))
        .containsExactly(new double[] {1, -2}, within(1e-14));
    assertThat(tangent.unstableModes()).isEqualTo(1);
    assertThat(tangent.logDeterminant()).isCloseTo(Math.log(2.75 * 0.5), within(1e-14));
  }

  @Test
  void failsLoudlyOnceAnotherTangentHasBeenEvaluated() {
    Linearization first = at(evaluator, 0.5, 0, 1);
    first.unstableModes();

    at(evaluator.damped(1, new double[2]), 2, 0, 1);

    assertThatThrownBy(first::unstableModes).hasMessageContaining("stale");
    assertThatThrownBy(() -> first.solve(new double[2])).hasMessageContaining("stale");
    assertThatThrownBy(first::tangent).isInstanceOf(IllegalStateException.class);
    assertThat(first.residual()[0]).isEqualTo(0.125);
  }

  @Test
  void outlivesResidualsAndSeparateTangents() {
    Linearization tangent = at(evaluator, 0.5, 0, 1);

    evaluator.residual(TWO.start(), new double[] {2, 0, 0});
    evaluator.separateTangent(TWO.start(), new double[] {2, 0, 0});

    assertThat(tangent.residual()[0]).isEqualTo(0.125);
    assertThat(tangent.unstableModes()).isEqualTo(1);
  }

  @Test
  void isKeptOnlyForTheSamePointOfTheSameEquations() {
    Linearization tangent = at(evaluator, 0.5, 0, 1);
    double[] x = {0.5, 0, 1};

    assertThat(evaluator.linearizationAt(TWO.start(), x)).containsSame(tangent);
    Linearization shifted = tangent.shifted(-2, evaluator.separateTangent(TWO.start(), x));
    assertThat(shifted.loadDirection()[0]).isCloseTo(-1 / 2.75, within(1e-15));
    assertThat(evaluator.linearizationAt(TWO.start(), x).orElseThrow().loadDirection()[0])
        .isCloseTo(1 / 2.75, within(1e-15));
  }

  @Test
  void pinsAndDampingWrapTheProblemAndLeaveTheBareOneAlone() {
    Evaluator pinned = evaluator.pinned(Pins.NONE.holding(IntStream.of(1), new double[2]));

    // The weights of two unknowns are 1/2 each. A pin has the stiffness at the start, |0 − 1|.
    assertThat(at(evaluator.damped(4, new double[2]), 0.5, 0, 1).tangent().get(1, 1))
        .isEqualTo(1.5);
    assertThat(at(pinned, 0.5, 0, 1).tangent().get(1, 1)).isEqualTo(0.5);
    assertThat(at(pinned, 0.5, 0.2, 1).residual()[1]).isCloseTo(0.1, within(1e-15));
    assertThat(at(evaluator, 0.5, 0, 1).tangent().get(1, 1)).isEqualTo(-0.5);
  }

  /** Two unit springs. A third, of stiffness 1, joins them from the first state past λ = 1. */
  private static final class Latch implements Problem {
    @Override
    public Sparsity sparsity() {
      return Sparsity.of(2, List.of());
    }

    @Override
    public Sparsity sparsity(State from) {
      return from.loadFactor() > 1 ? Sparsity.dense(2) : sparsity();
    }

    @Override
    public State start() {
      return new State(new double[2], 0, new double[] {0});
    }

    /** The history is the difference of the two displacements at which the latch has closed. */
    @Override
    public void evaluate(State from, double[] u, double loadFactor, Evaluation out) {
      boolean isClosed = from.loadFactor() > 1;
      double force = isClosed ? u[0] - u[1] - from.history(0) : 0;
      out.history()[0] = isClosed ? from.history(0) : u[0] - u[1];
      out.residual()[0] = u[0] + force - loadFactor;
      out.residual()[1] = u[1] - force;
      if (out.wantsTangent()) {
        out.referenceLoad()[0] = 1;
        out.tangent().add(0, 0, isClosed ? 2 : 1);
        out.tangent().add(1, 1, isClosed ? 2 : 1);
        if (isClosed) {
          out.tangent().add(0, 1, -1);
          out.tangent().add(1, 0, -1);
        }
      }
    }
  }

  @Test
  void ordersAnewOnlyWhenThePatternChangesAlongThePath() {
    List<Sparsity> analyzed = new ArrayList<>();
    LinearSolver counting =
        pattern -> {
          analyzed.add(pattern);
          return LinearSolver.builtin().analyze(pattern);
        };

    State last =
        PathTracer.loadControl()
            .withFirstIncrement(0.75)
            .withLinearSolver(counting)
            .untilLoad(4.5)
            .trace(new Latch())
            .last()
            .state();

    // The latch closes at λ = 1.5. Of the 3 units after that, the second spring takes a third.
    assertThat(last.unknowns()).containsExactly(new double[] {3.5, 1}, within(1e-12));
    assertThat(analyzed).extracting(Sparsity::entries).containsExactly(2, 3);
  }
}
