package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.specimens.Specimens.column;

import org.equipath.elements.PlaneBeam;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.specimens.Specimens;
import org.junit.jupiter.api.Test;

/** What a test rig would see. */
class StableMethodTest {

  @Test
  void thePlaneTrussWithTheSoftestTopBarLeavesItsPathWhereItSways() {
    Model model = Specimens.trussUnderABar(0.5);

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
