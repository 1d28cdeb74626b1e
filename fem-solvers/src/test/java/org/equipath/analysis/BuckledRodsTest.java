package org.equipath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR2;
import static org.equipath.element.Field.UR3;
import static org.equipath.specimens.Specimens.column;

import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.elements.BeamSection;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.specimens.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Round steel rods, whose modes are repeated or neutral. */
class BuckledRodsTest {

  private static final double EULER =
      Math.PI * Math.PI * 207000 * (Math.PI * 1e4 / 4) / (420 * 420);

  /** A rod along x, in quadratic elements. Its last node is 2n + 1. */
  private static ModelBuilder rod(int elements, double length, double diameter) {
    Element beam = BeamSection.circle(diameter / 2).beam(Shape.LINE3, 207000, 0.3, 0, 0, -1);
    return Specimens.rod(beam, elements, length, 0, 0);
  }

  private static ModelBuilder pinnedColumn() {
    return rod(10, 420, 20).fix(1, U1, U2, U3, UR1).fix(21, U2, U3);
  }

  private static AnalysisStep step(String kind) {
    return switch (kind) {
      case "riks" -> AnalysisStep.riks().untilLoad(1);
      case "stabilized" -> AnalysisStep.toFullLoad().stabilized();
      default -> AnalysisStep.toFullLoad();
    };
  }

  @ParameterizedTest
  @CsvSource({
    "false, static, 1.2, 0",
    "false, static, 1.05, 0",
    "false, static, 1.5, 0.7",
    "false, static, 1.05, 2",
    "false, static, 1.2, 1",
    "false, static, 1.3, 0.7",
    "false, riks, 1.3, 0.3",
    "true, riks, 2, 0",
    "false, stabilized, 1.2, 0.5"
  })
  void aBuckledRoundColumnComesBackStraight(
      boolean isPlane, String kind, double overload, double slant) {
    ModelBuilder column = pinnedColumn();
    if (isPlane) {
      IntStream.rangeClosed(1, 21).forEach(node -> column.fix(node, U3, UR1, UR2));
    }
    AnalysisResult result =
        Analysis.of(
                column,
                step(kind)
                    .load(21, U1, -overload * EULER)
                    .load(11, U2, 900)
                    .load(11, U3, 900 * slant),
                step(kind).load(11, U2, 0).load(11, U3, 0),
                step(kind).load(21, U1, 0))
            .run();

    Solution end = result.solution();
    assertThat(new double[] {end.value(11, U2), end.value(11, U3), end.value(21, U1)})
        .containsExactly(new double[3], within(1e-3));
    assertThat(result.criticalPoints())
        .singleElement()
        .satisfies(
            fork ->
                assertThat(overload * (1 - fork.loadFactor())).isCloseTo(1, withinPercentage(1)));
    assertThat(result.path()).extracting(PathRow::unstableModes).containsOnly(0);
  }

  @Test
  void aPerfectRoundColumnBucklesOnceUnderTheStableMethod() {
    AnalysisResult result =
        Analysis.of(pinnedColumn(), step("stabilized").load(21, U1, -1.3932 * EULER)).run();

    // At this load the ends of the elastica have turned by 90°, and its middle has moved 0.3814 L.
    assertThat(Math.hypot(result.solution().value(11, U2), result.solution().value(11, U3)))
        .isCloseTo(0.3814 * 420, withinPercentage(0.5));
    assertThat(result.criticalPoints()).hasSize(1);
    assertThat(result.jumps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 20, 30})
  void aTwistedRodBucklesAtGreenhillsTorque(int elements) {
    int last = 2 * elements + 1;
    AnalysisResult result =
        Analysis.of(
                rod(elements, 1000, 2)
                    .fix(1, U1, U2, U3, UR1, UR2, UR3)
                    .fix(last, U2, U3, UR2, UR3),
                AnalysisStep.toFullLoad().prescribe(last, UR1, 15))
            .run();

    // Clamped ends: T L / EI = 8.9868, and EI / GJ = 1 + ν.
    assertThat(result.criticalPoints())
        .singleElement()
        .satisfies(
            fork -> {
              assertThat(15 * fork.loadFactor()).isCloseTo(8.9868 * 1.3, withinPercentage(0.2));
              assertThat(fork.multiplicity()).isEqualTo(2);
            });
    assertThat(result.verdict()).endsWith("on an unstable state.");
    assertThat(result.warnings())
        .anyMatch(
            warning -> warning.contains("2 unstable modes") && warning.contains("--method stable"));
  }
}
