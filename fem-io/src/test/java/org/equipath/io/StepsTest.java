package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.io.Runs.BAR;
import static org.equipath.io.Runs.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.Method;
import org.equipath.element.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class StepsTest {
  private static final String PULL = step("*CLOAD\n2, 1, 5.");

  @TempDir Path folder;

  static Stream<Arguments> histories() {
    String gravity = "*DLOAD\nBAR, GRAV, 2., 4., 0., 0.";
    return Stream.of(
        Arguments.of("loads in a step add up", step("*CLOAD\n2, 1, 5.\n2, 1, 2."), 0.07),
        Arguments.of("a later step replaces", PULL + step("*CLOAD\n2, 1, 2."), 0.02),
        Arguments.of("earlier loads are held", PULL + step(gravity), 0.17),
        Arguments.of(
            "OP=NEW removes its own kind", step(gravity) + PULL + step("*CLOAD, OP=NEW"), 0.12),
        Arguments.of(
            "OP=NEW on DLOAD", step(gravity) + PULL + step("*DLOAD, OP=NEW\nBAR, BX, 1."), 0.07),
        Arguments.of(
            "a support moves on",
            step("*BOUNDARY\n2, 1, 1, 0.3") + step("*BOUNDARY\n2, 1, 1, 0.1"),
            0.1),
        Arguments.of(
            "FIXED holds in place", PULL + step("*BOUNDARY, FIXED\n2, 1\n*CLOAD\n2, 1, 9."), 0.05),
        Arguments.of(
            "a support is released",
            step("*BOUNDARY\n2, 1, 1, 0.3")
                + step("*BOUNDARY, OP=NEW\n1, 1, 3\n2, 2, 3\n*CLOAD\n2, 1, 1."),
            0.01),
        Arguments.of(
            "all DOFs are held", "*STEP, NLGEOM\n*STATIC\n*BOUNDARY\n2, 1, 1, 0.3\n*END STEP", 0.3),
        Arguments.of("an idle step", PULL + step("*NODE PRINT\nU"), 0.05),
        Arguments.of(
            "RIKS hands on its load",
            "*STEP\n*STATIC, RIKS\n,,,,3.\n*CLOAD\n2, 1, 1.\n*END STEP\n" + step(gravity),
            0.15),
        Arguments.of(
            "NLGEOM stays on",
            "*STEP, NLGEOM\n*STATIC\n*CLOAD\n2, 1, 1.\n*END STEP\n" + step("*CLOAD\n2, 1, 600."),
            2.0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("histories")
  void loadsAndSupportsCarryOver(String meaning, String steps, double displacement)
      throws IOException {
    Runs run = new Runs(folder, BAR + steps);

    assertThat(run.result.isDoneAsAsked()).isTrue();
    assertThat(run.node(2, "U1")).isCloseTo(displacement, within(1e-6));
  }

  private static final String TRUSS =
      """
      *NODE
      1, -0.6
      2, 0., 0.8
      3, 0.6
      4, 0., 2.8
      *ELEMENT, TYPE=T2D2, ELSET=BARS
      1, 1, 2
      2, 2, 3
      *ELEMENT, TYPE=SPRING2, ELSET=SPRING
      3, 2, 4
      *SPRING, ELSET=SPRING
      2, 2
      2.
      *MATERIAL, NAME=M
      *ELASTIC
      1.
      *SOLID SECTION, ELSET=BARS, MATERIAL=M
      *BOUNDARY
      1, 1, 2
      3, 1, 2
      2, 1
      """;

  private static final double LIMIT_LOAD = 2 * Math.pow(0.8 / Math.sqrt(3), 3);

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSupportMovesUnderEveryMethod(Method method) throws IOException {
    AnalysisOptions options = AnalysisOptions.defaults().withMethod(method);
    Path deck =
        Files.writeString(
            folder.resolve("deck.inp"),
            TRUSS + "*STEP, NLGEOM\n*STATIC\n0.1\n*BOUNDARY\n4, 2, 2, -2.18\n*END STEP");

    Runs run = new Runs(deck, options);

    assertThat(run.node(4, "U2")).isCloseTo(-2.18, within(1e-12));
    double height = 0.8 + run.node(2, "U2");
    assertThat(run.node(4, "RF2")).isCloseTo(height * (height * height - 0.64), within(1e-5));
    assertThat(run.table("path.csv").get(0)).containsKeys("U2@4", "RF2@4");
  }

  @Test
  void aPlainStaticStepGoesThroughItsLimitPointsToTheFullLoad() throws IOException {
    Runs run =
        new Runs(folder, TRUSS + "*STEP, NLGEOM, INC=2\n*STATIC\n*CLOAD\n4, 2, -0.36\n*END STEP");

    assertThat(run.node(2, "U2")).isCloseTo(-1.8, within(1e-6));
    assertThat(
            run.result.criticalPoints().stream()
                .mapToDouble(point -> 0.36 * point.loadFactor())
                .toArray())
        .containsExactly(new double[] {LIMIT_LOAD, -LIMIT_LOAD}, within(1e-8));
  }

  @Test
  void incEndsOnlyARiksStepWithoutAnotherEnd() throws IOException {
    String riks = TRUSS + "*STEP, NLGEOM, INC=4\n*STATIC, RIKS\n%s\n*CLOAD\n4, 2, -1\n*END STEP";

    assertThat(new Runs(folder, riks.formatted("0.01")).result.effort().steps()).isEqualTo(4);
    assertThat(
            new Runs(folder, riks.formatted("0.01, 1., , , 0.36"))
                .result
                .solution()
                .state()
                .loadFactor())
        .isEqualTo(0.36);
    assertThat(new Runs(folder, riks.formatted("0.01, 1., , , , 2, 2, -1.")).node(2, "U2"))
        .isEqualTo(-1);
  }

  @Test
  void aBuckledColumnStraightensWhenItIsUnloaded() throws IOException {
    String column =
        "*NODE\n"
            + "1\n"
            + "11, 1.\n"
            + "*NGEN\n"
            + "1, 11\n"
            + "*ELEMENT, TYPE=B21\n"
            + "1, 1, 2\n"
            + "*ELGEN, ELSET=C\n"
            + "1, 10\n"
            + "*BEAM GENERAL SECTION, ELSET=C\n"
            + "1e4, 1.\n\n"
            + "1., 1.\n"
            + "*BOUNDARY\n"
            + "1, ENCASTRE\n";
    String steps =
        "*STEP, NLGEOM\n*STATIC\n*CLOAD\n11, 1, -3.\n11, 2, 0.1\n*END STEP\n"
            + step("*CLOAD\n11, 2, 0.")
            + step("*CLOAD\n11, 1, -1.");

    Runs run = new Runs(folder, column + steps);

    assertThat(run.result.isDoneAsAsked()).isTrue();
    assertThat(run.node(11, "U2")).isCloseTo(0, within(1e-7));
    assertThat(run.node(11, "U1")).isCloseTo(-1e-4, withinPercentage(0.1));
  }

  @Test
  void transformTurnsSupportsAndLoads() throws IOException {
    String deck =
        BAR.replace("2, 2, 3", "END, 2, 3")
            + "*NSET, NSET=END\n2\n*TRANSFORM, NSET=END\n1., 1., 0., 0., 1., 0.\n"
            + step("*CLOAD\n2, 1, 1.");

    Runs run = new Runs(folder, deck);

    assertThat(run.node(2, "U1")).isCloseTo(Math.sqrt(2) / 100, within(1e-12));
    assertThat(run.node(2, "U2")).isCloseTo(Math.sqrt(2) / 100, within(1e-12));
    assertThat(run.node(2, "RF2")).isCloseTo(-Math.sqrt(0.5), within(1e-12));
  }

  /** The support takes over the force of the pressure, 3 on a unit edge, and nothing moves. */
  @Test
  void aFaceMayBeHeldWhileItsPressureIsRemoved() throws IOException {
    Runs run =
        new Runs(
            folder,
            """
            *NODE
            1, 0., 0.
            2, 1., 0.
            3, 1., 1.
            4, 0., 1.
            *ELEMENT, TYPE=CPS4, ELSET=ALL
            1, 1, 2, 3, 4
            *MATERIAL, NAME=M
            *ELASTIC
            1000., 0.3
            *SOLID SECTION, ELSET=ALL, MATERIAL=M
            1.
            *BOUNDARY
            1, 1, 2
            2, 2
            *STEP
            *STATIC
            *DLOAD
            1, P3, 3.
            *END STEP
            *STEP
            *STATIC
            *BOUNDARY, FIXED
            3, 2
            4, 2
            *DLOAD, OP=NEW
            *END STEP
            """);

    assertThat(run.moved(3)[1]).isCloseTo(-0.003, within(1e-12));
    assertThat(run.result.solution().reaction(3, Field.U2)).isCloseTo(-1.5, within(1e-9));
  }
}
