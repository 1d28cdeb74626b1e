package org.equipath.buckling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.specimens.Specimens.column;

import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The buckling modes of pinned columns of unit length and bending stiffness. */
class ColumnBucklingTest {

  private static final double EULER = Math.PI * Math.PI;

  private static double[] factors(Model model, int count) {
    return LinearBuckling.lowest(count).solve(model).modes().stream()
        .mapToDouble(BucklingMode::factor)
        .toArray();
  }

  /** The factor of mode m on a mesh of linear beams, from its difference equation. */
  private static double discrete(int mode, int elements) {
    return Math.pow(2 * elements * Math.tan(mode * Math.PI / (2 * elements)), 2);
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 100", "1, 100", "1e9, 100", "1e-9, 8", "1e9, 8"})
  void findsRepeatedFactorsForAnyReferenceLoad(double load, int elements) {
    ModelBuilder three = Model.builder();
    for (int first : new int[] {0, 200, 400}) {
      column(three, first, elements, load);
    }

    double[] factors = factors(three.build(), 7);

    assertThat(factors).hasSize(7);
    for (int i = 0; i < 7; i++) {
      assertThat(factors[i] * load).isCloseTo(discrete(1 + i / 3, elements), withinPercentage(0.1));
    }
  }

  @Test
  void aPreloadUsesUpItsShareOfTheBucklingLoad() {
    assertThat(factors(column(Model.builder(), 0, 100, 1).preload(100, U1, -4).build(), 1)[0])
        .isCloseTo(EULER - 4, withinPercentage(0.1));
    assertThatThrownBy(
            () -> factors(column(Model.builder(), 0, 100, 1).preload(100, U1, -11).build(), 1))
        .hasMessageContaining("already buckled");
  }

  @Test
  void aColumnInTensionDoesNotHideOneInCompression() {
    Model both = column(column(Model.builder(), 0, 100, -1000), 200, 100, 1).build();

    assertThat(factors(both, 2))
        .containsExactly(new double[] {discrete(1, 100), discrete(2, 100)}, within(0.01));
  }
}
