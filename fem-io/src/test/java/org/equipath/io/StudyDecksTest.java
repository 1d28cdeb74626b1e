package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Branch diagrams, varied parameters and worst imperfections, from decks to their files. */
class StudyDecksTest {

  private static final Path EXAMPLES = Path.of("..", "examples");

  /** A stiff bar on a level spring, with Pc = k. Its peak is k (1 − sin^(2/3) ε)^1.5. */
  private static final String BAR =
"""
*PARAMETER
lean = 0.01
k = 1.
*NODE
1, 0., 0.
2, 0., 1.
*ELEMENT, TYPE=T2D2, ELSET=BAR
1, 1, 2
*ELEMENT, TYPE=SPRING1, ELSET=SPRING
2, 2
*MATERIAL, NAME=M
*ELASTIC
1e7
*SOLID SECTION, ELSET=BAR, MATERIAL=M
*SPRING, ELSET=SPRING
1
<k>
*BOUNDARY
1, 1, 2
*STEP
*BUCKLE
1
*CLOAD
2, 2, -1.
*END STEP
*IMPERFECTION, STEP=1
1, <lean>
*STEP, NLGEOM
*STATIC, RIKS
, , , , , 2, 2, -0.5
*CLOAD
2, 2, -1.
*END STEP
""";

  @TempDir Path folder;

  private Path run(Path deck, String name, AnalysisOptions options) {
    Deck.read(deck).analysis().run(options, ResultWriter.to(folder.resolve(name)));
    return folder.resolve(name);
  }

  @Test
  void aDiagramIsTheSameOnAnyThreadsAndAfterStops() {
    Path deck = EXAMPLES.resolve("star-dome.inp");
    AnalysisOptions options = AnalysisOptions.defaults().withBranches(2).withMaxBranches(26);
    Path whole = run(deck, "whole", options.withThreads(1)).resolve("branches.csv");
    assertThat(whole).content().startsWith("branch,step,point,load_factor,").contains("\n26,1,0,");
    assertThat(run(deck, "threads", options.withThreads(3)).resolve("branches.csv"))
        .hasSameTextualContentAs(whole);
    for (int round = 0; round < 20; round++) {
      int[] left = {2};
      run(deck, "pieces", options.withResume().withStopRequest(() -> left[0]-- <= 0));
    }
    assertThat(folder.resolve("pieces/branches.csv")).hasSameTextualContentAs(whole);
  }

  private List<String[]> fold(String deck, String parameter, double... values) throws IOException {
    Path results =
        run(
            Files.writeString(folder.resolve("bar.inp"), deck),
            "bar",
            AnalysisOptions.defaults().withVaried(parameter, values));
    return Files.readAllLines(results.resolve("fold.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static double peak(double lean) {
    return Math.hypot(1, lean) * Math.pow(1 - Math.pow(Math.sin(Math.atan(lean)), 2.0 / 3), 1.5);
  }

  @Test
  void aDeckFollowsItsImperfectionAndItsSpring() throws IOException {
    assertThat(fold(BAR, "lean", 0, 0.001, 0.03))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            row -> {
              assertThat(Double.parseDouble(row[1]))
                  .isCloseTo(peak(Double.parseDouble(row[0])), within(1e-5));
              assertThat(row[2]).isEqualTo(row[0].equals("0.0") ? "bifurcation" : "limit");
            });
    assertThat(fold(BAR, "k", 3, 2, 1))
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row[1]))
                    .isCloseTo(Double.parseDouble(row[0]) * peak(0.01), within(1e-5)))
        .extracting(row -> row[0])
        .contains("3.0", "2.0", "1.0");
  }

  @Test
  void aMaterialWithHistoryGetsOnePathForEachValue() throws IOException {
    String frame =
        "*PARAMETER\nsway = 35e3\n"
            + Files.readString(EXAMPLES.resolve("steel-frame.inp"))
                .replace("33, 1, 35e3", "33, 1, <sway>");
    List<String[]> rows = fold(frame, "sway", 70e3, 35e3);
    assertThat(rows).hasSize(2);
    assertThat(Double.parseDouble(rows.get(1)[1])).isCloseTo(1.022, withinPercentage(1));
    assertThat(folder.resolve("bar/summary.json"))
        .content()
        .contains("One path is traced for each value");
  }

  /** The second spring, at right angles, is 1.5 times as stiff. */
  @Test
  void theWorstImperfectionLeansTowardTheWeakerSpring() throws IOException {
    String space =
        BAR.replace("T2D2", "T3D2")
            .replace("*BUCKLE\n1", "*BUCKLE\n2")
            .replace(
                "*BOUNDARY\n1, 1, 2",
                "*ELEMENT, TYPE=SPRING1, ELSET=OTHER\n"
                    + "3, 2\n"
                    + "*SPRING, ELSET=OTHER\n"
                    + "3\n"
                    + "1.5\n"
                    + "*BOUNDARY\n"
                    + "1, 1, 3");
    AnalysisResult result =
        Deck.read(Files.writeString(folder.resolve("bar.inp"), space))
            .analysis()
            .run(
                AnalysisOptions.defaults().withWorstImperfection(0.02),
                ResultWriter.to(folder.resolve("out")));
    assertThat(result.criticalPoints().get(0).loadFactor()).isCloseTo(peak(0.02), within(1e-5));
    assertThat(result.summary())
        .contains(
            "knock-down factor of " + String.format(Locale.ROOT, "%.3f", peak(0.02)), "no bound");
  }
}
