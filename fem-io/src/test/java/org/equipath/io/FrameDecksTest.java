package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Beams and shells as decks give them. */
class FrameDecksTest {
  @TempDir Path folder;

  /** A cantilever of length 100 along x, to node 21, with E = 1000 and G = 400. */
  private static String cantilever(String type, String section) {
    String elements =
        type.endsWith("1")
            ? "1, 1, 2\n*ELGEN, ELSET=B\n1, 20"
            : "1, 1, 2, 3\n*ELGEN, ELSET=B\n1, 10, 2";
    return "*NODE\n1\n21, 100.\n*NGEN\n1, 21\n*ELEMENT, TYPE="
        + type
        + "\n"
        + elements
        + "\n*MATERIAL, NAME=M\n*ELASTIC\n1000., 0.25\n*DENSITY\n2.\n"
        + section
        + "\n*BOUNDARY\n1, ENCASTRE\n";
  }

  /**
   * Axis 1 is along y, so I11 resists bending about y. The properties are from handbook formulas.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RECT | 2, 1 | 0.166667 | 0.666667 | 0.45736",
        "CIRC | 1 | 0.785398 | 0.785398 | 1.570796",
        "PIPE | 1, 0.5 | 0.736311 | 0.736311 | 1.472622",
        "BOX | 2, 1, 0.1, 0.1, 0.1, 0.1 | 0.0898667 | 0.277867 | 0.208864",
        "I | 1, 2, 1, 1, 0.1, 0.1, 0.1 | 0.229267 | 0.0168167 | 0.0013"
      })
  void sectionsHaveTheirStiffness(
      String kind, String sizes, double inertia1, double inertia2, double torsion)
      throws IOException {
    Runs run =
        new Runs(
            folder,
            cantilever(
                    "B31",
                    "*BEAM SECTION, ELSET=B, MATERIAL=M, SECTION="
                        + kind
                        + "\n"
                        + sizes
                        + "\n0, 1, 0")
                + Runs.step("*CLOAD\n21, 4, 4.\n21, 5, 10.\n21, 6, 10."));

    assertThat(run.node(21, "UR1")).isCloseTo(1 / torsion, withinPercentage(0.01));
    assertThat(run.node(21, "UR2")).isCloseTo(1 / inertia1, withinPercentage(0.01));
    assertThat(run.node(21, "UR3")).isCloseTo(1 / inertia2, withinPercentage(0.01));
  }

  /** By default axis 1 is −z and axis 2 is y. Each load is 8e-5 per length, so that w = 1/I. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B21 | PY, 8e-5 | U2 | 1",
        "B22 | P2, 8e-5 | U2 | 1",
        "B31 | P2, 8e-5 | U2 | 1",
        "B32 | P1, 8e-5 | U3 | -0.25",
        "B32 | GRAV, 4e-7, 0, 0, 1 | U3 | 0.25"
      })
  void distributedLoadsActAlongTheirAxes(String type, String load, String column, double deflection)
      throws IOException {
    Runs run =
        new Runs(
            folder,
            cantilever(
                    type,
                    "*BEAM GENERAL SECTION, ELSET=B, DENSITY=2.\n"
                        + "100., 1., 0., 4., 1.\n\n"
                        + "1000., 400.")
                + Runs.step("*DLOAD\nB, " + load));

    assertThat(run.node(21, column)).isCloseTo(deflection, withinPercentage(0.2));
  }

  @Test
  void theDirectionOfASectionTurnsWithItsInstance() throws IOException {
    String part =
        cantilever(
                "B31", "*BEAM GENERAL SECTION, ELSET=B\n100., 1., 0., 4., 1.\n0, 1, 0\n1000., 400.")
            .replace("*BOUNDARY\n1, ENCASTRE\n", "");
    String assembly =
        "*ASSEMBLY\n"
            + "*INSTANCE, NAME=I, PART=P\n"
            + "0, 0, 0\n"
            + "0, 0, 0, 1, 0, 0, 90\n"
            + "*END INSTANCE\n"
            + "*END ASSEMBLY\n"
            + "*BOUNDARY\n"
            + "I.1, ENCASTRE\n";

    assertThat(
            new Runs(
                    folder,
                    "*PART, NAME=P\n"
                        + part
                        + "*END PART\n"
                        + assembly
                        + Runs.step("*CLOAD\nI.21, 6, 10."))
                .node("I.21", "UR3"))
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"B21", "B22", "B31", "B32"})
  void aRingUnderFollowerPressureBucklesAtThreeEiOverRCubed(String type) throws IOException {
    String quarter =
        cantilever(type, "*BEAM GENERAL SECTION, ELSET=B\n1e4, 1., 0., 100., 100.\n\n1000., 400.")
            .replace("1\n21, 100.\n*NGEN\n", "1, 10.\n21, 0., 10.\n*NGEN, LINE=C, NSET=ALL\n")
            .replace("1, ENCASTRE", "1, YSYMM\n21, XSYMM\nALL, ZSYMM");

    Runs run = new Runs(folder, quarter + "*STEP\n*BUCKLE\n1\n*DLOAD\nB, P2, 1.\n*END STEP");

    assertThat(run.result.bucklingFactors().get(0)).isCloseTo(3, withinPercentage(0.5));
  }

  @Test
  void aClosedCycleOfRotationsReturnsToZero() throws IOException {
    String beam = cantilever("B31", "*BEAM SECTION, ELSET=B, MATERIAL=M, SECTION=CIRC\n1.");
    String steps =
        "*STEP, NLGEOM\n*STATIC\n*CLOAD\n21, 6, 60.\n*END STEP\n"
            + Runs.step("*CLOAD\n21, 4, 20.")
            + Runs.step("*CLOAD\n21, 6, 0.")
            + Runs.step("*CLOAD\n21, 4, 0.");

    Runs run = new Runs(folder, beam + steps);

    assertThat(run.result.isDoneAsAsked()).isTrue();
    for (String column : List.of("U1", "U2", "U3", "UR1", "UR2", "UR3")) {
      assertThat(run.node(21, column)).as(column).isCloseTo(0, within(1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource(value = Method.class, names = "STABLE", mode = EnumSource.Mode.EXCLUDE)
  void aPrescribedRotationRollsABeamTwiceUnderEveryMethod(Method method) throws IOException {
    // The coil is unstable out of its plane, so the stable method leaves it.

    AnalysisOptions options = AnalysisOptions.defaults().withMethod(method);
    String deck =
        cantilever("B31", "*BEAM SECTION, ELSET=B, MATERIAL=M, SECTION=CIRC\n1.")
            + "*STEP, NLGEOM\n*STATIC\n0.03\n*BOUNDARY\n21, 6, 6, 12.566370614359172\n*END STEP";

    Runs run = new Runs(Files.writeString(folder.resolve("deck.inp"), deck), options);

    assertThat(run.node(21, "U1")).isCloseTo(-100, within(1e-4));
    assertThat(run.path("RM3@21")[run.path("point").length - 1])
        .isCloseTo(10 * Math.PI * Math.PI, withinPercentage(1e-3));
  }

  private static String strip(String type, String section) {
    Grid grid = new Grid(type, x -> x, 20, 2, 1);
    return grid.deck(x -> new double[] {100 * x[0], 10 * x[1], 0}, "*ELASTIC\n1200.\n*DENSITY\n2.")
            .replace("*SOLID SECTION, ELSET=SOLID, MATERIAL=M", section)
        + grid.set("ROOT", x -> x[0] == 0)
        + grid.set("TIP", x -> x[0] == 1 && x[1] == 0.5)
        + "*SURFACE, NAME=TOP\nSOLID, SPOS\n*BOUNDARY\nROOT, ENCASTRE\n*MONITOR, NODE=TIP, DOF=3\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S4R | DLOAD | SOLID, P, 8e-6 | 1",
        "S3 | DSLOAD | TOP, P, 8e-6 | -1",
        "S8R | DLOAD | SOLID, GRAV, 4e-6, 0, 0, -1 | -1",
        "S6 | DLOAD | SOLID, P, 8e-6 | 1"
      })
  void shellsTakePressureAndGravity(String type, String keyword, String load, double deflection)
      throws IOException {
    Runs run =
        new Runs(
            folder,
            strip(type, "*SHELL SECTION, ELSET=SOLID, MATERIAL=M\n1., 5")
                + Runs.step("*" + keyword + "\n" + load));

    assertThat(
            run.path(
                    "U3@"
                        + run.table("path.csv").get(0).keySet().stream()
                            .filter(name -> name.startsWith("U3@"))
                            .findFirst()
                            .orElseThrow()
                            .substring(3))[1])
        .isCloseTo(deflection, withinPercentage(0.3));
  }

  /** An angle of two equal legs, with a beam along its fold, bends about its minor axis. */
  @Test
  void aFoldedShellSharesNodesWithABeam() throws IOException {
    String deck =
        """
        *NODE, NSET=NEAR
        1, 0., -1., 1.
        5, 0., 0., 0.
        9, 0., 1., 1.
        *NODE
        401, 40., -1., 1.
        405, 40., 0., 0.
        409, 40., 1., 1.
        *NGEN, NSET=NEAR
        1, 5
        5, 9
        *NGEN, NSET=FAR
        401, 405
        405, 409
        *NFILL
        NEAR, FAR, 40, 10
        *ELEMENT, TYPE=S4
        1, 1, 11, 12, 2
        *ELGEN, ELSET=LEGS
        1, 8, 1, 1, 40, 10, 8
        *ELEMENT, TYPE=B31
        501, 5, 15
        *ELGEN, ELSET=FOLD
        501, 40, 10
        *MATERIAL, NAME=M
        *ELASTIC
        1e6
        *SHELL SECTION, ELSET=LEGS, MATERIAL=M
        0.05
        *BEAM SECTION, ELSET=FOLD, MATERIAL=M, SECTION=RECT
        0.2, 0.2
        *BOUNDARY
        NEAR, ENCASTRE
        """;
    double legs = 0.1 * Math.sqrt(2);
    double inertia = legs / 12 + 0.25 * legs * 0.04 / (legs + 0.04) + Math.pow(0.2, 4) / 12;

    assertThat(new Runs(folder, deck + Runs.step("*CLOAD\n405, 3, 1.")).node(405, "U3"))
        .isCloseTo(64000 / (3e6 * inertia), withinPercentage(1));
  }

  @Test
  void anOffsetShellBendsUnderAPullOnItsNodes() throws IOException {
    Runs run =
        new Runs(
            folder,
            strip("S4", "*SHELL SECTION, ELSET=SOLID, MATERIAL=M, OFFSET=SPOS\n1.")
                + Runs.step("*CLOAD\nTIP, 1, 1."));

    assertThat(
            run.table("nodes.csv").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("U3")))
                .min()
                .orElseThrow())
        .isCloseTo(-2.5, withinPercentage(0.5));
  }
}
