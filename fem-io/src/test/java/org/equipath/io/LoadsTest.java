package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.io.Grid.is;
import static org.equipath.io.Runs.cantilever;
import static org.equipath.io.Runs.large;
import static org.equipath.io.Runs.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.equipath.analysis.AnalysisOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadsTest {
  private static final String RUBBERY = "*ELASTIC\n1000., 0.\n*DENSITY\n2.";

  @TempDir Path folder;

  private final Grid plate = new Grid("S4", x -> x, 8, 1, 1);

  /** A strip of 4 by 1 by 0.1, clamped at x = 0, with EA = 100 and EI = 1/12. */
  private String strip() {
    return plate.thin(x -> new double[] {4 * x[0], x[1], 0}, RUBBERY, 0.1)
        + plate.set("ROOT", x -> is(x[0], 0))
        + "*SURFACE, NAME=EDGE\n"
        + "8, E2\n"
        + "*SURFACE, NAME=TOP\n"
        + "SOLID, SPOS\n"
        + "*BOUNDARY\n"
        + "ROOT, ENCASTRE\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*DLOAD;8, EDNOR2, 1. | U1 | -0.04",
        "*DSLOAD;EDGE, EDLD, 1., 2., 0., 0. | U1 | 0.04",
        "*DSLOAD;EDGE, EDTRA, 0.01 | U3 | -2.56",
        "*DSLOAD;EDGE, EDMOM, 0.01 | UR2 | 0.48",
        "*DSLOAD;TOP, TRSHR, 1., 1., 0., 5. | U1 | 0.08",
        "*DLOAD;SOLID, TRVEC, 1., 1., 0., 0. | U1 | 0.08",
        "*DLOAD;SOLID, CENTRIF, 3., 0., 0., 0., 0., 1., 0. | U1 | 0.128",
        "*DLOAD;SOLID, HP, 0.01, 2., -2. | U3 | 1.92"
      })
  void aStripAnswersAsABarOrABeam(String load, String column, double expected) throws IOException {
    assertThat(
            new Runs(folder, strip() + step(load.replace(';', '\n')))
                .node(plate.node(1, 0), column))
        .isCloseTo(expected, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*DSLOAD;EDGE, EDLD, 0.001, 1., 0., 0. | 0 | 0.001",
        "*DSLOAD, FOLLOWER=NO;EDGE, EDLD, 0.001, 0., 0., 1. | 0 | -0.001",
        "*DSLOAD;TOP, TRVEC, 0.001, 1., 0., 0. | 0 | 0.004",
        "*CLOAD, FOLLOWER;17, 1, 0.001 | 0 | 0.001"
      })
  void aFollowerTurnsWithTheStructure(String load, double across, double along) throws IOException {
    // The root turns until the strip hangs along −z.
    Runs run =
        new Runs(
            folder,
            strip()
                + large("*BOUNDARY\nROOT, 5, 5, " + Math.PI / 2)
                + large(load.replace(';', '\n')));

    assertThat(run.node(1, "RF1") + run.node(4, "RF1")).isCloseTo(across, within(2e-5));
    assertThat(run.node(1, "RF3") + run.node(4, "RF3")).isCloseTo(along, withinPercentage(0.1));
  }

  @Test
  void anOffsetStripHangsStraightUnderItsWeight() throws IOException {
    Runs run =
        new Runs(
            folder,
            strip().replace("*SHELL SECTION", "*SHELL SECTION, OFFSET=0.5")
                + step("*DLOAD\nSOLID, GRAV, 1., 1., 0., 0."));

    assertThat(run.moved(plate.node(1, 0)))
        .containsExactly(new double[] {0.016, 0, 0}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "| 0., 0., 1., 2., 2., -1. | | 0.25 | 1",
        "| 0., 0., 1., 2. | , TIME DELAY=1. | 0.75 | 1",
        ", DEFINITION=SMOOTH STEP | 0., 0., 2., 1. | | 0.25 | 0.103515625",
        ", DEFINITION=EQUALLY SPACED, FIXED INTERVAL=1. | 0., 4., 2. | | 0.75 | 3"
      })
  void aLoadAndASupportFollowTheirAmplitudeAtATimePoint(
      String kind, String points, String delay, double time, double factor) throws IOException {
    for (String card : List.of("*CLOAD%s\n2, 1, 1.", "*BOUNDARY%s\n2, 1, 1, 0.01")) {
      Runs run =
          new Runs(
              folder,
              Runs.BAR
                  + "*AMPLITUDE, NAME=A"
                  + Objects.toString(kind, "")
                  + "\n"
                  + points
                  + "\n*TIME POINTS, NAME=T\n"
                  + 2 * time
                  + "\n*MONITOR, NODE=2, DOF=1\n"
                  + step(
                      "2., 2.\n"
                          + card.formatted(", AMPLITUDE=A" + Objects.toString(delay, ""))
                          + "\n*NODE FILE, TIME POINTS=T"));

      assertThat(run.result.path())
          .filteredOn(row -> row.loadFactor() == time)
          .singleElement()
          .satisfies(
              row ->
                  assertThat(row.monitors().get("U1@2")).isCloseTo(0.01 * factor, within(1e-12)));
      assertThat(run.path("load_factor")).isSorted().doesNotHaveDuplicates().endsWith(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"TOTAL TIME, 0.03", "STEP TIME, 0.01"})
  void onlyAnAmplitudeInTotalTimeGoesOnInTheNextStep(String time, double expected)
      throws IOException {
    String deck =
        Runs.BAR
            + "*AMPLITUDE, NAME=A, TIME="
            + time
            + "\n0., 0., 10., 10.\n"
            + step("*CLOAD, AMPLITUDE=A\n2, 1, 1.")
            + step("1., 2.");

    assertThat(new Runs(folder, deck).node(2, "U1")).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aCycleOfLoadLeavesItsPlasticStrainAndCanBeResumed() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("deck.inp"),
            Runs.BAR.replace("*DENSITY\n3.", "*PLASTIC\n1., 0.\n11., 1.")
                + "*AMPLITUDE, NAME=A\n0., 0., 0.4, 1., 0.6, 1., 1., 0.\n"
                + step("*CLOAD, AMPLITUDE=A\n2, 1, 4."));

    assertThat(new Runs(deck, AnalysisOptions.defaults().untilLoad(0.8)).node(2, "U1"))
        .isCloseTo(0.22, within(1e-7));
    assertThat(new Runs(deck, AnalysisOptions.defaults().withResume()).node(2, "U1"))
        .isCloseTo(0.2, within(1e-7));
  }

  @Test
  void anInitialStressRelaxesWhereNothingHoldsIt() throws IOException {
    assertThat(
            new Runs(folder, Runs.BAR + "*INITIAL CONDITIONS, TYPE=STRESS\nBAR, 5.\n" + step(""))
                .node(2, "U1"))
        .isCloseTo(-0.1, within(1e-9));
  }

  /** The deflection of a square under p with the tension T is 0.07367 p a² / T. */
  @ParameterizedTest
  @ValueSource(strings = {"M3D3", "M3D4", "M3D6", "M3D8", "M3D9"})
  void aStressedMembraneSagsAsADrum(String type) throws IOException {
    int cells = type.matches("M3D[34]") ? 16 : 8;
    Grid grid = new Grid(type, x -> x, cells, cells, 1);
    String deck =
        grid.thin(x -> x, RUBBERY, 0.1)
            + grid.set("RIM", x -> is(x[0] * x[1] * (1 - x[0]) * (1 - x[1]), 0))
            + "*INITIAL CONDITIONS, TYPE=STRESS\nSOLID, 10., 10., 0.\n*BOUNDARY\nRIM, PINNED\n"
            + large("*DLOAD\nSOLID, P, 0.001");

    assertThat(new Runs(folder, deck).node(grid.node(0.5, 0.5), "U3"))
        .isCloseTo(7.367e-5, withinPercentage(1));
  }

  /** Lamé's tube in plane strain, with the radii 1 and 2: at ν = 0.5, u(1) = 2 p / E. */
  @ParameterizedTest
  @ValueSource(strings = {"CAX4H", "CAX4R", "CAX3H", "CAX8H", "CAX8RH", "CAX6H"})
  void anIncompressibleRingDoesNotLock(String type) throws IOException {
    Grid grid = new Grid(type, x -> x, 16, 1, 1);
    String deck =
        grid.deck(x -> new double[] {1 + x[0], 0.1 * x[1], 0}, "*ELASTIC\n100., 0.5")
            + grid.surface("BORE", x -> is(x[0], 0))
            + "*BOUNDARY\nALL, 2\n"
            + step("*DSLOAD\nBORE, P, 1.");

    assertThat(new Runs(folder, deck).node(1, "U1")).isCloseTo(0.02, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"STRI3", "STRI65", "S4R5", "S8R5", "S9R5", "M3D3", "M3D4R", "M3D6", "M3D8R"})
  void shellsAndMembranesPassThePatchTest(String type) throws IOException {
    Grid grid =
        new Grid(
            type, x -> is(x[0], 0.5) && is(x[1], 0.5) ? new double[] {0.58, 0.43, 0} : x, 2, 2, 1);
    String deck =
        grid.thin(x -> x, "*ELASTIC\n100., 0.25", 0.1)
            + grid.set("X", x -> is(x[0], 0))
            + grid.set("END", x -> is(x[0], 1))
            + "*BOUNDARY\nX, 1\n1, 2\nALL, 3, 5\n"
            + step("*BOUNDARY\nEND, 1, 1, 0.02");

    Runs run = new Runs(folder, deck);

    assertThat(run.moved(grid.node(0.58, 0.43)))
        .containsExactly(new double[] {0.02 * 0.58, -0.005 * 0.43, 0}, within(1e-10));
  }

  @Test
  void oneCubicBeamHasTheExactDeflectionUnderItsWeight() throws IOException {
    String deck =
        cantilever("B33").replace("1, 1, 2\n", "1, 1, 11\n").replace("1, 10\n", "1\n")
            + step("*DLOAD\nBEAM, GRAV, 1., 0., 0., 1.");

    assertThat(new Runs(folder, deck).node(11, "U3")).isCloseTo(1.25, within(1e-9));
  }

  @Test
  void cubicBeamsRollUpIntoACircle() throws IOException {
    assertThat(
            new Runs(folder, cantilever("B33") + large("*CLOAD\n11, 6, " + 200 * Math.PI))
                .moved(11))
        .containsExactly(new double[] {-10, 0, 0}, within(0.1));
  }
}
