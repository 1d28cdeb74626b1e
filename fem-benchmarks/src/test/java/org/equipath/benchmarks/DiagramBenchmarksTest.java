package org.equipath.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The benchmarks of branch diagrams and of lines of critical points. */
class DiagramBenchmarksTest {

  @ParameterizedTest
  @ValueSource(strings = {"elastica-branches", "star-dome", "koiter-laws", "arch-cusp"})
  void meetsItsReferences(String name) {
    assertThat(PaperTest.named(name).verify().checks()).isNotEmpty().allMatch(Check::passes);
  }
}
