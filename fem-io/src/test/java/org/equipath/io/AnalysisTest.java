package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.equipath.analysis.Analysis;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.AnalysisStep;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.elements.PlaneBeam;
import org.equipath.material.MaterialProvider;
import org.equipath.material.MaterialType;
import org.equipath.material.UniaxialMaterial;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.path.PathTracer;
import org.equipath.problem.Gauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The analysis of several steps, from Java. */
class AnalysisTest {
  /** The peak of two bars of rise 3, length 5 and EA = 1000 is 2 EA h³ / (3√3 L³). */
  private static final double PEAK = 2 * 1000 * 27 / (3 * Math.sqrt(3) * 125);

  @TempDir Path folder;

  private static ModelBuilder truss() {
    Element bar = Bar.plane(1, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE);
    return Model.builder()
        .node(1, -4, 0)
        .node(2, 0, 3)
        .node(3, 4, 0)
        .element(1, bar, 1, 2)
        .element(2, bar, 2, 3)
        .fix(1, U1, U2)
        .fix(3, U1, U2);
  }

  private static Analysis preloadThenSnap() {
    return Analysis.of(
        truss(),
        AnalysisStep.toFullLoad().load(2, U2, -10),
        AnalysisStep.riks().load(2, U2, -11).untilDisplacement(2, U2, -6));
  }

  @Test
  void loadsCarryOverAndTheResultHoldsThePath() {
    AnalysisResult result = preloadThenSnap().run(ResultWriter.to(folder));

    assertThat(result.isDoneAsAsked()).isTrue();
    assertThat(
            result.criticalPoints().stream()
                .mapToDouble(point -> 10 + point.loadFactor())
                .toArray())
        .containsExactly(new double[] {PEAK, -PEAK}, within(1e-6));
    assertThat(result.path().get(result.path().size() - 1).monitors())
        .containsExactly(Map.entry("U2@2", -6.0));
    assertThat(result.solution().reaction(1, U2)).isCloseTo(0, within(1e-6));
    assertThat(folder.resolve("report.html")).exists();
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
    assertThatThrownBy(
            () ->
                preloadThenSnap()
                    .run(AnalysisOptions.defaults().withResume(), ResultWriter.to(folder)))
        .hasMessageContaining("must come from a deck");
  }

  @Test
  void aListenerThatFailsLeavesWholeFilesAndAFreeFolder() {
    AnalysisListener failing =
        point -> {
          if (point.index() == 3) {
            throw new IllegalStateException("enough");
          }
        };
    ResultWriter writer = ResultWriter.to(folder);

    assertThatThrownBy(
            () -> preloadThenSnap().run(AnalysisOptions.defaults().withThreads(2), writer, failing))
        .hasMessage("enough");
    assertThat(folder.resolve("summary.json")).content().contains("failed", "enough");
    assertThat(preloadThenSnap().run(writer).isDoneAsAsked()).isTrue();
  }

  /** Gives decks the type CUBIC, whose stress is a ε + b ε³. The test resources list it. */
  public static final class CubicLaw implements MaterialProvider {
    @Override
    public List<MaterialType> types() {
      return List.of(
          new MaterialType(
              "Cubic",
              2,
              c ->
                  (UniaxialMaterial)
                      (e, old, trial) ->
                          new UniaxialMaterial.Response(
                              c[0] * e + c[1] * e * e * e, c[0] + 3 * c[1] * e * e)));
    }
  }

  @Test
  void aDeckNamesAMaterialOfAProvider() throws IOException {
    String deck =
        Runs.BAR
                .replace("=M", "=CUBIC-SOFT")
                .replace(
                    "*ELASTIC\n100., 0.3", "*DEPVAR\n1\n*USER MATERIAL, CONSTANTS=2\n10., 1000.")
            + Runs.step("*CLOAD\n2, 1, 4.");

    // A strain of 0.1 gives the stress 1 + 1, on an area of 2.
    assertThat(new Runs(folder, deck).node(2, "U1")).isCloseTo(0.2, within(1e-7));
    assertThatThrownBy(() -> new Runs(folder, deck.replace("10., 1000.", "10.")))
        .hasMessageContaining("deck.inp:9: the material type Cubic takes 2 constants, but 1");
    assertThatThrownBy(() -> new Runs(folder, deck.replace("CUBIC-", "")))
        .hasMessageContaining("The types are CUBIC");
  }
}
