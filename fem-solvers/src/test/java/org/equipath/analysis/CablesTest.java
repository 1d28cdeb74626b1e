package org.equipath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cables, which have no stiffness across their length until they are taut. */
class CablesTest {

  /** The weight of the cable for each length. */
  private static final double WEIGHT = 7.70085;

  private static double height(double sag, int node) {
    return -sag * (node - 1) * (21 - node) / 100;
  }

  /** Twenty bars with EA = 1.6e7 along a parabola over a span of 100. Node 21 is free along x. */
  private static ModelBuilder cable(double sag, boolean isInSpace) {
    Elastic steel = new Elastic(1.6e11);
    Element bar =
        isInSpace
            ? Bar.space(1e-4, steel, Bar.Strain.GREEN_LAGRANGE)
            : Bar.plane(1e-4, steel, Bar.Strain.GREEN_LAGRANGE);
    ModelBuilder cable = Model.builder().node(1, 0, 0);
    for (int node = 2; node <= 21; node++) {
      cable.node(node, 5 * (node - 1), height(sag, node)).element(node - 1, bar, node - 1, node);
    }
    return cable.fix(1, U1, U2, U3).fix(21, U2, U3);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "1, false", "1, true"})
  void aCableSagsUnderItsWeight(double sag, boolean isInSpace) {
    AnalysisStep gravity = AnalysisStep.toFullLoad();
    for (int node = 1; node <= 20; node++) {
      double half = WEIGHT * Math.hypot(5, height(sag, node + 1) - height(sag, node)) / 2;
      gravity.load(node, U2, -half).load(node + 1, U2, -half);
    }
    AnalysisResult result = Analysis.of(cable(sag, isInSpace).fix(21, U1), gravity).run();

    // The parabolic cable: f (f² − f₀²) = 3 w L⁴ / 64 EA.
    double total = sag - result.solution().value(11, U2);
    assertThat(total * (total * total - sag * sag))
        .isCloseTo(3 * WEIGHT * 1e8 / (64 * 1.6e7), withinPercentage(1.5));
    assertThat(result.path().stream().mapToDouble(PathRow::loadFactor).toArray())
        .startsWith(0)
        .endsWith(1);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aSlackCableFindsTheShapeOfAPointLoad() {
    Solution end =
        Analysis.of(cable(5, false).fix(21, U1), AnalysisStep.toFullLoad().load(11, U2, -100))
            .run()
            .solution();

    // Two straight halves of the cable's length, which for this polygon is 100.661.
    assertThat(5 - end.value(11, U2))
        .isCloseTo(
            Math.sqrt(Math.pow(100.661 / 2 * (1 + 437 / 1.6e7), 2) - 2500), withinPercentage(0.1));
  }

  @Test
  void aPretensionedCableIsStiffInTheNextStep() {
    Solution end =
        Analysis.of(
                cable(0, true),
                AnalysisStep.toFullLoad().prescribe(21, U1, 0.1),
                AnalysisStep.toFullLoad().load(11, U3, 0.1))
            .run()
            .solution();

    assertThat(end.value(11, U3))
        .as("P L / 4 N")
        .isCloseTo(0.1 * 100 / (4 * 1.6e4), withinPercentage(0.2));
  }
}
