package org.equipath.problem.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.equipath.problem.State;
import org.junit.jupiter.api.Test;

class CheckpointBlockTest {
  private static CheckpointBlock writtenAndRead(CheckpointBlock block) throws IOException {
    return CheckpointBlock.fromBytes(block.toBytes());
  }

  @Test
  void everyKindOfValueComesBackToTheLastBit() throws IOException {
    double[] numbers = {Math.PI, -0.0, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY};
    CheckpointBlock read =
        writtenAndRead(
            new CheckpointBlock()
                .put("numbers", numbers)
                .put("stable", true)
                .put("name", "λ at the peak")
                .put(
                    "state",
                    CheckpointBlock.of(new State(new double[] {1, 2}, 3, new double[] {4})))
                .put(
                    "parts",
                    List.of(new CheckpointBlock().put("count", 5), new CheckpointBlock())));
    assertThat(Arrays.equals(read.numbers("numbers"), numbers)).isTrue();
    assertThat(read.flag("stable")).isTrue();
    assertThat(read.text("name")).isEqualTo("λ at the peak");
    State state = read.block("state").state();
    assertThat(state.unknowns()).containsExactly(1, 2);
    assertThat(state.loadFactor()).isEqualTo(3);
    assertThat(state.history()).containsExactly(4);
    assertThat(read.blocks("parts"))
        .extracting(part -> part.has("count"))
        .containsExactly(true, false);
    assertThat(read.blocks("parts").get(0).integer("count")).isEqualTo(5);
  }

  @Test
  void aMissingValueIsNamed() {
    assertThatThrownBy(() -> new CheckpointBlock().number("radius"))
        .hasMessageContaining("'radius'");
  }

  @Test
  void aBlockThatIsCutShortIsRefused() throws IOException {
    byte[] whole = new CheckpointBlock().put("numbers", 1, 2, 3).toBytes();
    byte[] cut = Arrays.copyOf(whole, whole.length - 12);
    assertThatThrownBy(() -> CheckpointBlock.fromBytes(cut)).isInstanceOf(EOFException.class);
  }
}
