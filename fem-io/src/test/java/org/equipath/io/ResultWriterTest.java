package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.nio.file.Path;
import org.equipath.analysis.Analysis;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisStep;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of an analysis that is built in Java. */
class ResultWriterTest {
  @TempDir Path folder;

  private static ModelBuilder truss() {
    Element bar = Bar.plane(1, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE);
    return Model.builder()
        .node(1, -4, 0)
        .node(2, 0, 3)
        .node(3, 4, 0)
        .element(1, bar, 1, 2)
        .element(2, bar, 2, 3)
        .fix(1, U1, U2)
        .fix(3, U1, U2);
  }

  private static Analysis preloadThenSnap() {
    return Analysis.of(
        truss(),
        AnalysisStep.toFullLoad().load(2, U2, -10),
        AnalysisStep.riks().load(2, U2, -11).untilDisplacement(2, U2, -6));
  }

  @Test
  void itGetsAReport() {
    preloadThenSnap().run(ResultWriter.to(folder));

    assertThat(folder.resolve("report.html")).exists();
  }

  @Test
  void itCannotBeResumed() {
    assertThatThrownBy(
            () ->
                preloadThenSnap()
                    .run(AnalysisOptions.defaults().withResume(), ResultWriter.to(folder)))
        .hasMessageContaining("must come from a deck");
  }

  @Test
  void aListenerThatFailsLeavesWholeFilesAndAFreeFolder() {
    AnalysisListener failing =
        point -> {
          if (point.index() == 3) {
            throw new IllegalStateException("enough");
          }
        };
    ResultWriter writer = ResultWriter.to(folder);

    assertThatThrownBy(
            () -> preloadThenSnap().run(AnalysisOptions.defaults().withThreads(2), writer, failing))
        .hasMessage("enough");
    assertThat(folder.resolve("summary.json")).content().contains("failed", "enough");
    assertThat(preloadThenSnap().run(writer).isDoneAsAsked()).isTrue();
  }
}
