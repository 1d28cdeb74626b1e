package org.equipath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.UR3;
import static org.equipath.specimens.Specimens.TRUSS_PEAK;
import static org.equipath.specimens.Specimens.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equipath.linear.LinearSolver;
import org.equipath.path.CriticalPoint;
import org.equipath.path.TangentReuse;
import org.equipath.problem.InvalidModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each option, on a truss whose load is P = 8 y (9 − y²) at the height y of its apex. */
class AnalysisOptionsTest {

  private static final AnalysisOptions DEFAULTS = AnalysisOptions.defaults();

  /** The reference load of 224 is carried at y = −4. */
  private static final Analysis SNAP =
      Analysis.of(truss(), AnalysisStep.riks().load(2, U2, -224).untilDisplacement(2, U2, -7));

  private static double height(PathRow row) {
    return 3 + row.monitors().get("U2@2");
  }

  private static void assertOnThePath(AnalysisResult result) {
    assertThat(result.isDoneAsAsked()).as(result.verdict()).isTrue();
    assertThat(result.path())
        .hasSizeGreaterThan(2)
        .allSatisfy(
            row ->
                assertThat(224 * row.loadFactor())
                    .isCloseTo(8 * height(row) * (9 - height(row) * height(row)), within(1e-3)));
  }

  static Stream<AnalysisOptions> waysThroughTheSnap() {
    AnalysisOptions cylindrical = DEFAULTS.withPsi(0).withFirstIncrement(0.1);
    return Stream.of(
        DEFAULTS.withTangentReuse(TangentReuse.NONE),
        DEFAULTS.withLinearSolver(LinearSolver.builtin()).withThreads(2),
        DEFAULTS.withMethod(Method.DISPLACEMENT).withFirstIncrement(-0.5),
        cylindrical.withMethod(Method.KADAPA),
        cylindrical.withMethod(Method.CRISFIELD),
        cylindrical.withMethod(Method.RIKS));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("waysThroughTheSnap")
  void eachMethodPassesTheUnstablePart(AnalysisOptions options) {
    AnalysisResult result = SNAP.run(options);

    assertOnThePath(result);
    assertThat(result.path())
        .anyMatch(row -> Math.abs(height(row)) < 1 && row.unstableModes() == 1);
    assertThat(result.solution().state().loadFactor()).isCloseTo(1, within(1e-6));
  }

  @Test
  void loadControlTakesEqualIncrementsOfTheLoad() {
    AnalysisResult result =
        SNAP.run(DEFAULTS.withMethod(Method.LOAD).withFirstIncrement(0.1).untilLoad(0.3));

    assertOnThePath(result);
    assertThat(result.path().stream().mapToDouble(PathRow::loadFactor).toArray())
        .containsExactly(new double[] {0, 0.1, 0.2, 0.3}, within(1e-12));
  }

  @Test
  void displacementControlTakesEqualIncrementsOfItsDof() {
    AnalysisResult result =
        SNAP.run(
            DEFAULTS.withControl("2", U2).withFirstIncrement(-1).untilDisplacement("2", U2, -4));

    assertOnThePath(result);
    assertThat(result.path().stream().mapToDouble(AnalysisOptionsTest::height).toArray())
        .containsExactly(new double[] {3, 2, 1, 0, -1}, within(1e-9));
  }

  @Test
  void aRunEndsOnItsSecondCriticalPoint() {
    AnalysisResult result = SNAP.run(DEFAULTS.untilCriticalPoint(2));

    assertThat(224 * result.solution().state().loadFactor()).isCloseTo(-TRUSS_PEAK, within(1e-6));
    assertThat(result.criticalPoints())
        .hasSize(2)
        .allSatisfy(
            point -> {
              assertThat(point.kind()).isEqualTo(CriticalPoint.Kind.LIMIT);
              assertThat(Math.abs(height(result.path().get(point.point()))))
                  .isCloseTo(Math.sqrt(3), within(1e-3));
            });
    assertThat(result.summary()).contains("Limit point at load factor 0.37115", "2 equations");
  }

  /** 8 y (9 − y²) = 80 has the roots 2 and −1 ± √6. */
  @Test
  void eachCrossingOfALoadGetsAPoint() {
    AnalysisResult result = SNAP.run(DEFAULTS.withPointsAtLoads(80.0 / 224));

    assertThat(
            result.path().stream()
                .filter(row -> row.loadFactor() == 80.0 / 224)
                .mapToDouble(AnalysisOptionsTest::height)
                .toArray())
        .containsExactly(new double[] {2, -1 + Math.sqrt(6), -1 - Math.sqrt(6)}, within(1e-5));
  }

  @Test
  void aMonitorOnASupportGivesItsReaction() {
    AnalysisResult result = SNAP.run(DEFAULTS.withMonitor("1", U2).withMonitor("2", U1));

    assertThat(result.monitors()).containsExactly("U2@1", "RF2@1", "U1@2");
    assertThat(result.path())
        .allSatisfy(
            row ->
                assertThat(row.monitors().get("RF2@1"))
                    .isCloseTo(112 * row.loadFactor(), within(1e-3)));
  }

  @Test
  void progressIsTheShareOfTheWayToTheEnd() {
    List<AnalysisPoint> points = new ArrayList<>();
    SNAP.run(points::add);

    assertThat(points)
        .isNotEmpty()
        .allSatisfy(
            point ->
                assertThat(point.progress().orElseThrow())
                    .isCloseTo(point.solution().value(2, U2) / -7, within(1e-12)));
  }

  @Test
  void aRunStopsOnRequest() {
    List<AnalysisPoint> points = new ArrayList<>();
    AnalysisResult result =
        SNAP.run(DEFAULTS.withStopRequest(() -> points.size() >= 2), points::add);

    assertThat(result.path()).hasSize(2);
    assertThat(result.isInterrupted()).isTrue();
    assertThat(result.isDoneAsAsked()).isFalse();
    assertThat(result.outcome()).isEmpty();
  }

  @Test
  void aBranchThatNeverComesIsNotDoneAsAsked() {
    AnalysisResult result = SNAP.run(DEFAULTS.withBranch(1));

    assertThat(result.isDoneAsAsked()).isFalse();
    assertThat(result.explanation()).contains("before bifurcation 1");
  }

  static Stream<Arguments> wrongOptions() {
    return Stream.of(
        Arguments.of(DEFAULTS.withPsi(1), "--psi belongs to"),
        Arguments.of(
            DEFAULTS.withControl("2", U2).withMethod(Method.KADAPA), "--control belongs to"),
        Arguments.of(DEFAULTS.withShapeInterval(-1), "--shapes must be 0 or more"),
        Arguments.of(DEFAULTS.withMaxBranches(3), "belongs to --branches"),
        Arguments.of(DEFAULTS.withWorstImperfection(-1), "a positive amplitude"),
        Arguments.of(DEFAULTS.withWorstImperfection(1), "needs the modes of a *BUCKLE step"),
        Arguments.of(DEFAULTS.withMonitor("apex", U2), "by number only"),
        Arguments.of(DEFAULTS.withMonitor("2", UR3), "--monitor 2:6"),
        Arguments.of(DEFAULTS.untilDisplacement("9", U2, 1), "--until-displacement 9:2"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wrongOptions")
  void aWrongOptionIsRefusedBeforeTheFirstPoint(AnalysisOptions options, String message) {
    List<AnalysisPoint> points = new ArrayList<>();

    assertThatThrownBy(() -> SNAP.run(options, points::add))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(message);
    assertThat(points).isEmpty();
  }

  @Test
  void optionsOfAPathAreRefusedForABucklingStep() {
    Analysis buckling = Analysis.of(truss(), AnalysisStep.buckle(1).load(2, U2, -1));

    assertThatThrownBy(() -> buckling.run(DEFAULTS.untilLoad(1)))
        .hasMessageContaining("no *STATIC step");
    assertThatThrownBy(() -> buckling.run(DEFAULTS.withBranches(1)))
        .hasMessageContaining("need a *STATIC step");
  }
}
