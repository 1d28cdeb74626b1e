package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.UR3;
import static org.equipath.specimens.Specimens.column;

import org.equipath.buckling.LinearBuckling;
import org.equipath.elements.PlaneBeam;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.problem.InvalidModelException;
import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;
import org.junit.jupiter.api.Test;

/** A pinned column of unit length and bending stiffness, whose Euler load is π². */
class ColumnTest {
  private static final double EULER = Math.PI * Math.PI;

  @Test
  void bifurcatesAtEulersLoadAndFollowsTheElastica() {
    Model column = column(Model.builder(), 0, 60, 1).build();

    PathResult path =
        PathTracer.auto()
            .withBranch(1)
            .until(column.gauge(0, UR3), Math.toRadians(120))
            .trace(column);

    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(path.criticalPoints())
        .singleElement()
        .satisfies(fork -> assertThat(fork.loadFactor()).isCloseTo(EULER, withinPercentage(0.1)));
    assertThat(path.points())
        .filteredOn(point -> point.loadFactor() > 1.001 * EULER)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            point -> {
              Solution solution = column.solution(point.state());
              double modulus = Math.sin(solution.value(0, UR3) / 2);
              double integral = LegendreEllipticIntegral.bigK(modulus * modulus);
              assertThat(point.loadFactor())
                  .isCloseTo(4 * integral * integral, withinPercentage(0.5));
              assertThat(solution.value(30, U2))
                  .isCloseTo(modulus / integral, withinPercentage(0.5));
            });
  }

  @Test
  void anImperfectionIsAmplifiedAsTheoryHasIt() {
    Model perfect = column(Model.builder(), 0, 60, 1).build();
    double[] mode = LinearBuckling.lowest(1).solve(perfect).modes().get(0).shape();
    Model bowed = perfect.withImperfection(perfect.mode(mode), 1e-4);

    PathResult path =
        PathTracer.auto().withPointsAtLoads(EULER / 2).untilLoad(1.1 * EULER).trace(bowed);

    assertThat(bowed.coordinates(30)[1]).isCloseTo(1e-4, within(1e-12));
    assertThat(path.criticalPoints()).isEmpty();
    assertThat(path.points())
        .filteredOn(point -> point.loadFactor() == EULER / 2)
        .singleElement()
        .satisfies(
            point ->
                assertThat(bowed.solution(point.state()).value(30, U2))
                    .isCloseTo(1e-4, withinPercentage(0.5)));
    assertThat(bowed.solution(path.last().state()).value(30, U2)).isGreaterThan(0.2);
  }

  @Test
  void namesTheDofThatIsFree() {
    Model swinging =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 0.3, 0.1)
            .node(3, 0.9, 0.3)
            .element(1, new PlaneBeam(1e4, 1e3, 1), 1, 2)
            .element(2, new PlaneBeam(1e4, 1e3, 1), 2, 3)
            .fix(1, U1, U2)
            .load(3, U2, 1)
            .build();

    assertThatThrownBy(() -> PathTracer.auto().trace(swinging))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("node 3, DOF 2");
  }

  @Test
  void refusesAModelWithoutLoad() {
    assertThatThrownBy(() -> PathTracer.kadapa().trace(column(Model.builder(), 0, 4, 0).build()))
        .hasMessageContaining("no load");
  }
}
