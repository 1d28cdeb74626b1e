package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.Method;
import org.equipath.analysis.PathRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decks whose structures lack a stiffness, or a load on any free DOF, at their start. */
class HardStartDecksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"*CLOAD\n2, 2, 1.", "*CLOAD\n2, 1, -1."})
  void aBarThatSwingsOrTopplesIsAMechanism(String load) {
    String deck = Runs.BAR.replace("2, 2, 3", "2, 3") + Runs.large(load);

    assertThatThrownBy(() -> new Runs(folder, deck))
        .hasMessageContaining("node 2, DOF 2 (U2) is free to move");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aFreeMotionThatTheLoadLeavesAloneGetsAWarning() throws IOException {
    Runs run =
        new Runs(folder, Runs.BAR.replace("2, 2, 3", "2, 2") + Runs.step("*CLOAD\n2, 1, 5."));

    assertThat(run.node(2, "U1")).isCloseTo(0.05, within(1e-12));
    assertThat(run.path("load_factor")).containsExactly(0, 1);
    assertThat(run.directory.resolve("summary.json"))
        .content()
        .contains("node 2, DOF 3 (U3). The load does not excite");
  }

  private static String block(String type, double poisson, int layers) {
    Grid grid = new Grid(type, x -> x, 1, 1, layers);
    return grid.deck(x -> x, "*ELASTIC\n1000., " + poisson)
        + grid.set("FOOT", x -> x[2] < 1e-9)
        + grid.set("TOP", x -> x[2] > 1 - 1e-9)
        + grid.set("X0", x -> x[0] < 1e-9 && x[2] < 1e-9)
        + grid.set("Y0", x -> x[1] < 1e-9 && x[2] < 1e-9)
        + grid.set("CORNER", x -> x[0] + x[1] + x[2] > 3 - 1e-9)
        + grid.surface("LID", x -> x[2] > 1 - 1e-9);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theHourglassOfACoarseMeshGetsAWarning(boolean isLarge) throws IOException {
    String load = "*DSLOAD\nLID, P, 0.1";
    String deck =
        block("C3D20R", 0.3, 2)
            + "*BOUNDARY\nFOOT, 3\nX0, 1\nY0, 2\n*MONITOR, NODE=CORNER, DOF=3\n"
            + (isLarge ? Runs.large(load) : Runs.step(load));

    Runs run = new Runs(folder, deck);

    PathRow last = run.result.path().get(run.result.path().size() - 1);
    assertThat(last.monitors().values())
        .singleElement()
        .satisfies(shortening -> assertThat(shortening).isCloseTo(-1e-4, withinPercentage(0.1)));
    assertThat(last.unstableModes()).isZero();
    assertThat(run.result.criticalPoints()).isEmpty();
    assertThat(run.result.warnings()).singleElement().asString().contains("hourglass");
  }

  @ParameterizedTest
  @CsvSource({
    "0, AUTO, false",
    "1e-12, AUTO, false",
    "0, AUTO, true",
    "1e-9, AUTO, true",
    "0, KADAPA, true",
    "0, LOAD, true"
  })
  void aStretchThatMovesNoFreeDofCanBeHeld(double poisson, Method method, boolean isLarge)
      throws IOException {
    String steps =
        Runs.step("*BOUNDARY\nTOP, 3, 3, 0.01")
            + Runs.step("*BOUNDARY, FIXED\nTOP, 3, 3\n*BOUNDARY\nFOOT, 3, 3, 0.005");
    String deck =
        block("C3D8", poisson, 1)
            + "*BOUNDARY\nFOOT, 1, 3\n*MONITOR, NODE=CORNER, DOF=3\n"
            + (isLarge ? steps.replace("*STEP\n", "*STEP, NLGEOM\n") : steps);

    Runs run =
        new Runs(
            Files.writeString(folder.resolve("deck.inp"), deck),
            AnalysisOptions.defaults().withMethod(method));

    assertThat(run.result.isDoneAsAsked()).isTrue();
    assertThat(
            run.result.path().get(run.result.path().size() - 1).monitors().values().stream()
                .limit(2)
                .mapToDouble(value -> value)
                .toArray())
        .containsExactly(new double[] {0.01, isLarge ? 1.25 * 1.0025 * 1.005 : 1.25}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "'0., -1.\n0., 0.1\n100., 1.1', 1, 0.10891089",
    "'-1., -1.\n0., 0.\n100., 1.', 1, 0.00990099",
    "'-1., -1.\n0., 0.\n100., 1.', -1, -0.5",
    "'-100., -1.\n0., 0.\n0., 1.', -1, -0.00990099"
  })
  void aSpringMayHaveAKinkAlsoAtZero(String table, double load, double expected)
      throws IOException {
    String deck =
        Runs.BAR
                .replace("100., 0.3", "1., 0.3")
                .replace("MATERIAL=M", "MATERIAL=M, STRAIN=ENGINEERING")
            + "*ELEMENT, TYPE=SPRING1, ELSET=S\n2, 2\n*SPRING, ELSET=S, NONLINEAR\n1\n"
            + table
            + "\n"
            + Runs.large("*CLOAD\n2, 1, " + load);

    assertThat(new Runs(folder, deck).node(2, "U1")).isCloseTo(expected, within(1e-8));
  }
}
