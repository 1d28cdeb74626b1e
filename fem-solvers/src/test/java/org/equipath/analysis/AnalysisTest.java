package org.equipath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.specimens.Specimens.TRUSS_PEAK;
import static org.equipath.specimens.Specimens.column;
import static org.equipath.specimens.Specimens.truss;

import java.util.Map;
import org.equipath.elements.PlaneBeam;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.path.PathTracer;
import org.equipath.problem.Gauge;
import org.junit.jupiter.api.Test;

/** The analysis of several steps, from Java. */
class AnalysisTest {

  private static Analysis preloadThenSnap() {
    return Analysis.of(
        truss(),
        AnalysisStep.toFullLoad().load(2, U2, -10),
        AnalysisStep.riks().load(2, U2, -11).untilDisplacement(2, U2, -6));
  }

  @Test
  void loadsCarryOverAndTheResultHoldsThePath() {
    AnalysisResult result = preloadThenSnap().run();

    assertThat(result.isDoneAsAsked()).isTrue();
    assertThat(
            result.criticalPoints().stream()
                .mapToDouble(point -> 10 + point.loadFactor())
                .toArray())
        .containsExactly(new double[] {TRUSS_PEAK, -TRUSS_PEAK}, within(1e-6));
    assertThat(result.path().get(result.path().size() - 1).monitors())
        .containsExactly(Map.entry("U2@2", -6.0));
    assertThat(result.solution().reaction(1, U2)).isCloseTo(0, within(1e-6));
  }

  @Test
  void theEndsOfATracerActOnTheLastStepAlone() {
    AnalysisResult result =
        preloadThenSnap()
            .run(AnalysisOptions.defaults().withTracer(PathTracer.kadapa().untilLoad(0.5)));

    assertThat(result.solution().reaction(1, U2)).isCloseTo(10.5 / 2, within(1e-6));
  }

  @Test
  void aGaugeMustComeFromTheModelOfItsStep() {
    AnalysisOptions fixed =
        AnalysisOptions.defaults().withTracer(PathTracer.auto().until(Gauge.unknown(1), -1));
    AnalysisOptions perStep =
        fixed.withTracer(model -> PathTracer.auto().until(model.gauge(2, U2), -1));

    assertThatThrownBy(() -> preloadThenSnap().run(fixed)).hasMessageContaining("withTracer(model");
    assertThat(preloadThenSnap().run(perStep).solution().value(2, U2)).isEqualTo(-1);
  }

  @Test
  void aBucklingModeBecomesTheImperfectionOfALaterStep() {
    ModelBuilder column = Model.builder().node(0, 0, 0);
    for (int i = 1; i <= 20; i++) {
      column.node(i, i / 20.0, 0).element(i, new PlaneBeam(1e7, 1e7, 1), i - 1, i);
    }
    double euler = Math.PI * Math.PI;

    AnalysisResult result =
        Analysis.of(
                column.fix(0, U1, U2).fix(20, U2),
                AnalysisStep.buckle(1).load(20, U1, -1),
                AnalysisStep.toFullLoad().imperfection(1, 1, 1e-4).load(20, U1, -euler / 2))
            .run();

    // Half of Euler's load doubles the bow. Twenty linear elements are too stiff by (π/20)²/6.
    assertThat(result.bucklingFactors().get(0)).isCloseTo(euler, withinPercentage(0.5));
    assertThat(result.solution().value(10, U2)).isCloseTo(1e-4, withinPercentage(1));
  }

  @Test
  void smallDisplacementsAreLinearAndRemovedLoadsFade() {
    AnalysisStep down = AnalysisStep.toFullLoad().smallDisplacements().load(2, U2, -144);
    AnalysisStep aside =
        AnalysisStep.toFullLoad().smallDisplacements().removeEarlierLoads().load(2, U1, 256);

    // The stiffnesses are 2 EA h²/L³ = 144 and 2 EA b²/L³ = 256.
    assertThat(Analysis.of(truss(), down).run().solution().value(2, U2))
        .isCloseTo(-1, within(1e-9));
    Solution last = Analysis.of(truss(), down, aside).run().solution();
    assertThat(new double[] {last.value(2, U1), last.value(2, U2)})
        .containsExactly(new double[] {1, 0}, within(1e-9));
  }

  @Test
  void whatCannotWorkIsRefused() {
    assertThatThrownBy(() -> Analysis.of(truss().load(2, U2, -1), AnalysisStep.riks()))
        .hasMessageContaining("Give it to an AnalysisStep");
    assertThatThrownBy(() -> Analysis.of(truss(), AnalysisStep.riks().imperfection(1, 1, 0.1)))
        .hasMessageContaining("step 1: the imperfection needs an earlier buckling step");
    assertThatThrownBy(() -> preloadThenSnap().run(AnalysisOptions.defaults().withResume()))
        .hasMessageContaining("must come from a deck");
  }

  @Test
  void aTrussThatIsLoadedBothWaysShowsItsHysteresis() {

    AnalysisResult result =
        Analysis.of(
                truss(),
                AnalysisStep.toFullLoad().load(2, U2, -224),
                AnalysisStep.toFullLoad().load(2, U2, 0),
                AnalysisStep.toFullLoad().load(2, U2, 224))
            .run(AnalysisOptions.defaults().withMethod(Method.STABLE));

    assertThat(result.path()).allMatch(row -> row.unstableModes() == 0);
    assertThat(result.jumps()).extracting(AnalysisResult.Jump::step).containsExactly(1, 3);
    assertThat(result.jumps())
        .allSatisfy(
            jump -> assertThat(224 * jump.loadFactor()).isCloseTo(TRUSS_PEAK, within(1e-6)));
    // The folds are at y = ±√3, and the same load is carried again at ∓2√3.
    assertThat(
            result.jumps().stream()
                .mapToDouble(jump -> 3 + result.path().get(jump.point()).monitors().get("U2@2"))
                .toArray())
        .containsExactly(new double[] {-2 * Math.sqrt(3), 2 * Math.sqrt(3)}, within(1e-6));
    assertThat(
            result.path().stream()
                .filter(row -> row.step() == 3)
                .findFirst()
                .orElseThrow()
                .monitors()
                .get("U2@2"))
        .isCloseTo(-6, within(1e-6));
    assertThat(result.solution().value(2, U2)).isCloseTo(1, within(1e-6));
  }
}
