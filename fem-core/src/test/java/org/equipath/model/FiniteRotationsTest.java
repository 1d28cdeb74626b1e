package org.equipath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR2;
import static org.equipath.element.Field.UR3;

import java.util.stream.Stream;
import org.equipath.model.Specimens.Ground;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.api.Test;

class FiniteRotationsTest {
  private static final double TURN = 2 * Math.PI;

  private static ModelBuilder swivel(double stiffness) {
    return Model.builder().node(1, 0, 0).element(1, new Ground(stiffness, UR1, UR2, UR3), 1);
  }

  private static State accepted(Model model, State from, double... rotation) {
    return new State(rotation, 0, Statics.evaluate(model, from, rotation, 0).history());
  }

  private static double[] rotation(Solution solution) {
    return Stream.of(UR1, UR2, UR3).mapToDouble(field -> solution.value(1, field)).toArray();
  }

  @Test
  void aMomentActsOnTheRotationVectorByItsWorkConjugate() {
    double angle = 1.3;
    Model model = swivel(0).load(1, UR1, 1).build();
    assertThat(Statics.evaluate(model, new double[] {0, 0, angle}, 1).residual())
        .containsExactly(
            new double[] {-Math.sin(angle) / angle, (1 - Math.cos(angle)) / angle, 0},
            within(1e-14));
  }

  @Test
  void reactionsAreMomentsAboutTheGlobalAxes() {
    Model model =
        swivel(0)
            .prescribe(1, UR1, 0.3)
            .prescribe(1, UR2, -0.8)
            .prescribe(1, UR3, 1.5)
            .load(1, UR2, 7)
            .build();
    Solution solution = Statics.solve(model, 1);
    assertThat(Stream.of(UR1, UR2, UR3).mapToDouble(field -> solution.reaction(1, field)).toArray())
        .containsExactly(new double[] {0, -7, 0}, within(1e-13));
  }

  @Test
  void elementsSeeLessThanAFullTurnAndUsersSeeEveryTurn() {
    Model model = swivel(1).build();
    State state = model.start();
    for (int angle = 1; angle <= 20; angle++) {
      state = accepted(model, state, 0, 0, angle);
      double seen = Statics.evaluate(model, state, state.unknowns(), 0).residual()[2];
      assertThat(seen).isBetween(-Math.PI, 4.0);
      assertThat(Math.IEEEremainder(angle - seen, TURN)).isCloseTo(0, within(1e-13));
      assertThat(model.solution(state).value(1, UR3)).isCloseTo(angle, within(1e-13));
    }
    assertThat(model.isSmooth()).isTrue();
  }

  @Test
  void aRotationAboutAnotherAxisAfterAFullTurnIsReportedAboutThatAxis() {
    Model model = swivel(1).build();
    State state = accepted(model, accepted(model, model.start(), 0, 0, 5), 0.3, 0, TURN + 0.4);
    double[] expected = Vectors.scaled(TURN + 0.5, new double[] {0.6, 0, 0.8});
    assertThat(rotation(model.solution(state))).containsExactly(expected, within(1e-13));
    Model next = swivel(1).startFrom(model.solution(state)).build();
    assertThat(rotation(next.solution(next.start()))).containsExactly(expected, within(1e-13));
    assertThat(Statics.evaluate(next, next.start().unknowns(), 0).residual())
        .containsExactly(new double[] {0.3, 0, 0.4}, within(1e-13));
  }
}
