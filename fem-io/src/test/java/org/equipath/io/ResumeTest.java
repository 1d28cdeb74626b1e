package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.Method;
import org.equipath.path.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final Path EXAMPLES = Path.of("..", "examples");

  @TempDir Path folder;

  /** Ends a run on a critical point, extends it, and compares it with one that went straight on. */
  private void assertExtendsFromCriticalPoint(String example, int count, AnalysisOptions options) {
    Path deck = EXAMPLES.resolve(example);
    AnalysisResult whole = Runs.of(deck, options, folder.resolve("whole"));
    Runs.of(deck, options.untilCriticalPoint(count), folder.resolve("parts"));

    AnalysisResult extended = Runs.of(deck, options.withResume(), folder.resolve("parts"));

    assertThat(extended.explanation()).isEqualTo(whole.explanation());
    assertThat(extended.jumps()).hasSameSizeAs(whole.jumps());
    assertThat(extended.criticalPoints())
        .zipSatisfy(
            whole.criticalPoints(),
            (found, expected) -> {
              assertThat(found.kind()).isEqualTo(expected.kind());
              assertThat(found.loadFactor())
                  .isCloseTo(expected.loadFactor(), withinPercentage(1e-3));
            });
    assertThat(extended.solution().state().unknowns())
        .containsExactly(whole.solution().state().unknowns(), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "lee-frame.inp, 1",
    "lee-frame.inp, 2",
    "star-dome.inp, 1",
    "star-dome.inp, 3",
    "softening-bar.inp, 1"
  })
  void aRunThatEndedOnACriticalPointGoesOnBeyondIt(String example, int count) {
    assertExtendsFromCriticalPoint(example, count, AnalysisOptions.defaults());
  }

  @Test
  void theStableMethodJumpsFromTheLimitPointThatItEndedOn() {
    assertExtendsFromCriticalPoint(
        "lee-frame.inp", 1, AnalysisOptions.defaults().withMethod(Method.STABLE));
  }

  @Test
  void aBranchLeavesAtTheBifurcationThatTheRunEndedOn() {
    assertExtendsFromCriticalPoint("plane-truss.inp", 1, AnalysisOptions.defaults().withBranch(1));
  }

  /**
   * A bar with E = 100, the yield stress 1 and H = 10 keeps the strain 0.05 after a stress of 1.5.
   */
  @Test
  void laterStepsWaitForOneThatACapHasCutShort() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("bar.inp"),
            """
            *NODE
            1, 0., 0.
            2, 1., 0.
            *ELEMENT, TYPE=T2D2, ELSET=BAR
            1, 1, 2
            *MATERIAL, NAME=M
            *ELASTIC
            100.
            *PLASTIC
            1., 0.
            2., 0.1
            *SOLID SECTION, ELSET=BAR, MATERIAL=M, STRAIN=ENGINEERING
            1.
            *BOUNDARY
            1, 1, 2
            2, 2
            *STEP, NLGEOM
            *STATIC, RIKS
            0.1, , , , 1.5
            *CLOAD
            2, 1, 1.
            *END STEP
            *STEP, NLGEOM
            *STATIC
            *CLOAD
            2, 1, 0.
            *END STEP
            """);
    Path results = folder.resolve("bar");

    AnalysisResult cut = Runs.of(deck, AnalysisOptions.defaults().withMaxSteps(2), results);
    AnalysisResult whole = Runs.of(deck, resuming(), results);

    assertThat(cut.explanation()).contains("in step 1, the cap");
    assertThat(whole.solution().state().unknown(0)).isCloseTo(0.05, within(1e-7));
  }

  /** Stands for a kill or a full disk. */
  private static final class Crash extends RuntimeException {}

  private Path copy(String example) throws IOException {
    return Files.copy(EXAMPLES.resolve(example), folder.resolve(example));
  }

  private static AnalysisOptions resuming() {
    return AnalysisOptions.defaults().withResume();
  }

  private String path(String name) throws IOException {
    return Files.readString(folder.resolve(name).resolve("path.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lee-frame.inp",
        "softening-bar.inp",
        "imperfect-column.inp",
        "lattice-dome.inp",
        "steel-frame.inp",
        "thermal-buckling.inp"
      })
  void aRunThatIsBrokenOffAgainAndAgainGivesTheSamePath(String example) throws IOException {
    Path deck = copy(example);
    AnalysisResult whole = Runs.of(deck, AnalysisOptions.defaults(), folder.resolve("whole"));
    Random random = new Random(1);
    AnalysisResult pieces = null;
    int runs = 0;
    while (pieces == null || !pieces.isDoneAsAsked()) {
      int[] left = {1 + random.nextInt(4)};
      boolean crashes = runs++ % 3 == 1;
      AnalysisOptions options = resuming().withStopRequest(() -> left[0] <= 0);
      AnalysisListener counting =
          point -> {
            if (--left[0] <= 0 && crashes) {
              throw new Crash();
            }
          };
      try {
        pieces = Runs.of(deck, options, folder.resolve("pieces"), counting);
      } catch (Crash crash) {
        pieces = null;
      }
    }

    assertThat(runs).isGreaterThan(1);
    assertThat(path("pieces")).isEqualTo(path("whole"));
    assertThat(pieces.criticalPoints()).isEqualTo(whole.criticalPoints());
    assertThat(pieces.bucklingFactors()).isEqualTo(whole.bucklingFactors());
    assertThat(pieces.effort().iterations()).isEqualTo(whole.effort().iterations());
    assertThat(folder.resolve("pieces/nodes.csv"))
        .hasSameTextualContentAs(folder.resolve("whole/nodes.csv"));
  }

  @Test
  void aFinishedRunStaysFinishedOrIsExtended() throws IOException {
    Path deck = copy("lee-frame.inp");
    AnalysisOptions options = resuming().untilLoad(1.5);
    Runs.of(deck, options, folder.resolve("out"));
    String shorter = path("out");

    assertThat(Runs.of(deck, options, folder.resolve("out")).isDoneAsAsked()).isTrue();
    assertThat(path("out")).isEqualTo(shorter);

    AnalysisResult longer = Runs.of(deck, resuming(), folder.resolve("out"));
    assertThat(path("out")).startsWith(shorter);
    assertThat(longer.solution().state().loadFactor()).isEqualTo(3);
    assertThat(longer.criticalPoints()).hasSize(2);
  }

  @Test
  void aChangedModelOrMethodOrADamagedCheckpointIsRefusedAndLosesNothing() throws IOException {
    Path deck = copy("lee-frame.inp");
    Path out = folder.resolve("out");
    Runs.of(deck, AnalysisOptions.defaults(), out);
    String before = path("out");
    AnalysisOptions other = resuming().withMethod(Method.KADAPA);
    Path changed =
        Files.writeString(
            folder.resolve("changed.inp"), Files.readString(deck).replace("720.", "721."));

    assertThatThrownBy(() -> Runs.of(deck, other, out))
        .hasMessageContaining("Give the same options");
    assertThatThrownBy(() -> Runs.of(changed, resuming(), out))
        .hasMessageContaining("the model has changed");
    Files.write(
        out.resolve("checkpoint.bin"),
        Arrays.copyOf(Files.readAllBytes(out.resolve("checkpoint.bin")), 500));
    assertThatThrownBy(() -> Runs.of(deck, resuming(), out)).hasMessageContaining("damaged");
    assertThat(path("out")).isEqualTo(before);
    assertThat(out.resolve("summary.json")).exists();
  }

  @Test
  void filesOfOthersAreLeftAloneAndAFolderServesOneRun() throws IOException {
    Path deck = copy("softening-bar.inp");
    Path mine =
        Files.writeString(
            Files.createDirectory(folder.resolve("taken")).resolve("nodes.csv"), "mine");
    assertThatThrownBy(() -> Runs.of(deck, AnalysisOptions.defaults(), mine.getParent()))
        .hasMessageContaining("was not written by Equipath");
    assertThat(mine).hasContent("mine");

    AnalysisListener nested =
        point ->
            assertThatThrownBy(
                    () -> Runs.of(deck, AnalysisOptions.defaults(), folder.resolve("out")))
                .hasMessageContaining("in use");
    assertThat(
            Runs.of(deck, AnalysisOptions.defaults(), folder.resolve("out"), nested)
                .isDoneAsAsked())
        .isTrue();
    Path note = Files.writeString(folder.resolve("out/shapes/point-00099.vtu"), "mine");
    Runs.of(deck, AnalysisOptions.defaults(), folder.resolve("out"));
    assertThat(note).hasContent("mine");
  }

  @Test
  void textFromADeckStaysTextInTheReport() throws IOException {
    Runs run = new Runs(folder, DeckSyntaxTest.ASSEMBLY.replace("Left", "</script><b>"));

    assertThat(Files.readString(run.directory.resolve("report.html")))
        .contains("\\u003c/script>\\u003cb>")
        .doesNotContain("</script><b>");
  }

  /**
   * Four half trusses in series, of nearly equal strength, have 80 folds before they carry more.
   */
  private static String chain() {
    StringBuilder deck =
        new StringBuilder("*MATERIAL, NAME=M\n*ELASTIC\n1e4\n*NODE, NSET=ALL\n1, 0., 0.\n");
    for (int i = 1; i <= 4; i++) {
      deck.append(
          "*NODE, NSET=ALL\n%d, %d, %d\n*ELEMENT, TYPE=T2D2, ELSET=E%d\n%d, %d, %d\n*SOLID SECTION, ELSET=E%d, MATERIAL=M\n1.00%d\n"
              .formatted(i + 1, 100 * (i % 2), 20 * i, i, i, i, i + 1, i, 2 * i));
    }
    return deck + "*BOUNDARY\nALL, 1\n1, 2\n" + Runs.large("*CLOAD\n5, 2, -30.");
  }

  @Test
  void aStaticStepThatWandersGoesOnByTheStableMethodAlsoAcrossAResume() throws IOException {
    Runs run = new Runs(folder, chain());

    assertThat(run.result.isDoneAsAsked()).isTrue();
    assertThat(run.result.warnings()).anyMatch(warning -> warning.contains("by the stable method"));
    assertThat(run.result.criticalPoints().size()).isLessThan(80);
    assertThat(run.result.jumps()).isNotEmpty();
    assertThat(run.node(5, "U2")).as("every bar has snapped").isLessThan(-160);

    Path pieces = folder.resolve("pieces");
    AnalysisResult last = null;
    for (int cap = 97;
        last == null || last.outcome().orElseThrow() == Outcome.STEP_LIMIT;
        cap += 97) {
      last =
          Runs.of(
              folder.resolve("deck.inp"),
              AnalysisOptions.defaults().withResume().withMaxSteps(cap),
              pieces);
    }
    assertThat(pieces.resolve("path.csv"))
        .hasSameTextualContentAs(run.directory.resolve("path.csv"));
    assertThat(last.jumps()).isEqualTo(run.result.jumps());
  }
}
