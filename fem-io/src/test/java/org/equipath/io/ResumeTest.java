package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.equipath.io.internal.analysis.Method;
import org.equipath.io.internal.results.Summary;
import org.equipath.io.internal.run.Run;
import org.equipath.io.internal.run.RunOptions;
import org.equipath.path.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final Path EXAMPLES = Path.of("..", "examples");

  @TempDir Path folder;

  /** Stands for a kill or a full disk. */
  private static final class Crash extends RuntimeException {}

  private Path copy(String example) throws IOException {
    return Files.copy(EXAMPLES.resolve(example), folder.resolve(example));
  }

  private static RunOptions resuming() {
    RunOptions options = new RunOptions();
    options.resume = true;
    return options;
  }

  private String path(String name) throws IOException {
    return Files.readString(folder.resolve(name).resolve("path.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lee-frame.inp", "softening-bar.inp", "imperfect-column.inp", "lattice-dome.inp"})
  void aRunThatIsBrokenOffAgainAndAgainGivesTheSamePath(String example) throws IOException {
    Path deck = copy(example);
    Summary whole = Run.of(deck, new RunOptions(), folder.resolve("whole"));
    Random random = new Random(1);
    Summary pieces = null;
    int runs = 0;
    while (pieces == null || !pieces.doneAsAsked) {
      RunOptions options = resuming();
      int[] left = {1 + random.nextInt(4)};
      boolean crashes = runs++ % 3 == 1;
      options.listener =
          (step, point, share) -> {
            options.stopRequested = --left[0] <= 0;
            if (options.stopRequested && crashes) {
              throw new Crash();
            }
          };
      try {
        pieces = Run.of(deck, options, folder.resolve("pieces"));
      } catch (Crash crash) {
        pieces = null;
      }
    }

    assertThat(runs).isGreaterThan(1);
    assertThat(path("pieces")).isEqualTo(path("whole"));
    assertThat(pieces.criticalPoints).isEqualTo(whole.criticalPoints);
    assertThat(pieces.bucklingFactors).isEqualTo(whole.bucklingFactors);
    assertThat(pieces.total(Effort::iterations)).isEqualTo(whole.total(Effort::iterations));
    assertThat(folder.resolve("pieces/nodes.csv"))
        .hasSameTextualContentAs(folder.resolve("whole/nodes.csv"));
  }

  @Test
  void aFinishedRunStaysFinishedOrIsExtended() throws IOException {
    Path deck = copy("lee-frame.inp");
    RunOptions options = resuming();
    options.untilLoad = 1.5;
    Run.of(deck, options, folder.resolve("out"));
    String shorter = path("out");

    assertThat(Run.of(deck, options, folder.resolve("out")).doneAsAsked).isTrue();
    assertThat(path("out")).isEqualTo(shorter);

    Summary longer = Run.of(deck, resuming(), folder.resolve("out"));
    assertThat(path("out")).startsWith(shorter);
    assertThat(longer.loadFactor).isEqualTo(3);
    assertThat(longer.criticalPoints).hasSize(2);
  }

  @Test
  void aStoredCheckpointOfFormatOneIsCarriedOn() throws IOException {
    Path sample = Path.of("src/test/resources/checkpoint-format-1");
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(sample.relativize(file)));
      }
    }
    String before = path("stored");

    Summary rest = Run.of(folder.resolve("truss.inp"), resuming(), folder.resolve("stored"));

    assertThat(path("stored")).startsWith(before);
    // With the rise h and the length L, the peak is 2 EA h³ / (3√3 L³).
    double peak = 2 * 1000 * 27 / (3 * Math.sqrt(3) * 125);
    assertThat(rest.criticalPoints.stream().mapToDouble(Summary.Finding::loadFactor).toArray())
        .containsExactly(new double[] {peak, -peak}, within(1e-6));
  }

  @Test
  void aChangedModelOrMethodOrADamagedCheckpointIsRefusedAndLosesNothing() throws IOException {
    Path deck = copy("lee-frame.inp");
    Path out = folder.resolve("out");
    Run.of(deck, new RunOptions(), out);
    String before = path("out");
    RunOptions other = resuming();
    other.method = Method.KADAPA;
    Path changed =
        Files.writeString(
            folder.resolve("changed.inp"), Files.readString(deck).replace("720.", "721."));

    assertThatThrownBy(() -> Run.of(deck, other, out))
        .hasMessageContaining("Give the same options");
    assertThatThrownBy(() -> Run.of(changed, resuming(), out))
        .hasMessageContaining("the model has changed");
    Files.write(
        out.resolve("checkpoint.bin"),
        Arrays.copyOf(Files.readAllBytes(out.resolve("checkpoint.bin")), 500));
    assertThatThrownBy(() -> Run.of(deck, resuming(), out)).hasMessageContaining("damaged");
    assertThat(path("out")).isEqualTo(before);
    assertThat(out.resolve("summary.json")).exists();
  }

  @Test
  void filesOfOthersAreLeftAloneAndAFolderServesOneRun() throws IOException {
    Path deck = copy("softening-bar.inp");
    Path mine =
        Files.writeString(
            Files.createDirectory(folder.resolve("taken")).resolve("nodes.csv"), "mine");
    assertThatThrownBy(() -> Run.of(deck, new RunOptions(), mine.getParent()))
        .hasMessageContaining("was not written by Equipath");
    assertThat(mine).hasContent("mine");

    RunOptions nested = new RunOptions();
    nested.listener =
        (step, point, share) ->
            assertThatThrownBy(() -> Run.of(deck, new RunOptions(), folder.resolve("out")))
                .hasMessageContaining("in use");
    assertThat(Run.of(deck, nested, folder.resolve("out")).doneAsAsked).isTrue();
    Path note = Files.writeString(folder.resolve("out/shapes/point-00099.vtu"), "mine");
    Run.of(deck, new RunOptions(), folder.resolve("out"));
    assertThat(note).hasContent("mine");
  }

  @Test
  void textFromADeckStaysTextInTheReport() throws IOException {
    Runs run = new Runs(folder, DeckSyntaxTest.ASSEMBLY.replace("Left", "</script><b>"));

    assertThat(Files.readString(run.directory.resolve("report.html")))
        .contains("\\u003c/script>\\u003cb>")
        .doesNotContain("</script><b>");
  }
}
