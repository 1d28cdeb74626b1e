package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.AnalysisResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Path LEE_FRAME = Path.of("../examples/lee-frame.inp");

  /** The path crosses each of these loads three times, so it has far more points than frames. */
  private static final AnalysisOptions LONG_PATH =
      AnalysisOptions.defaults()
          .withPointsAtLoads(IntStream.range(1, 130).mapToDouble(k -> k / 70.0).toArray());

  @TempDir Path folder;

  /**
   * Returns the data of a report, from its monitors on: the warnings and the work of a resumed run
   * differ.
   */
  private String data(String run) throws IOException {
    return Files.readString(folder.resolve(run).resolve("report.html"))
        .lines()
        .filter(line -> line.startsWith("<script id=\"data\""))
        .findFirst()
        .orElseThrow()
        .replaceFirst("^.*?\"monitors\"", "");
  }

  private static List<Integer> framePoints(String data) {
    return Pattern.compile("\\{\"branch\":0,\"point\":(\\d+)")
        .matcher(data)
        .results()
        .map(frame -> Integer.valueOf(frame.group(1)))
        .toList();
  }

  @Test
  void aLongPathKeepsItsEndsAndCriticalPointsAmongFewFramesAlsoIfItIsResumed() throws IOException {
    AnalysisResult whole = Runs.of(LEE_FRAME, LONG_PATH, folder.resolve("whole"));
    int[] seen = {0};
    for (int stop : new int[] {100, 320, Integer.MAX_VALUE}) {
      AnalysisOptions piece = LONG_PATH.withResume().withStopRequest(() -> seen[0] >= stop);
      Runs.of(LEE_FRAME, piece, folder.resolve("pieces"), point -> seen[0]++);
    }

    int last = whole.path().size() - 1;
    assertThat(last).isGreaterThan(3 * 129);
    assertThat(framePoints(data("whole")))
        .hasSizeBetween(75, 150)
        .isSorted()
        .contains(
            0, last, whole.criticalPoints().get(0).point(), whole.criticalPoints().get(1).point());
    assertThat(data("pieces")).isEqualTo(data("whole"));
  }

  @Test
  void aResumedDiagramHasTheShapesOfAllItsBranches() throws IOException {
    Path truss = Path.of("../examples/plane-truss.inp");
    AnalysisOptions options = AnalysisOptions.defaults().withBranches(1).withResume();
    Runs.of(truss, options, folder.resolve("out"));
    String first = data("out");

    Runs.of(truss, options, folder.resolve("out"));

    assertThat(first).contains("{\"branch\":1,\"point\":");
    assertThat(data("out")).isEqualTo(first);
  }

  @Test
  void aReportNeedsNoneOfTheOtherFilesEvenIfAListenerPassesThePointsOn() throws IOException {
    Runs.of(LEE_FRAME, AnalysisOptions.defaults(), folder.resolve("plain"));
    Path out = folder.resolve("spoiled");
    ResultWriter writer = ResultWriter.to(out);
    AnalysisListener spoiling =
        new AnalysisListener() {
          @Override
          public void reached(AnalysisPoint point) {
            writer.reached(point);
          }

          @Override
          public void ended(AnalysisResult result) {
            assertThat(out.resolve("path.csv").toFile().delete()).isTrue();
            assertThat(out.resolve("shapes/point-00001.vtu").toFile().delete()).isTrue();
            writer.ended(result);
          }
        };

    Deck.read(LEE_FRAME).analysis().run(spoiling);

    assertThat(data("spoiled")).isEqualTo(data("plain"));
  }
}
