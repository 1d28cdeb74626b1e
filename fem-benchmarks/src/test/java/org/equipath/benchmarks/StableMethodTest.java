package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.List;
import org.equipath.analysis.Analysis;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.AnalysisStep;
import org.equipath.analysis.Method;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.elements.PlaneBeam;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.junit.jupiter.api.Test;

/** What a test rig would see. */
class StableMethodTest {
  /** Two bars of rise 3, length 5 and EA = 1000 carry P = 8 y (9 − y²) at the height y. */
  private static final double PEAK = 48 * Math.sqrt(3);

  private static Benchmark benchmark(String name) {
    return Benchmark.named(List.of(name)).get(0);
  }

  @Test
  void aTrussThatIsLoadedBothWaysShowsItsHysteresis() {
    Element bar = Bar.plane(1, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE);
    ModelBuilder truss =
        Model.builder()
            .node(1, -4, 0)
            .node(2, 0, 3)
            .node(3, 4, 0)
            .element(1, bar, 1, 2)
            .element(2, bar, 2, 3)
            .fix(1, U1, U2)
            .fix(3, U1, U2);

    AnalysisResult result =
        Analysis.of(
                truss,
                AnalysisStep.toFullLoad().load(2, U2, -224),
                AnalysisStep.toFullLoad().load(2, U2, 0),
                AnalysisStep.toFullLoad().load(2, U2, 224))
            .run(AnalysisOptions.defaults().withMethod(Method.STABLE));

    assertThat(result.path()).allMatch(row -> row.unstableModes() == 0);
    assertThat(result.jumps()).extracting(AnalysisResult.Jump::step).containsExactly(1, 3);
    assertThat(result.jumps())
        .allSatisfy(jump -> assertThat(224 * jump.loadFactor()).isCloseTo(PEAK, within(1e-6)));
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

  @Test
  void theHingedPanelJumpsAtItsFirstLimitLoad() {
    Benchmark panel = benchmark("hinged-panel-12.7");
    Model model = panel.model();

    PathResult path = PathTracer.stable().untilLoad(3000).trace(model);

    // The values are those of the independent implementation.
    assertThat(path.points())
        .filteredOn(PathPoint::isAfterJump)
        .singleElement()
        .satisfies(
            point -> assertThat(point.loadFactor()).isCloseTo(2177.4, withinPercentage(0.2)));
    assertThat(model.solution(path.last().state()).value(panel.monitors().get(0).node(), U3))
        .isCloseTo(-28.91, withinPercentage(0.2));
  }

  @Test
  void thePlaneTrussWithTheSoftestTopBarLeavesItsPathWhereItSways() {
    Model model = benchmark("plane-truss-0.5").model();

    PathResult path = PathTracer.stable().untilLoad(0.5).trace(model);

    assertThat(path.criticalPoints().get(0).kind()).isEqualTo(CriticalPoint.Kind.BIFURCATION);
    assertThat(path.criticalPoints().get(0).loadFactor()).isCloseTo(0.239863, within(3e-6));
    // It sways until the top bar hangs below the apex.
    PathPoint landing =
        path.points().stream().filter(PathPoint::isAfterJump).findFirst().orElseThrow();
    assertThat(landing.loadFactor()).isEqualTo(path.criticalPoints().get(0).loadFactor());
    assertThat(model.gauge(4, U2).read(landing.state()) - model.gauge(2, U2).read(landing.state()))
        .isCloseTo(-2 - 0.239863 / 0.5, within(1e-5));
    assertThat(path.points()).allMatch(point -> point.unstableModes() == 0);
    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
  }

  @Test
  void aPerfectColumnFollowsTheElasticaWithoutAJump() {
    ModelBuilder column = Model.builder().node(0, 0, 0);
    for (int i = 1; i <= 60; i++) {
      column.node(i, i / 60.0, 0).element(i, new PlaneBeam(1e7, 1e7, 1), i - 1, i);
    }
    Model model = column.fix(0, U1, U2).fix(60, U2).load(60, U1, -1).build();
    // With the ends turned by 90°: P = 4 K² EI / L², and the middle moves by L k / K, where k² =
    // 1/2.
    double ellipticK = 1.8540746773;

    PathResult path = PathTracer.stable().untilLoad(4 * ellipticK * ellipticK).trace(model);

    assertThat(path.points())
        .noneMatch(PathPoint::isAfterJump)
        .allMatch(point -> point.unstableModes() == 0);
    assertThat(path.criticalPoints()).hasSize(1);
    assertThat(Math.abs(model.solution(path.last().state()).value(30, U2)))
        .isCloseTo(Math.sqrt(0.5) / ellipticK, withinPercentage(0.1));
  }
}
