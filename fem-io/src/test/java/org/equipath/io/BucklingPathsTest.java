package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.path.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decks whose modes are neutral, repeated, spurious or hidden. */
class BucklingPathsTest {
  private static final double EULER =
      Math.PI * Math.PI * 207000 * (Math.PI * 1e4 / 4) / (420 * 420);

  @TempDir Path folder;

  /** A round rod along x, in quadratic elements. Its last node is 2n + 1. */
  private static String rod(String type, int elements, double length, double diameter) {
    int last = 2 * elements + 1;
    return "*NODE\n1, 0., 0., 0.\n%d, %s, 0., 0.\n*NGEN\n1, %d\n*ELEMENT, TYPE=%s\n1, 1, 2, 3\n*ELGEN, ELSET=E\n1, %d, 2\n"
            .formatted(last, length, last, type, elements)
        + "*MATERIAL, NAME=M\n"
        + "*ELASTIC\n"
        + "207000., 0.3\n"
        + "*BEAM SECTION, ELSET=E, MATERIAL=M, SECTION=CIRC\n"
        + diameter
        + ", "
        + diameter
        + "\n0., 0., -1.\n";
  }

  private static String step(String procedure, String loads) {
    return "*STEP, NLGEOM\n" + procedure + "\n" + loads + "\n*END STEP\n";
  }

  @ParameterizedTest
  @CsvSource({
    "B32, *STATIC, 1.2, 0",
    "B32, *STATIC, 1.05, 0",
    "B32, *STATIC, 1.5, 0.7",
    "B32, '*STATIC, RIKS\n,,,,1.', 1.3, 0.3",
    "B22, '*STATIC, RIKS\n,,,,1.', 2, 0",
    "B32, '*STATIC, STABILIZE', 1.2, 0.5"
  })
  void aBuckledRoundColumnComesBackStraight(
      String type, String procedure, double overload, double slant) throws IOException {
    String side = "\n11, 2, %s" + (type.equals("B32") ? "\n11, 3, %s" : "");
    String push = "*CLOAD\n21, 1, " + -overload * EULER;
    String deck =
        rod(type, 10, 420, 20)
            + "*BOUNDARY\n1, 1, 4\n21, 2, 3\n"
            + step(procedure, push + side.formatted(900, 900 * slant))
            + step(procedure, push + side.formatted(0, 0))
            + step(procedure, "*CLOAD\n21, 1, 0.");

    Runs run = new Runs(folder, deck);

    assertThat(new double[] {run.node(11, "U2"), run.node(11, "U3"), run.node(21, "U1")})
        .containsExactly(new double[3], within(1e-3));
    assertThat(run.result.criticalPoints())
        .singleElement()
        .satisfies(
            fork ->
                assertThat(overload * (1 - fork.loadFactor())).isCloseTo(1, withinPercentage(1)));
    assertThat(run.path("unstable_modes")).containsOnly(0);
  }

  @Test
  void aPerfectRoundColumnBucklesOnceUnderTheStableMethod() throws IOException {
    Runs run =
        new Runs(
            folder,
            rod("B32", 10, 420, 20)
                + "*BOUNDARY\n1, 1, 4\n21, 2, 3\n"
                + step("*STATIC, STABILIZE=2e-4", "*CLOAD\n21, 1, " + -1.3932 * EULER));

    // At this load the ends of the elastica have turned by 90°, and its middle has moved by 0.3814
    // L.
    assertThat(Math.hypot(run.node(11, "U2"), run.node(11, "U3")))
        .isCloseTo(0.3814 * 420, withinPercentage(0.5));
    assertThat(run.result.criticalPoints()).hasSize(1);
    assertThat(run.result.jumps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 20, 30})
  void aTwistedRodBucklesAtGreenhillsTorque(int elements) throws IOException {
    int last = 2 * elements + 1;
    Runs run =
        new Runs(
            folder,
            rod("B32", elements, 1000, 2)
                + "*BOUNDARY\n1, 1, 6\n"
                + last
                + ", 2, 3\n"
                + last
                + ", 5, 6\n"
                + step("*STATIC", "*BOUNDARY\n" + last + ", 4, 4, 15."));

    // Clamped ends: T L / EI = 8.9868, and EI / GJ = 1 + ν.
    assertThat(run.result.criticalPoints())
        .singleElement()
        .satisfies(
            fork -> {
              assertThat(15 * fork.loadFactor()).isCloseTo(8.9868 * 1.3, withinPercentage(0.2));
              assertThat(fork.multiplicity()).isEqualTo(2);
            });
    assertThat(run.result.verdict()).endsWith("on an unstable state.");
    assertThat(run.result.warnings())
        .anyMatch(
            warning -> warning.contains("2 unstable modes") && warning.contains("--method stable"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 0.5, 0.1})
  void aSlenderTieDoesNotHideTheBucklingOfItsStrut(double tie) throws IOException {
    String deck =
        rod("B22", 10, 420, 20)
            + """
            *NODE
            41, 0., 420.
            *NGEN
            21, 41
            *ELEMENT, TYPE=B22
            11, 21, 22, 23
            *ELGEN, ELSET=TIE
            11, 10, 2
            *BEAM SECTION, ELSET=TIE, MATERIAL=M, SECTION=CIRC
            %s, %s
            *BOUNDARY
            1, 1, 2
            41, 1, 2
            *STEP
            *BUCKLE
            2
            *CLOAD
            21, 2, -1.
            *END STEP
            """
                .formatted(tie, tie);

    List<Double> factors = new Runs(folder, deck).result.bucklingFactors();

    // The strut carries the load itself. Shear lowers Euler's loads, and the taut tie holds its end
    // a little.
    assertThat(factors).hasSize(2);
    assertThat(factors.get(0) / EULER).isCloseTo(1, withinPercentage(tie > 1 ? 10 : 1));
    assertThat(factors.get(1) / EULER).isCloseTo(4, withinPercentage(tie > 1 ? 10 : 3));
  }

  @Test
  void aRubberBarInTensionDoesNotBuckleThroughReducedIntegration() throws IOException {
    Grid grid = new Grid("C3D20R", x -> x, 2, 2, 8);
    String deck =
        grid.deck(x -> new double[] {x[0], x[1], 8 * x[2]}, "*HYPERELASTIC, NEO HOOKE\n2., 0.025")
            + grid.set("FOOT", x -> x[2] < 1e-9)
            + grid.surface("TOP", x -> x[2] > 1 - 1e-9)
            + "*BOUNDARY\nFOOT, 1, 3\n"
            + step("*STATIC", "*DSLOAD\nTOP, P, -1.5");

    Runs run = new Runs(folder, deck);

    assertThat(run.result.criticalPoints()).isEmpty();
    assertThat(run.path("unstable_modes")).containsOnly(0);
    assertThat(run.result.warnings()).singleElement().asString().contains("reduced integration");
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
    return deck + "*BOUNDARY\nALL, 1\n1, 2\n" + step("*STATIC", "*CLOAD\n5, 2, -30.");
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
