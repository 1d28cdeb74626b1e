package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;

/** What the methods do when increments fail for a reason that no shorter one removes. */
class RecoveryTest {
  /** λ = tanh u has no solution under the first loads, 4.4, 2.2 and 1.1. */
  @Test
  void thePapersOpeningHalvesItsLoadUntilThatIsCarried() {
    Problem saturating = Equations.of((u, load) -> List.of(u[0].tanh().subtract(load)), 0, 0);

    PathResult path = PathTracer.kadapa().withFirstIncrement(4.4).withMaxSteps(4).trace(saturating);

    assertThat(path.effort().restarts()).isEqualTo(3);
    assertThat(path.last().loadFactor()).isEqualTo(0.55);
    assertThat(Math.tanh(path.last().state().unknown(0))).isCloseTo(0.55, within(1e-6));
  }

  /**
   * The energy (|u|² − λ)²/4 has a ring of equilibria, on which the path starts at 45°. Beyond λ =
   * 2 a force along u₁ sets in, and the only stable state has u₀ = 0.
   */
  @Test
  void aNeutralModeIsLetGoWhenTheLoadBeginsToExciteIt() {
    Problem ring =
        Equations.of(
            (u, load) -> {
              Gradient excess = u[0].square().add(u[1].square()).subtract(load);
              Gradient force = load.getValue() > 2 ? load.subtract(2).pow(3) : load.multiply(0);
              return List.of(excess.multiply(u[0]), excess.multiply(u[1]).subtract(force));
            },
            1,
            Math.sqrt(0.5),
            Math.sqrt(0.5));

    PathResult path = PathTracer.stable().untilLoad(3).trace(ring);

    // At λ = 3, u₁³ − 3u₁ = 1 has the largest root 2 cos 20°.
    assertThat(path.last().state().unknowns())
        .containsExactly(new double[] {0, 2 * Math.cos(Math.toRadians(20))}, within(1e-6));
  }
}
