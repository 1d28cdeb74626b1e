package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.EnergyElement;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.problem.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fields beyond the motion, on dielectric bars whose equations can be solved by hand. */
class FurtherFieldsTest {
  private static final Field POTENTIAL = Field.of("EPOT", Quantity.MULTIPLIER);

  /** A bar of length 1 that is held and earthed at node 1. */
  private static ModelBuilder bar(Field potential, EnergyElement.Energy enthalpy) {
    return Model.builder()
        .node(1, 0, 0)
        .node(2, 1, 0)
        .element(1, new EnergyElement(Shape.LINE2, List.of(U1, potential), enthalpy), 1, 2)
        .fix(1, U1, potential);
  }

  /** The enthalpy is (s² + 2/s)/2 − (φ/s)²/2, so the charge is φ/s², and its square s⁻³ − 1. */
  private static ModelBuilder elastomer(Field potential) {
    return bar(
        potential,
        (x, u) -> {
          var stretch = u[2].subtract(u[0]).add(1);
          return stretch
              .square()
              .add(stretch.reciprocal().multiply(2))
              .subtract(u[3].subtract(u[1]).divide(stretch).square())
              .divide(2);
        });
  }

  static Stream<Arguments> saturatingRuns() {
    return Stream.of(
            PathTracer.auto(),
            PathTracer.loadControl().withFirstIncrement(0.3),
            PathTracer.kadapa().withFirstIncrement(0.3))
        .flatMap(tracer -> Stream.of(Arguments.of(tracer, 1), Arguments.of(tracer, 0)));
  }

  private static ModelBuilder saturating(Field potential, double volt, double coulomb) {
    return bar(
            potential,
            (x, u) ->
                u[2].subtract(u[0])
                    .square()
                    .multiply(50)
                    .subtract(
                        u[3].subtract(u[1]).divide(volt).cosh().log().multiply(volt * coulomb)))
        .load(2, potential, -coulomb);
  }

  @ParameterizedTest
  @MethodSource("saturatingRuns")
  void aFieldThatTheMotionDoesNotFeelConverges(PathTracer tracer, double pull) {
    Model model = saturating(POTENTIAL, 1, 1).load(2, U1, pull).build();

    PathResult path = tracer.untilLoad(0.9).trace(model);

    // The charge is tanh φ.
    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(model.solution(path.last().state()).value(2, POTENTIAL))
        .isCloseTo(Math.log(19) / 2, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "MULTIPLIER, 1e4, 1e-12",
    "MULTIPLIER, 1e-9, 1e3",
    "ROTATION, 1e-9, 1e-9",
    "LENGTH, 1e-9, 1e-9"
  })
  void itConvergesInAnyUnits(Quantity quantity, double volt, double coulomb) {
    Field potential = Field.of("EPOT", quantity);
    Model model = saturating(potential, volt, coulomb).load(2, U1, 1).build();

    PathResult path = PathTracer.auto().untilLoad(0.9).trace(model);

    assertThat(model.solution(path.last().state()).value(2, potential) / volt)
        .isCloseTo(Math.log(19) / 2, within(1e-5));
  }

  @Test
  void aChargeThatIsThereFromTheStartIsBalanced() {
    Model model = elastomer(POTENTIAL).preload(2, POTENTIAL, -1).load(2, U1, 1).build();

    Solution start =
        model.solution(PathTracer.auto().withMaxSteps(1).trace(model).points().get(0).state());

    assertThat(start.value(2, U1)).isCloseTo(Math.cbrt(0.5) - 1, within(1e-6));
    assertThat(start.value(2, POTENTIAL)).isCloseTo(Math.cbrt(0.25), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Quantity.class)
  void aMaximumOfTheEnergyInThePotentialIsStable(Quantity quantity) {
    Field potential = Field.of("EPOT", quantity);
    Model model = elastomer(potential).load(2, potential, -1).build();

    assertThat(PathTracer.auto().untilLoad(2).trace(model).points())
        .allMatch(point -> point.unstableModes() == 0);
  }

  @Test
  void aFieldThatAsksForAMinimumIsUnstableAtAMaximum() {
    Field order = Field.of("order", Quantity.ROTATION).withExtremum(Field.Extremum.MINIMUM);
    Model model = elastomer(order).load(2, U1, 1).build();

    assertThat(PathTracer.auto().untilLoad(0.1).trace(model).last().unstableModes()).isOne();
  }
}
