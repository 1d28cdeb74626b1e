package org.equipath.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SplitMaterialTest {
  /** The energy 3 E·E/2 + 10 (tr E)²/2, with seven numbers of history that it does not use. */
  private record Hooke() implements SplitMaterial {
    @Override
    public double compressibility() {
      return 0.1;
    }

    @Override
    public double volumeChange(double[] strain) {
      return strain[0] + strain[1] + strain[2];
    }

    @Override
    public List<HistoryPart> historyParts() {
      return List.of(new HistoryPart("strain", 6), new HistoryPart("age", 1));
    }

    @Override
    public void respond(SolidPoint point, double meanStress) {
      for (int i = 0; i < 6; i++) {
        point.volumeGradient()[i] = i < 3 ? 1 : 0;
        point.stress()[i] = 3 * point.strain()[i] + meanStress * point.volumeGradient()[i];
        Arrays.fill(point.tangent()[i], 0);
        point.tangent()[i][i] = 3;
      }
    }
  }

  @Test
  void theBulkModulusAddsToTheStressAndTheTangent() {
    SolidPoint point = new SolidPoint(new Hooke());
    point.strain()[0] = 0.1;
    point.strain()[3] = 0.2;
    new Hooke().respond(point);
    assertThat(point.stress()).containsExactly(new double[] {1.3, 1, 1, 0.6, 0, 0}, within(1e-14));
    assertThat(point.tangent()[1]).containsExactly(10, 13, 10, 0, 0, 0);
  }

  @Test
  void theHistoryIsTheSumOfItsParts() {
    assertThat(new SolidPoint(new Hooke()).trialHistory()).hasSize(7);
    assertThat(new Hooke().isSmooth()).isFalse();
    assertThatThrownBy(() -> new Material.HistoryPart("age", 0))
        .hasMessageContaining("must be positive");
  }
}
