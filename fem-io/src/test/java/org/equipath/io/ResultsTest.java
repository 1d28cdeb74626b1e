package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.element.Field;
import org.equipath.io.internal.results.ResultFolder;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The results that an engineer reads, against closed forms. */
class ResultsTest {
  @TempDir Path folder;

  private static JsonNode summary(Runs run) throws IOException {
    return new ObjectMapper().readTree(run.directory.resolve("summary.json").toFile());
  }

  private static double[] ofElements(Runs run, String name) {
    return Objects.requireNonNull(Results.of(run.result.solution()).fields().atCells.get(name));
  }

  /** The section is 1 by 1, so the stress is 6 M. */
  @ParameterizedTest
  @ValueSource(strings = {"B21", "B23", "B31", "B33"})
  void aCantileverHasItsWholeMomentAtTheRoot(String type) throws IOException {
    Runs tip = new Runs(folder, Runs.cantilever(type) + Runs.step("*CLOAD\n11, 2, -0.1"));
    assertThat(ofElements(tip, "bending_moment_ends")[0]).isCloseTo(-1, within(1e-7));
    assertThat(tip.node(1, "RM3")).isCloseTo(1, within(1e-7));
    assertThat(summary(tip).at("/extremes/von_mises/value").asDouble()).isCloseTo(6, within(1e-6));
    assertThat(summary(tip).at("/extremes/von_mises/node").asInt()).isEqualTo(1);
    for (String load : List.of("PY, -0.02", "P2, -0.02", "GRAV, 0.02, 0., -1., 0.")) {
      Runs spread = new Runs(folder, Runs.cantilever(type) + Runs.step("*DLOAD\nBEAM, " + load));
      assertThat(ofElements(spread, "bending_moment_ends")[0]).as(load).isCloseTo(-1, within(1e-7));
      assertThat(ofElements(spread, "shear_force_ends")[0]).as(load).isCloseTo(-0.2, within(1e-7));
    }
  }

  @Test
  void theSectionForcesTurnWithTheBeam() throws IOException {
    Runs run = new Runs(folder, Runs.cantilever("B31") + Runs.large("*CLOAD\n11, 2, -30."));
    double[] shear = ofElements(run, "shear_force_ends");
    assertThat(ofElements(run, "bending_moment_ends")[0])
        .isCloseTo(-30 * (10 + run.node(11, "U1")), within(1e-3));
    assertThat(shear[shear.length - 1])
        .isCloseTo(-30 * Math.cos(run.node(11, "UR3")), within(1e-4));
  }

  /** A strip of 8 by 1 by 0.1 in the xy plane, clamped at x = 0. */
  private static String strip(String type) {
    return "*NODE\n"
        + "1, 0., 0.\n"
        + "17, 8., 0.\n"
        + "201, 0., 1.\n"
        + "217, 8., 1.\n"
        + "*NGEN, NSET=A\n"
        + "1, 17\n"
        + "*NGEN, NSET=B\n"
        + "201, 217\n"
        + "*NFILL\n"
        + "A, B, 2, 100\n"
        + "*ELEMENT, TYPE="
        + type
        + (type.equals("S4") ? "\n1, 1, 3, 203, 201" : "\n1, 1, 3, 203, 201, 2, 103, 202, 101")
        +
"""

*ELGEN, ELSET=E
1, 8, 2
*NSET, NSET=ROOT
1, 101, 201
*NSET, NSET=Tip
17, 217
*MATERIAL, NAME=M
*ELASTIC
1e7, 0.
*SHELL SECTION, ELSET=E, MATERIAL=M
0.1
*BOUNDARY
ROOT, 1, 6
""";
  }

  /** Bent across the wall, σ = 6 F L / b t². Bent in its plane by a couple, σ = 6 M / t b². */
  @ParameterizedTest
  @ValueSource(strings = {"S4", "S8R"})
  void aShellHasItsPeakStressOnItsEdge(String type) throws IOException {
    Runs across = new Runs(folder, strip(type) + Runs.step("*CLOAD\nTIP, 3, 0.5"));
    assertThat(summary(across).at("/extremes/von_mises/value").asDouble())
        .isCloseTo(4800, withinPercentage(1));
    Runs along = new Runs(folder, strip(type) + Runs.step("*CLOAD\n17, 1, 1.\n217, 1, -1."));
    assertThat(
            Objects.requireNonNull(
                Results.of(along.result.solution()).fields().atNodes.get("nodal_stress_top"))[0])
        .isCloseTo(60, withinPercentage(1));
  }

  @Test
  void stressIsNotAveragedAcrossAStepInThickness() throws IOException {
    String stepped =
        strip("S4")
            .replace(
                "*SHELL SECTION, ELSET=E,",
                "*ELSET, ELSET=THICK, GENERATE\n"
                    + "1, 7\n"
                    + "*ELSET, ELSET=THIN\n"
                    + "8\n"
                    + "*SHELL SECTION, ELSET=THICK, MATERIAL=M\n"
                    + "0.4\n"
                    + "*SHELL SECTION, ELSET=THIN,");
    Solution end = new Runs(folder, stepped + Runs.step("*CLOAD\nTIP, 1, 0.5")).result.solution();
    assertThat(
            Objects.requireNonNull(Results.of(end).fields().atNodes.get("von_mises"))[
                Results.of(end).position(15)])
        .isCloseTo(10, within(1e-6));
  }

  @Test
  void aDrivenSetGivesItsTotalForce() throws IOException {
    Runs run = new Runs(folder, strip("S4") + Runs.step("*BOUNDARY\nTip, 1, 1, 0.008"));
    assertThat(run.path("RF1@TIP")).containsExactly(new double[] {0, 1000}, within(1e-6));
    assertThat(summary(run).at("/peak_force/value").asDouble()).isCloseTo(1000, within(1e-6));
    Runs asked =
        new Runs(
            folder.resolve("deck.inp"), AnalysisOptions.defaults().withMonitor("root", Field.U1));
    assertThat(asked.result.monitors()).containsExactly("U1@ROOT", "RF1@ROOT");
    assertThat(asked.path("RF1@ROOT")[1]).isCloseTo(-1000, within(1e-6));
  }

  @Test
  void aHistoryRequestMakesColumnsAndAFaultyRequestAWarning() throws IOException {
    Runs run =
        new Runs(
            folder,
            strip("S4")
                + Runs.step(
                    "*CLOAD\n"
                        + "TIP, 1, 0.5\n"
                        + "*OUTPUT, HISTORY\n"
                        + "*NODE OUTPUT, NSET=ROOT\n"
                        + "RF1\n"
                        + "*NODE PRINT, NSET=NOWHERE\n"
                        + "U"));
    assertThat(run.path("RF1@ROOT")[1]).isCloseTo(-1, within(1e-9));
    assertThat(run.directory.resolve("deck.dat"))
        .content()
        .contains("forces (fx,fy,fz) for set ROOT and time  0.1000000E+01", "1 -5.000000E-01");
    assertThat(run.result.warnings()).singleElement().asString().contains("NOWHERE", "left out");
  }

  /** The moment of first yield is σ/6. */
  @ParameterizedTest
  @ValueSource(strings = {"B21", "B33"})
  void firstYieldIsWhereTheExtremeFibreGetsThere(String type) throws IOException {
    Runs run =
        new Runs(
            folder,
            Runs.cantilever(type).replace("*DENSITY", "*PLASTIC\n6., 0.\n100., 1.\n*DENSITY")
                + Runs.step("*CLOAD\n11, 2, 0.14"));
    assertThat(summary(run).at("/first_yield/load_factor").asDouble())
        .isCloseTo(1 / 1.4, withinPercentage(0.1));
    assertThat(summary(run).at("/extremes/plastic_strain/value").asDouble()).isPositive();
  }

  /** The bar has the area 1 and the yield stress 1, and the load falls as soon as it yields. */
  @Test
  void firstYieldIsAtThePeakOfABarThatSoftens() throws IOException {
    Runs run = new Runs(folder, Files.readString(Path.of("../examples/softening-bar.inp")));
    assertThat(summary(run).at("/first_yield/load_factor").asDouble())
        .isCloseTo(1, withinPercentage(0.1));
  }

  /** Euler's load is 24.7. */
  @ParameterizedTest
  @CsvSource({"'1, -23.', ''", "'1, -26.', past buckling", "'2, 3.', too large for a linear step"})
  void aLinearStepSaysWhereItsTheoryEnds(String load, String warning) throws IOException {
    Runs run = new Runs(folder, Runs.cantilever("B23") + Runs.step("*CLOAD\n11, " + load));
    assertThat(run.result.summary()).contains("stability was not checked");
    assertThat(run.result.warnings())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }

  private List<String> shapes() {
    return Stream.of(folder.resolve("out/shapes").toFile().list()).sorted().toList();
  }

  @Test
  void fewerShapesStillHoldTheCriticalPointsAndTheLast() throws IOException {
    String frame = Files.readString(Path.of("../examples/lee-frame.inp"));
    Runs run =
        new Runs(folder, frame.replace("*END STEP", "*OUTPUT, FIELD, FREQUENCY=1000\n*END STEP"));
    List<String> expected =
        Stream.of(
                0,
                run.result.criticalPoints().get(0).point(),
                run.result.criticalPoints().get(1).point(),
                run.result.path().size() - 1)
            .map("point-%05d.vtu"::formatted)
            .toList();
    assertThat(shapes()).isEqualTo(expected);
    new Runs(
        Files.writeString(folder.resolve("deck.inp"), frame),
        AnalysisOptions.defaults().withShapeInterval(0));
    assertThat(shapes()).isEqualTo(expected);
    assertThat(
            IntStream.range(0, 100_000).filter(point -> Cadence.USUAL.isDue(point, 0, 0)).count())
        .isEqualTo(2800);
  }

  @Test
  void aResumedRunGivesTheSameFilesAndRefusesASpreadsheetsPath() throws IOException {
    String frame =
        Files.readString(Path.of("../examples/lee-frame.inp"))
            .replace("*END STEP", "*NODE PRINT, FREQUENCY=4\nU\n*NODE FILE\nU\n*END STEP");
    Runs whole = new Runs(folder, frame);
    Path deck = folder.resolve("deck.inp");
    Path pieces = folder.resolve("pieces");
    AnalysisOptions resuming = AnalysisOptions.defaults().withResume();
    Runs.of(deck, AnalysisOptions.defaults().withMaxSteps(6), pieces);
    String rows = Files.readString(pieces.resolve("path.csv"));
    for (String saved :
        List.of(rows.replace(',', ';'), rows.replace("\n", "\r\n"), rows.replace("0.0,", "0,"))) {
      Files.writeString(pieces.resolve("path.csv"), saved);
      assertThatThrownBy(() -> Runs.of(deck, resuming, pieces))
          .hasMessageContainingAll("path.csv", "spreadsheet");
    }
    Files.writeString(pieces.resolve("path.csv"), rows);
    Runs.of(deck, resuming, pieces);
    for (String name : List.of("deck.dat", "deck.frd")) {
      assertThat(pieces.resolve(name)).hasSameTextualContentAs(whole.directory.resolve(name));
    }
  }

  @Test
  void aFailedWriteNamesItsFileAndLeavesNoHalf() throws IOException {
    try (ResultFolder held = new ResultFolder(folder, List.of())) {
      assertThatThrownBy(
              () ->
                  held.draft("report.html")
                      .write(
                          file -> {
                            Files.writeString(file, "half");
                            throw new IOException("File too large");
                          }))
          .hasMessageContainingAll("report.html", "File too large");
    }
    assertThat(folder.toFile().list()).containsExactly(".equipath");
  }

  @Test
  void aDeckIsDescribedWithoutSolving() throws IOException {
    assertThat(
            Deck.read(
                    Files.writeString(
                        folder.resolve("deck.inp"),
                        Runs.cantilever("B31")
                            + Runs.step("*DLOAD\nBEAM, GRAV, 9.81, 0., -1., 0.")))
                .describe())
        .contains(
            "11 nodes, 10 elements, 60 equations",
            "Mass: 10",
            "F1 = 0, F2 = -98.1, F3 = 0",
            "UR3 at 1 node",
            "MiB");
  }

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      return files.filter(file -> file.toString().endsWith(".inp")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theReactionsBalanceTheLoads(Path example) throws IOException {
    Solution end =
        Deck.read(example).analysis().run(AnalysisOptions.defaults().withMaxSteps(3)).solution();
    double[] loads = Results.of(end).loads();
    int[] nodes = end.model().nodes();
    double[] reactions =
        IntStream.range(0, loads.length)
            .mapToDouble(k -> end.reaction(nodes[k / 3], Field.STANDARD.get(k % 3)))
            .toArray();
    double size = Arrays.stream(reactions).map(Math::abs).sum();
    // A ring carries radial forces by its hoop stress.
    for (int axis = Files.readString(example).contains("TYPE=CAX") ? 1 : 0; axis < 3; axis++) {
      assertThat(
              IntStream.iterate(axis, k -> k < loads.length, k -> k + 3)
                  .mapToDouble(k -> loads[k] + reactions[k])
                  .sum())
          .isCloseTo(0, within(1e-6 * size));
    }
  }
}
