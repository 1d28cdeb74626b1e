package org.equipath.path.internal.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.PlasticFlow;
import org.equipath.path.internal.points.Regime;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guards that judge an increment by its shape, and the one that keeps the pins right. */
class ShapeGuardsTest {
  /** A circle in the measure of the path, whose load axis has the weight 0.35. */
  private static Walk circle() {
    Problem problem =
        Equations.of(
            (u, load) -> List.of(u[0].pow(2).add(load.multiply(0.35).pow(2)).subtract(1)), 0, 1);
    return new Walk(problem, angle -> new double[] {Math.cos(angle), Math.sin(angle) / 0.35}, 0.1);
  }

  @Test
  void anIncrementMayTurnByLessThan43Degrees() {
    Walk walk = circle();
    Guard guard = new TurnGuard(walk.path.scaling());

    assertThat(guard.accepts(walk.to(0.1 + Math.toRadians(42)))).isTrue();
    assertThat(guard.accepts(walk.to(0.1 + Math.toRadians(44)))).isFalse();
  }

  /** λ = u − height·tanh((u − 0.4) / width), which snaps if the height exceeds the width. */
  private static Walk snap(double height, double width) {
    Problem problem =
        Equations.of(
            (u, load) ->
                List.of(
                    u[0].subtract(u[0].subtract(0.4).divide(width).tanh().multiply(height))
                        .subtract(load)),
            height,
            0);
    return new Walk(problem, u -> new double[] {u, u - height * Math.tanh((u - 0.4) / width)}, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6})
  void theMiddleGivesAwayASnapBetweenParallelEnds(double width) {
    Walk walk = snap(0.1, width);

    assertThat(new TurnGuard(walk.path.scaling()).accepts(walk.to(1))).isTrue();
    assertThat(new MidpointGuard(walk.path).accepts(walk.to(1))).isFalse();
  }

  @Test
  void theMiddleOfASmoothArcPasses() {
    Walk walk = circle();

    assertThat(new MidpointGuard(walk.path).accepts(walk.to(0.5))).isTrue();
  }

  @Test
  void aVerdictDoesNotDependOnWhatWasEvaluatedInBetween() {
    Walk walk = snap(0.1, 1e-2);
    Increment smooth = walk.to(0.2);
    Increment snapping = walk.to(1);
    Guard guard = new MidpointGuard(walk.path);

    assertThat(guard.accepts(smooth)).isTrue();
    assertThat(guard.accepts(snapping)).isFalse();
  }

  /** The second unknown is free up to λ = 1. Beyond, the load or a stiffness acts on it. */
  private static Walk freeAtFirst(boolean gainsForce) {
    Problem problem =
        Equations.of(
            (u, load) -> {
              Gradient beyond = load.getValue() > 1 ? load.subtract(1) : load.multiply(0);
              return List.of(u[0].subtract(load), gainsForce ? beyond : beyond.multiply(u[1]));
            },
            0,
            0,
            0);
    Walk walk = new Walk(problem, load -> new double[] {load, 0, load}, 0);
    walk.path.setPins(Pins.NONE.holding(IntStream.of(1), new double[2]));
    return walk;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPinGoesWhenItsModeGainsAForceOrAStiffness(boolean gainsForce) {
    Walk walk = freeAtFirst(gainsForce);
    Guard guard = new NeutralModeGuard(walk.path);

    assertThat(walk.passes(guard, 0.9)).isTrue();
    assertThat(walk.path.pins().size()).isEqualTo(1);
    assertThat(walk.passes(guard, 1.5)).isFalse();
    assertThat(walk.path.pins().isEmpty()).isTrue();
  }

  @Test
  void theFlowOfAnIncrementIsBoundedAndSizesTheNext() {
    Walk walk = circle();
    Increment plain = walk.to(0.2);
    Guard guard = new FlowGuard();
    // With 0.03 so far, an increment is sized to add 0.002 + 0.003.
    DoubleFunction<Increment> adding =
        strain ->
            new Increment(
                plain.recent(),
                plain.segment(),
                0,
                new PlasticFlow(strain, strain, 0.03),
                Regime.MANY_CORNERS,
                plain.points());

    assertThat(guard.accepts(adding.apply(0.009))).isTrue();
    assertThat(guard.accepts(adding.apply(0.011))).isFalse();
    assertThat(guard.mostGrowthAfter(adding.apply(0.004))).isCloseTo(1.25, within(1e-12));
  }
}
