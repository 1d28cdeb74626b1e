package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U3;

import java.util.stream.Stream;
import org.equipath.element.Field;
import org.equipath.model.Model;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
  static Stream<String> barsAndBeams() {
    return Benchmark.paper().stream()
        .filter(run -> run.group().compareTo("3.6") < 0)
        .map(Benchmark::name);
  }

  static Benchmark named(String name) {
    return Benchmark.all().stream()
        .filter(run -> run.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("barsAndBeams")
  @ValueSource(strings = "hinged-panel-12.7")
  void thePapersMethodMeetsItsReferences(String name) {
    assertThat(named(name).verify().checks()).isNotEmpty().allMatch(Check::passes);
  }

  @ParameterizedTest
  @MethodSource("barsAndBeams")
  @ValueSource(strings = "hinged-panel-6.35")
  void theDefaultMethodMeetsItsReferences(String name) {
    assertThat(named(name).verify(PathTracer.auto()).checks()).isNotEmpty().allMatch(Check::passes);
  }

  @Test
  void aPathThatStopsShortMisses() {
    assertThat(named("lee-frame").verify(PathTracer.auto().withMaxSteps(20)).passes()).isFalse();
  }

  @Test
  void theCrownLoadedArchSwitchesToItsSwayBranch() {
    Model arch = named("semicircular-arch-crown").model();

    PathResult path =
        PathTracer.auto().withBranch(1).until(arch.gauge(26, Field.U2), -80).trace(arch);

    assertThat(path.criticalPoints().get(0).loadFactor())
        .isCloseTo(20.88541, withinPercentage(1e-3));
    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(Math.abs(arch.solution(path.last().state()).value(26, Field.U1))).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-2, 1, 100})
  void theFirstIncrementChangesNoResult(double timesLimitLoad) {
    assertThat(
            named("lee-frame")
                .verify(PathTracer.auto().withFirstIncrement(1.877843 * timesLimitLoad))
                .checks())
        .allMatch(Check::passes);
    assertThat(
            named("semicircular-arch-offset")
                .verify(PathTracer.auto().withFirstIncrement(25.83318 * timesLimitLoad))
                .checks())
        .allMatch(Check::passes);
    assertThat(
            named("space-truss")
                .verify(PathTracer.auto().withFirstIncrement(0.05914566 * timesLimitLoad))
                .checks())
        .allMatch(Check::passes);
  }

  @Test
  void theHingedPanelJumpsAtItsFirstLimitLoad() {
    Benchmark panel = named("hinged-panel-12.7");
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
}
