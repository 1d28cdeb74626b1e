package org.equipath.problem.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarningsTest {
  @Test
  void eachWarningIsKeptOnceWithShortNumbers() {
    try (Warnings warnings = Warnings.collect()) {
      warnings.include(List.of("earlier"));
      Warnings.warn("earlier");
      Warnings.warn("{} at {} and {}", "peak", 1.0 / 3, 2.5e-9);
      Warnings.warn("peak at 0.3333333 and 2.5e-9");
      assertThat(warnings.messages()).containsExactly("earlier", "peak at 0.3333333 and 2.5e-9");
    }
  }

  @Test
  void anInnerCollectorPassesWarningsOnUnlessItIsMuted() {
    try (Warnings outer = Warnings.collect()) {
      try (Warnings inner = Warnings.collect()) {
        Warnings.warn("passed on");
        assertThat(inner.messages()).containsExactly("passed on");
      }
      try (Warnings trial = Warnings.mute()) {
        Warnings.warn("dropped");
        assertThat(trial.messages()).containsExactly("dropped");
      }
      Warnings.warn("afterwards");
      assertThat(outer.messages()).containsExactly("passed on", "afterwards");
    }
  }
}
