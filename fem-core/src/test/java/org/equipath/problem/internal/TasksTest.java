package org.equipath.problem.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.equipath.problem.InvalidModelException;
import org.junit.jupiter.api.Test;

class TasksTest {
  @Test
  void eachTaskRunsOnceInAPoolOfTheGivenSize() {
    AtomicIntegerArray runs = new AtomicIntegerArray(100);
    int threads =
        Tasks.inPool(
            OptionalInt.of(3),
            () -> {
              Tasks.run(runs.length(), runs::incrementAndGet);
              return Tasks.threads();
            });
    assertThat(threads).isEqualTo(3);
    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
  }

  @Test
  void theCallerGetsTheVeryExceptionOfTheJob() {
    InvalidModelException thrown = new InvalidModelException("no");
    assertThatThrownBy(
            () ->
                Tasks.inPool(
                    OptionalInt.of(2),
                    () -> {
                      throw thrown;
                    }))
        .isSameAs(thrown);
    assertThatThrownBy(() -> Tasks.inPool(OptionalInt.of(0), () -> 1))
        .hasMessageContaining("must be from 1");
  }
}
