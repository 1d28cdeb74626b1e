package org.equipath.path.internal.guards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipath.path.internal.points.Guard;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoftModeGuardTest {
  /** The stiffnesses of modes that do not interact, as functions of the load. */
  private static Walk uncoupled(List<UnaryOperator<Gradient>> stiffnesses) {
    return Walk.trivial(
        stiffnesses.size(),
        (u, load) ->
            IntStream.range(0, u.length)
                .mapToObj(i -> stiffnesses.get(i).apply(load).multiply(u[i]))
                .toList());
  }

  private static Guard guard(Walk walk) {
    return new SoftModeGuard(walk.path, walk.headTangent());
  }

  @Test
  void acceptsAnEigenvalueThatCrossesZeroSinceTheCountShowsIt() {
    Walk walk = uncoupled(List.of(load -> load.negate().add(1), load -> load.add(3)));
    Guard guard = guard(walk);

    assertThat(walk.passes(guard, 0.5)).isTrue();
    assertThat(walk.passes(guard, 1.4)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-3, 1e-6})
  void cutsTwoEigenvaluesThatCrossInOppositeDirections(double apart) {
    Walk walk = uncoupled(List.of(load -> load.negate().add(1), load -> load.subtract(1 + apart)));

    assertThat(walk.to(2).segment().stabilityChange()).isZero();
    assertThat(walk.passes(guard(walk), 2)).isFalse();
  }

  @Test
  void cutsSuchAPairBesideAThirdEigenvalueThatTheCountShows() {
    Walk walk =
        uncoupled(
            List.of(
                load -> load.negate().add(1),
                load -> load.subtract(1.2),
                load -> load.negate().add(1.5)));

    assertThat(walk.to(2).segment().stabilityChange()).isEqualTo(1);
    assertThat(walk.passes(guard(walk), 2)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-3, 1e-6})
  void cutsAnEigenvalueThatCrossesAndReturns(double halfWidth) {
    Walk walk = uncoupled(List.of(load -> load.subtract(1).pow(2).subtract(halfWidth * halfWidth)));
    Guard guard = guard(walk);
    walk.passes(guard, 0.3);

    assertThat(walk.passes(guard, 1.5)).isFalse();
  }

  @Test
  void seesThatBehindASofterModeWhichDoesNothing() {
    Walk walk =
        uncoupled(
            List.of(
                load -> load.multiply(0.01).add(0.02),
                load -> load.subtract(1).pow(2).subtract(0.01)));
    Guard guard = guard(walk);
    walk.passes(guard, 0.3);

    assertThat(walk.passes(guard, 1.5)).isFalse();
  }

  @Test
  void acceptsModesThatOvertakeEachOtherClearOfZero() {
    Walk walk = uncoupled(List.of(load -> load.add(0.1), load -> load.negate().add(2.05)));
    Guard guard = guard(walk);

    assertThat(walk.passes(guard, 0.8)).isTrue();
    assertThat(walk.passes(guard, 2)).isTrue();
  }

  @Test
  void remembersTheSlopesThroughACheckpoint() {
    Walk walk = uncoupled(List.of(load -> load.subtract(1).pow(2).subtract(0.01)));
    SoftModeGuard first = new SoftModeGuard(walk.path, walk.headTangent());
    SoftModeGuard resumed = new SoftModeGuard(walk.path, walk.headTangent());
    walk.passes(first, 0.3);

    resumed.restore(first.save());

    assertThat(walk.passes(resumed, 1.5)).isFalse();
  }
}
