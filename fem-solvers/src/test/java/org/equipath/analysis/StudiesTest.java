package org.equipath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.List;
import java.util.Locale;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.Bar;
import org.equipath.elements.EnergyElement;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.problem.InvalidModelException;
import org.junit.jupiter.api.Test;

/**
 * The studies of a rigid strut of length 1, whose top is held by two level springs at right angles.
 * It buckles against a spring k at the load k, and then carries k cos θ at the lean θ.
 */
class StudiesTest {

  private static final AnalysisOptions DEFAULTS = AnalysisOptions.defaults();

  private static ModelBuilder strut(double alongX, double alongZ) {
    return Model.builder()
        .node(1, 0, 0, 0)
        .node(2, 0, 1, 0)
        .element(1, Bar.space(1, new Elastic(1e7), Bar.Strain.GREEN_LAGRANGE), 1, 2)
        .element(2, spring(U1, alongX), 2)
        .element(3, spring(U3, alongZ), 2)
        .fix(1, U1, U2, U3);
  }

  private static Element spring(Field along, double stiffness) {
    return new EnergyElement(
        Shape.POINT, List.of(along), (x, u) -> u[0].square().multiply(stiffness / 2));
  }

  private static AnalysisStep push() {
    return AnalysisStep.riks().load(2, U2, -1).untilLoad(2).untilDisplacement(2, U2, -0.2);
  }

  @Test
  void eitherSideOfTheSecondBranchCanBeTaken() {
    Analysis analysis = Analysis.of(strut(1, 1.5), push());
    Solution one = analysis.run(DEFAULTS.withBranch(2)).solution();
    Solution other = analysis.run(DEFAULTS.withBranch(-2)).solution();

    assertThat(one.state().loadFactor()).isCloseTo(1.5 * 0.8, within(1e-6));
    assertThat(Math.abs(one.value(2, U3))).isCloseTo(0.6, within(1e-6));
    assertThat(other.value(2, U3)).isCloseTo(-one.value(2, U3), within(1e-6));
  }

  /** k cos θ = k (1 − θ²/2) has the relative curvature −1/2 for any k. */
  @Test
  void theDiagramHasBothSidesOfBothBifurcations() {
    String summary = Analysis.of(strut(1, 1.5), push()).run(DEFAULTS.withBranches(1)).summary();

    assertThat(summary)
        .contains(
            "The bifurcation at 1 is unstable symmetric, with curvature -0.5:",
            "The bifurcation at 1.5 is unstable symmetric, with curvature -0.5:",
            "The diagram has 4 branches");
  }

  @Test
  void equalSpringsGiveOneFamily() {
    String summary = Analysis.of(strut(1, 1), push()).run(DEFAULTS.withBranches(1)).summary();

    assertThat(summary)
        .contains("The bifurcation at 1 has a continuous family", "has 1 branch besides");
  }

  @Test
  void theCapOnTheBranchesIsKeptAndMentioned() {
    AnalysisResult result =
        Analysis.of(strut(1, 1.5), push()).run(DEFAULTS.withBranches(1).withMaxBranches(3));

    assertThat(result.summary()).contains("The diagram has 3 branches");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("cap of 3"));
  }

  /** With the lean ε and the length L, the peak is k L (1 − sin^(2/3) ε)^1.5. */
  @Test
  void theWorstImperfectionLeansTowardTheWeakerSpring() {
    AnalysisResult result =
        Analysis.of(strut(3, 2), AnalysisStep.buckle(2).load(2, U2, -1), push().untilLoad(4))
            .run(DEFAULTS.withWorstImperfection(0.02));

    double length = Math.hypot(1, 0.02);
    double knockDown = length * Math.pow(1 - Math.pow(0.02 / length, 2.0 / 3), 1.5);
    assertThat(result.criticalPoints().get(0).loadFactor()).isCloseTo(2 * knockDown, within(1e-5));
    assertThat(Math.abs(result.solution().model().coordinates(2)[2])).isCloseTo(0.02, within(1e-9));
    assertThat(result.summary())
        .contains(String.format(Locale.ROOT, "knock-down factor of %.3f", knockDown));
  }

  @Test
  void onlyADeckHasParametersToVary() {
    assertThatThrownBy(() -> Analysis.of(strut(1, 1.5), push()).run(DEFAULTS.withVaried("k", 1, 2)))
        .isInstanceOf(InvalidModelException.class);
  }
}
