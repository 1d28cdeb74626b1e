package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.elements.EnergyElement;
import org.equipath.model.Model;
import org.equipath.problem.Equations;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user's strategies, gauges and elements get from the library. */
class OwnStrategiesTest {
  private static final Problem LINE =
      Equations.of((u, load) -> List.of(u[0].subtract(load), u[1].subtract(load)), 0, 0, 0);

  @Test
  void twoGaugesOfOneNameCountTheirOwnCrossings() {
    Gauge fast = Gauge.linear("tip", new int[] {0}, new double[] {10}, 0, 0);
    Gauge slow = Gauge.linear("tip", new int[] {1}, new double[] {1}, 0, 0);

    assertThat(PathTracer.auto().until(fast, 1, 2).until(slow, 1).trace(LINE).last().loadFactor())
        .isCloseTo(1, within(1e-12));
  }

  static Stream<Arguments> wrongStrategies() {
    Constraint tooShort =
        new Constraint() {
          @Override
          public double value(Step step, double[] predicted, double[] increment) {
            return 1;
          }

          @Override
          public double[] gradient(Step step, double[] predicted, double[] increment) {
            return new double[] {1, 1};
          }
        };
    PathTracer auto = PathTracer.auto();
    return Stream.of(
        Arguments.of(
            auto.withPredictor(step -> new double[2]), "increment has 2 entries, but must have 3"),
        Arguments.of(auto.withPredictor(step -> null), "increment is null"),
        Arguments.of(auto.withPredictor(step -> new double[3]), "increment is zero"),
        Arguments.of(PathTracer.kadapa().withConstraint(tooShort), "gradient has 2 entries"),
        Arguments.of(auto.withStepSizeRule(last -> Double.NaN), "rule returned NaN"),
        Arguments.of(auto.withConvergenceTest(iteration -> null), "test returned null"),
        Arguments.of(
            PathTracer.kadapa().withConvergenceTest(iteration -> ConvergenceTest.Verdict.CONTINUE),
            "must return FAILED"),
        Arguments.of(auto.until(Gauge.unknown(2), 1), "not among the 2"));
  }

  @ParameterizedTest
  @MethodSource("wrongStrategies")
  void aWrongStrategyIsToldWhatItDid(PathTracer tracer, String message) {
    assertThatThrownBy(() -> tracer.untilLoad(1).trace(LINE))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBarWrittenWithHypotBucklesAgainstItsSpring() {
    Element bar =
        new EnergyElement(
            Shape.LINE2,
            List.of(U1, U2),
            (x, u) ->
                u[2].subtract(u[0])
                    .add(1)
                    .hypot(u[3].subtract(u[1]))
                    .subtract(1)
                    .square()
                    .multiply(500));
    Element spring =
        new EnergyElement(Shape.POINT, List.of(U2), (x, u) -> u[0].square().multiply(5));
    Model model =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 1, 0)
            .element(1, bar, 1, 2)
            .element(2, spring, 2)
            .fix(1, U1, U2)
            .load(2, U1, -1)
            .build();

    // P = k L, with k = 10 and L = 1 − P / 1000.
    assertThat(PathTracer.auto().untilLoad(50).trace(model).criticalPoints())
        .singleElement()
        .matches(point -> Math.abs(point.loadFactor() - 10 / 1.01) < 1e-5);
  }
}
