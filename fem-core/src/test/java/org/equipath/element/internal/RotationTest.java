package org.equipath.element.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotationTest {
  private static double[] turned(double[] phi, double[] v) {
    return Vectors.plus(v, 1, new Rotation(phi[0], phi[1], phi[2]).change(v));
  }

  /** The angles lie on both sides of 1, where series give way to closed forms. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.3, 0.999, 1.001, 3, 5})
  void aRotationAboutZHasItsSineAndCosine(double angle) {
    assertThat(turned(new double[] {0, 0, angle}, new double[] {1, 0, 2}))
        .containsExactly(new double[] {Math.cos(angle), Math.sin(angle), 2}, within(1e-14));
  }

  @Test
  void aComposedRotationDoesOneAfterTheOther() {
    double[] first = {0.4, -1.1, 0.7};
    double[] second = {-2, 0.3, 0.9};
    double[] v = {1, 2, 3};
    assertThat(turned(Rotation.compose(second, first), v))
        .containsExactly(turned(second, turned(first, v)), within(1e-13));
  }
}
