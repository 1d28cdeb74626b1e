package org.equipath.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final Path EXAMPLES = Path.of("..", "examples");

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  private int equipath(String... args) {
    return Main.commandLine()
        .setOut(new PrintWriter(printed, true))
        .setErr(new PrintWriter(printed, true))
        .execute(args);
  }

  private int run(String example, String options) {
    Stream<String> start =
        Stream.of("run", EXAMPLES.resolve(example).toString(), "-o", folder.toString());
    return equipath(
        Stream.concat(start, Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray(String[]::new));
  }

  private double[] column(String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("path.csv"));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
        .toArray();
  }

  private JsonNode summary() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
  }

  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".inp"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleStarts(String example) throws IOException {
    assertThat(run(example, "--max-steps 2")).as("%s", printed).isZero();
    assertThat(column("load_factor").length + summary().get("buckling_factors").size())
        .isGreaterThan(1);
  }

  @Test
  void theSecondJobTakesItsImperfectionFromTheFirst() throws IOException {
    assertThat(run("two-jobs/buckle.inp", "")).isZero();
    double critical = summary().at("/buckling_factors/0").asDouble();
    assertThat(critical).as("4 pi^2 D / b").isCloseTo(80.98, within(0.02 * 80.98));

    // A small bow doubles at half of the critical load.
    assertThat(run("two-jobs/riks.inp", "--set bow=0.01 --until-load " + critical / 2)).isZero();
    double[] deflection = column("U3@607");
    assertThat(deflection[deflection.length - 1]).isCloseTo(0.01, within(1e-4));
  }

  @Test
  void theLeeFramePassesItsSnapBack() throws IOException {
    assertThat(run("lee-frame.inp", "")).isZero();

    double[] deflection = column("U2@13");
    assertThat(
            IntStream.range(1, deflection.length)
                .filter(i -> deflection[i] > deflection[i - 1])
                .count())
        .isGreaterThan(3);
    assertThat(column("load_factor")).startsWith(0).endsWith(3);
    assertThat(summary().at("/critical_points/0/kind").asText()).isEqualTo("limit");
    assertThat(summary().at("/critical_points/1/load_factor").asDouble())
        .isCloseTo(-0.9833026, within(1e-7));
    assertThat(summary().fieldNames())
        .toIterable()
        .contains(
            "format_version",
            "outcome",
            "equations",
            "steps",
            "iterations",
            "restarts",
            "factorizations",
            "seconds",
            "buckling_factors");
    assertThat(Files.readAllLines(folder.resolve("nodes.csv")).get(0))
        .isEqualTo("node,U1,U2,U3,UR3,RF1,RF2,RF3,RM1,RM2,RM3");
  }

  @Test
  void optionsOverrideTheDeck() throws IOException {
    assertThat(
            run(
                "lee-frame.inp",
                "--method kadapa --first-increment 0.5 --max-steps 50 --until-load 100 --monitor"
                    + " 1:2"))
        .isOne();

    assertThat(summary().get("iterations").asInt()).isEqualTo(295);
    assertThat(Files.readAllLines(folder.resolve("path.csv")).get(0))
        .isEqualTo("step,point,load_factor,iterations,unstable_modes,U2@1,RF2@1");
  }

  @Test
  void endsAndSamplesAreExact() throws IOException {
    assertThat(run("lee-frame.inp", "--until-displacement 13:2=-70 --at-load 1,-0.5")).isZero();
    assertThat(column("U2@13")).endsWith(-70);
    assertThat(
            Arrays.stream(column("load_factor"))
                .filter(load -> load == 1 || load == -0.5)
                .toArray())
        .containsExactly(1, 1, -0.5);

    assertThat(run("lee-frame.inp", "--until-critical 1")).isZero();
    assertThat(column("load_factor")[column("point").length - 1]).isCloseTo(1.877843, within(1e-6));
    try (Stream<Path> shapes = Files.list(folder.resolve("shapes"))) {
      assertThat(shapes).as("none is left of the longer run").hasSize(column("point").length);
    }
  }

  @Test
  void threadsAndLocaleChangeNoDigit() throws IOException {
    run("imperfect-column.inp", "--threads 1");
    String alone = Files.readString(folder.resolve("path.csv"));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(run("imperfect-column.inp", "--threads 3")).isZero();
    } finally {
      Locale.setDefault(usual);
    }

    assertThat(folder.resolve("path.csv")).hasContent(alone);
    assertThat(summary().at("/buckling_factors/0").asDouble())
        .isCloseTo(1727.2, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--method fast",
        "--monitor 99:1",
        "--monitor 13",
        "--monitor 13:3",
        "--psi 1",
        "--max-steps 0",
        "--first-increment 0",
        "--until-load NaN",
        "--until-displacement 1:1=2",
        "--threads 0",
        "--control 13:2 --method load",
        "--unknown"
      })
  void badUsageGivesStatusTwoAndNoStackTrace(String options) {
    assertThat(run("lee-frame.inp", options)).isEqualTo(2);
    assertThat(printed.toString()).startsWith("error: ").doesNotContain("\tat ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void verifyPrintsChecksAndTheTable() {
    assertThat(equipath("verify", "3.3", "plane-truss", "-o", folder.toString())).isZero();
    assertThat(printed.toString())
        .contains("lee-frame", "plane-truss-0.5", "scripts", "50 / 277 / 0")
        .doesNotContain("MISS");
    assertThat(folder.resolve("lee-frame/path.csv")).exists();
    assertThat(equipath("verify", "lee-frme")).isEqualTo(2);
  }
}
