package org.equipath.path.internal.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.guards.Walk;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CriticalPointsTest {
  private static List<CriticalPoint> locatedUpTo(Walk walk, double end) {
    return new CriticalPoints(walk.path, true)
        .locate(walk.to(end)).orElseThrow().points().stream()
            .flatMap(located -> located.critical().stream())
            .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1e-2, 1e-3, 1e-4, 2e-5})
  void partsTwoBifurcationsOfOneIncrement(double gap) {
    Walk walk =
        Walk.trivial(
            2,
            (u, load) ->
                List.of(
                    u[0].multiply(load.pow(2).negate().add(0.36)),
                    u[1].multiply(load.negate().add(0.6 + gap).multiply(3))));

    List<CriticalPoint> found = locatedUpTo(walk, 1);

    assertThat(found).extracting(CriticalPoint::multiplicity).containsExactly(1, 1);
    assertThat(found.get(0).loadFactor()).isCloseTo(0.6, within(0.6e-5));
    assertThat(found.get(1).loadFactor()).isCloseTo(0.6 + gap, within(0.6e-5));
    assertThat(Vectors.largest(found.get(0).mode(0))).isZero();
    assertThat(Vectors.largest(found.get(1).mode(0))).isEqualTo(1);
  }

  /** λ = u³ − 3a²u has its limit points at u = ∓a, and rises at both ends of the increment. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.02})
  void findsTwoLimitPointsThatTheEndsDoNotShow(double a) {
    Problem problem =
        Equations.of(
            (u, load) -> List.of(u[0].pow(3).subtract(u[0].multiply(3 * a * a)).subtract(load)),
            0,
            0);
    Walk walk = new Walk(problem, u -> new double[] {u, u * u * u - 3 * a * a * u}, -0.2);

    List<CriticalPoint> found = locatedUpTo(walk, 0.25);

    assertThat(found)
        .extracting(CriticalPoint::kind)
        .containsExactly(CriticalPoint.Kind.LIMIT, CriticalPoint.Kind.LIMIT);
    assertThat(found.get(0).loadFactor()).isCloseTo(2 * a * a * a, within(2e-5 * a * a * a));
    assertThat(found.get(1).loadFactor()).isCloseTo(-2 * a * a * a, within(2e-5 * a * a * a));
  }

  /** The two branches of (1 − λ) u = ε look like one trivial path from afar. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-8})
  void cutsAnIncrementAcrossTheGapOfAnImperfectBifurcation(double imperfection) {
    Problem problem =
        Equations.of(
            (u, load) -> List.of(u[0].multiply(load.negate().add(1)).subtract(imperfection)), 0, 0);
    Walk walk = new Walk(problem, load -> new double[] {imperfection / (1 - load), load}, 0.6);

    assertThat(new CriticalPoints(walk.path, true).locate(walk.to(1.3))).isEmpty();
  }
}
