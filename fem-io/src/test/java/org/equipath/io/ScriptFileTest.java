package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equipath.analysis.AnalysisOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptFileTest {
  /** A cantilever of two beams with EI = 10, under a clockwise end moment. */
  static final String CANTILEVER =
      """
      ndim,2
      ndof,3
      coor,3
      1, 0, 0
      2, 1, 0
      3, 2, 0
      elemdata,1
      1,1,0.0,1000.0,1.0,10.0,0.0,1.0,0.0
      elems,2
      1,1,1,1,2
      2,1,1,2,3
      bound,3
      1,1,0.0
      1,2,0.0
      1,3,0.0
      force,1
      3,3,1.0
      output,1
      3,3
      arclength,ON
      4
      0.1\
      """;

  @TempDir Path folder;

  private Runs run(String text) throws IOException {
    return new Runs(
        Files.writeString(folder.resolve("input.txt"), text), AnalysisOptions.defaults());
  }

  @Test
  void rotationsOfTheFileAreClockwiseAndThoseOfTheResultsAreNot() throws IOException {
    Runs run = run(CANTILEVER.replace("\n", " \r\n"));

    assertThat(run.path("load_factor")).hasSize(5).startsWith(0, 0.1);
    assertThat(run.path("UR3@3")[1]).isCloseTo(-0.02, withinPercentage(0.01));
    assertThat(run.result.isDoneAsAsked()).isTrue();
  }

  @Test
  void faultsNameTheirLine() {
    assertThatThrownBy(() -> run(CANTILEVER.replace("coor,3", "coor,4")))
        .hasMessageContaining("input.txt:7: coor announces 4 rows, but has 3");
    assertThatThrownBy(() -> run(CANTILEVER.replace("2,1,1,2,3", "2,1,1,2,9")))
        .hasMessageContaining("input.txt:11: element 2")
        .hasMessageContaining("node 9 is not defined");
  }
}
