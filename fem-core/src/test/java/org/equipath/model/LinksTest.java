package org.equipath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR2;
import static org.equipath.element.Field.UR3;

import java.util.Map;
import org.equipath.element.Field;
import org.equipath.model.Specimens.Ground;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Link;
import org.equipath.problem.Evaluation;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.junit.jupiter.api.Test;

class LinksTest {
  private static final double LENGTH = 2;
  private static final double SPRING = 6;

  /** A rigid column on a pin with a rotational spring. Its one unknown is the rotation. */
  private static ModelBuilder column() {
    ModelBuilder builder =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 0, LENGTH)
            .element(1, new Ground(SPRING, UR3), 1)
            .fix(1, U1, U2);
    Definition.of(builder).links().add(new Link(2, Map.of(1, 1.0), 2, "the arm"));
    return builder;
  }

  @Test
  void aRigidColumnFollowsItsClosedForm() {
    Model model = column().load(2, U2, -1).build();
    double angle = 1.2;
    double load = SPRING * angle / (LENGTH * Math.sin(angle));
    Evaluation at = Statics.evaluate(model, new double[] {angle}, load);
    assertThat(at.residual()[0]).isCloseTo(0, within(1e-13));
    assertThat(at.tangent().get(0, 0))
        .isCloseTo(SPRING - load * LENGTH * Math.cos(angle), within(1e-13));
    Solution solution = model.solution(new State(new double[] {angle}, load, at.history()));
    assertThat(solution.value(2, U1)).isCloseTo(-LENGTH * Math.sin(angle), within(1e-14));
    assertThat(solution.value(2, U2)).isCloseTo(LENGTH * (Math.cos(angle) - 1), within(1e-14));
    assertThat(solution.reaction(1, U2)).isCloseTo(load, within(1e-13));
    ModeShape mode = model.mode(solution.state(), new double[] {1});
    assertThat(mode.value(2, U1)).isCloseTo(1 / Math.tan(angle), within(1e-14));
  }

  @Test
  void theLoadOnAnArmGivesAStressStiffness() {
    Model model = column().load(2, U2, -1).build();
    Tangent stiffness = new Tangent(model.sparsity());
    model.stressStiffness(model.start(), new double[1], stiffness);
    assertThat(stiffness.get(0, 0)).isCloseTo(-LENGTH, within(1e-14));
  }

  @Test
  void aLinearizedArmDoesNotShorten() {
    Solution solution = Statics.solve(column().load(2, U1, 3).linearized().build(), 1);
    assertThat(solution.value(2, U1)).isCloseTo(3 * LENGTH * LENGTH / SPRING, within(1e-12));
    assertThat(solution.value(2, U2)).isZero();
  }

  @Test
  void aSupportOnALinkedNodeGoesToItsMasterWhereThatIsExact() {
    ModelBuilder builder =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 1, 1)
            .element(1, new Ground(5, Field.STANDARD), 1)
            .fix(1, UR1, UR2)
            .prescribe(2, U3, 0.5);
    Definition.of(builder).links().add(new Link(2, Map.of(1, 1.0), 3, "the arm"));
    Solution solution = Statics.solve(builder.build(), 1);
    assertThat(solution.value(1, U3)).isCloseTo(0.5, within(1e-14));
    assertThat(solution.reaction(1, U3)).isCloseTo(2.5, within(1e-13));
  }

  @Test
  void whatALinkMovesCannotBeHeldTiedOrGauged() {
    assertThatThrownBy(() -> column().fix(2, U2).build())
        .hasMessageStartingWith("the support at node 2 conflicts with the arm");
    assertThatThrownBy(() -> column().tie(Map.of(new Dof(2, U1), 1.0, new Dof(2, U2), 1.0)).build())
        .hasMessageContaining("conflicts with the arm, which already moves node 2, DOF 1 (U1)");
    assertThatThrownBy(() -> column().build().gauge(2, U1))
        .hasMessageStartingWith("U1@2 follows the arm");
  }

  @Test
  void aChainThatClosesOnItselfIsRefused() {
    ModelBuilder builder =
        Model.builder().node(1, 0, 0).node(2, 0, 1).element(1, new Ground(1, UR3), 1);
    Definition.of(builder).links().add(new Link(2, Map.of(1, 1.0), 2, "one arm"));
    Definition.of(builder).links().add(new Link(1, Map.of(2, 1.0), 2, "another arm"));
    assertThatThrownBy(builder::build).hasMessageContaining("closes on itself");
  }
}
