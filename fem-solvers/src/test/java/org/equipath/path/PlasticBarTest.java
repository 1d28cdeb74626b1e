package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.materials.Elastoplastic;
import org.equipath.model.Model;
import org.equipath.problem.Gauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An elastoplastic bar of unit size, with E = 100 and yield at 1, in series with a spring. */
class PlasticBarTest {
  private static Model series(double hardening, double spring) {
    return Model.builder()
        .node(1, 0, 0)
        .node(2, 1, 0)
        .node(3, 2, 0)
        .element(
            1, Bar.plane(1, Elastoplastic.linear(100, 1, hardening), Bar.Strain.ENGINEERING), 1, 2)
        .element(2, Bar.plane(1, new Elastic(spring), Bar.Strain.ENGINEERING), 2, 3)
        .fix(1, U1, U2)
        .fix(2, U2)
        .fix(3, U2)
        .load(3, U1, 1)
        .build();
  }

  /** Under monotonic strain ε, the stress is the lesser of E ε and the plastic line. */
  private static void assertOnLoadingBranch(Model model, PathResult path, double hardening) {
    double[] strains =
        path.points().stream()
            .mapToDouble(point -> model.solution(point.state()).value(2, U1))
            .toArray();
    assertThat(strains).isSorted();
    for (PathPoint point : path.points()) {
      double strain = strains[point.index()];
      double plastic = 1 + 100 * hardening / (100 + hardening) * (strain - 0.01);
      assertThat(point.loadFactor()).isCloseTo(Math.min(100 * strain, plastic), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"-20, 5", "-50, 1", "-90, 0.5", "-5, 2"})
  void aSofteningBarSnapsBackAlongItsLoadingBranch(double hardening, double spring) {
    Model model = series(hardening, spring);

    PathResult path = PathTracer.auto().until(Gauge.LOAD_FACTOR, 0.2, 2).trace(model);

    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertOnLoadingBranch(model, path, hardening);
    assertThat(path.criticalPoints())
        .singleElement()
        .satisfies(
            peak -> {
              assertThat(peak.kind()).isEqualTo(CriticalPoint.Kind.LIMIT);
              assertThat(peak.loadFactor()).isCloseTo(1, within(1e-6));
              assertThat(model.solution(path.last().state()).value(3, U1))
                  .isLessThan(model.solution(peak.state()).value(3, U1));
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 10, 300})
  void aHardeningBarTurnsItsCorner(double hardening) {
    Model model = series(hardening, 50);

    PathResult path = PathTracer.auto().untilLoad(1.5).trace(model);

    assertThat(path.last().loadFactor()).isEqualTo(1.5);
    assertThat(path.criticalPoints()).isEmpty();
    assertOnLoadingBranch(model, path, hardening);
  }

  @Test
  void aRejectedStepLeavesNoPlasticStrainBehind() {
    Model model = series(10, 50);
    ConvergenceTest usual = ConvergenceTest.relative(1e-9, 20);
    boolean[] refused = {false};
    ConvergenceTest refusesOnce =
        iteration -> {
          ConvergenceTest.Verdict verdict = usual.judge(iteration);
          if (verdict == ConvergenceTest.Verdict.CONVERGED && !refused[0]) {
            refused[0] = true;
            return ConvergenceTest.Verdict.FAILED;
          }
          return verdict;
        };

    // The refused step converges far into the plastic range. Its retry is still elastic.
    PathResult path =
        PathTracer.loadControl()
            .withFirstIncrement(1.6)
            .withConvergenceTest(refusesOnce)
            .untilLoad(1.6)
            .trace(model);

    assertThat(path.effort().restarts()).isOne();
    assertThat(path.points().get(1).loadFactor()).isCloseTo(0.8, within(1e-12));
    assertOnLoadingBranch(model, path, 10);
  }
}
