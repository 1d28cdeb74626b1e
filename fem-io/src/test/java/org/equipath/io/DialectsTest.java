package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.io.Runs.cantilever;
import static org.equipath.io.Runs.large;
import static org.equipath.io.Runs.step;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equipath.element.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The values for CalculiX agree with runs of its version 2.20. */
class DialectsTest {
  private static final String BAR = Runs.BAR + "*NSET, NSET=END\n2\n*NSET, NSET=TWICE\n2, 2\n";
  private static final String PULL = step("*CLOAD\n2, 1, 1.");
  private static final String CUBE =
      """
      *NODE
      1, 0., 0., 0.
      2, 1., 0., 0.
      3, 1., 1., 0.
      4, 0., 1., 0.
      5, 0., 0., 1.
      6, 1., 0., 1.
      7, 1., 1., 1.
      8, 0., 1., 1.
      *ELEMENT, TYPE=C3D8, ELSET=E
      1, 1, 2, 3, 4, 5, 6, 7, 8
      *SURFACE, NAME=FACE
      E, S4
      *NSET, NSET=END
      2, 3, 6, 7
      *MATERIAL, NAME=M
      *ELASTIC
      100., 0.
      *DENSITY
      2.
      *SOLID SECTION, ELSET=E, MATERIAL=M
      *NSET, NSET=ROOT
      1, 4, 5, 8
      *BOUNDARY
      ROOT, 1, 3
      """;

  @TempDir Path folder;

  private static String buckle(String parameter, String content) {
    return "*STEP" + parameter + "\n*BUCKLE\n1\n" + content + "\n*END STEP\n";
  }

  /** Each has U1 of node 2 in Abaqus, then in CalculiX. */
  static Stream<Arguments> rules() {
    String squeeze = "*CLOAD\nEND, 1, -0.25";
    String other = step("*CLOAD\nROOT, 2, 0.\n*DLOAD\nE, P4, -3.");
    return Stream.of(
        Arguments.of("another name", BAR + PULL + step("*CLOAD\nEND, 1, 2."), 0.03, 0.02),
        Arguments.of("twice in a set", BAR + step("*CLOAD\nTWICE, 1, 1."), 0.01, 0.02),
        Arguments.of(
            "a late OP=NEW",
            BAR + PULL + step("*CLOAD\n1, 2, 0.\n*CLOAD, OP=NEW\n1, 3, 0."),
            0,
            0.01),
        Arguments.of(
            "a support motion as model data",
            CUBE + "END, 1, 1, 0.5\n" + step("*CLOAD\n7, 2, 1."),
            0,
            0.5),
        Arguments.of(
            "NLGEOM=NO",
            BAR
                + large("*CLOAD\n2, 1, 1.")
                + large("*CLOAD\n2, 1, 23.1").replace("NLGEOM", "NLGEOM=NO"),
            0.2,
            0.231),
        Arguments.of(
            "a surface after a face",
            CUBE + step("*DLOAD\nE, P4, -1.") + step("*DSLOAD\nFACE, P, -2."),
            0.03,
            0.02),
        Arguments.of(
            "OP=NEW on the other keyword",
            CUBE + step("*DSLOAD\nFACE, P, -2.") + step("*DLOAD, OP=NEW\n*CLOAD\nEND, 1, 0.25"),
            0.03,
            0.01),
        Arguments.of(
            "gravity turned round",
            CUBE
                + step("*DLOAD\nE, GRAV, 3., 1., 0., 0.")
                + step("*DLOAD\nE, GRAV, 1., -1., 0., 0."),
            -0.01,
            0.02),
        Arguments.of("after a plain *BUCKLE", CUBE + buckle("", squeeze) + other, 0.03, 0.02),
        Arguments.of(
            "after a PERTURBATION",
            CUBE + step(squeeze) + buckle(", PERTURBATION", squeeze) + other,
            0.02,
            0.03));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void eachProgramHasItsOwnRule(String name, String deck, double abaqus, double calculix)
      throws IOException {
    assertThat(Runs.in(Dialect.ABAQUS, folder, deck).solution().value(2, Field.U1))
        .isCloseTo(abaqus, within(1e-7));
    assertThat(Runs.in(Dialect.CALCULIX, folder, deck).solution().value(2, Field.U1))
        .isCloseTo(calculix, within(1e-7));
    assertThat(new Runs(folder, deck).result.warnings())
        .anyMatch(
            warning ->
                warning.matches(".*deck.inp:\\d+: the deck does not show.*--dialect chooses."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*PREPRINT | abaqus | 0",
        "*NODE FILE, OUTPUT=3D | calculix | 0",
        "*NODE PRINT | calculix | 1",
        "*HEADING | abaqus | 1"
      })
  void onlyAProofSilencesTheWarning(String card, String dialect, int warnings) throws IOException {
    Runs run =
        new Runs(
            folder,
            BAR.replace("PINNED", "1, 3") + card + "\n" + PULL + step("*CLOAD\nEND, 1, 2."));

    assertThat(run.result.warnings()).hasSize(warnings);
    assertThat(run.directory.resolve("summary.json"))
        .content()
        .contains("\"dialect\" : \"" + dialect);
  }

  @Test
  void aRoundBarAndItsSidePressureAreReadInEitherWay() throws IOException {
    String round =
        cantilever("B33").replace("RECT\n1., 1.", "CIRC\n1.") + step("*CLOAD\n11, 2, 1.");
    String pressed = cantilever("B23").replace("1., 1.", "0.5, 1.") + step("*DLOAD\nBEAM, P2, 1.");
    double byRadius = 1000 / (3 * 12000 * Math.PI / 4);

    assertThat(Runs.in(Dialect.ABAQUS, folder, round).solution().value(11, Field.U2))
        .isCloseTo(byRadius, within(1e-9));
    assertThat(Runs.in(Dialect.CALCULIX, folder, round).solution().value(11, Field.U2))
        .isCloseTo(16 * byRadius, within(1e-9));
    assertThat(Runs.in(Dialect.ABAQUS, folder, pressed).solution().value(11, Field.U2))
        .isCloseTo(2.5, within(1e-9));
    assertThat(Runs.in(Dialect.CALCULIX, folder, pressed).solution().value(11, Field.U2))
        .isCloseTo(1.25, within(1e-9));
  }

  @Test
  void prescribedRotationsFollowEachOtherInAbaqusAlone() throws IOException {
    double right = Math.PI / 2;
    String deck =
        cantilever("B31")
            + large("*BOUNDARY\n1, 6, 6, " + right)
            + large("*BOUNDARY\n1, 4, 4, " + right);

    assertThat(Runs.in(Dialect.ABAQUS, folder, deck).solution().value(11, Field.U3))
        .isCloseTo(10, within(1e-5));
    assertThat(Runs.in(Dialect.CALCULIX, folder, deck).solution().value(11, Field.U3))
        .isCloseTo(5 * (1 - Math.cos(right * Math.sqrt(2))), within(1e-5));
  }

  @Test
  void aLinearPreloadIsTakenOffTheFactorUnlessCalculixDropsIt() throws IOException {
    double euler = Math.PI * Math.PI * 1000 / 400;
    String deck =
        cantilever("B23") + step("*CLOAD\n11, 1, -10.") + buckle("", "*CLOAD\n11, 1, -1.");

    assertThat(Runs.in(Dialect.ABAQUS, folder, deck).bucklingFactors().get(0))
        .isCloseTo(euler - 10, withinPercentage(0.01));
    assertThat(Runs.in(Dialect.CALCULIX, folder, deck).bucklingFactors().get(0))
        .isCloseTo(euler, withinPercentage(0.01));
  }

  @Test
  void abaqusListsTheFactorsOfTheReversedLoad() throws IOException {
    // The root is pulled by 9, and the rest pressed by 1.
    String deck = cantilever("B23") + buckle("", "*CLOAD\n11, 1, -1.\n10, 1, 10.");

    assertThat(Runs.in(Dialect.ABAQUS, folder, deck).bucklingFactors())
        .singleElement()
        .matches(factor -> factor < 0);
    assertThat(Runs.in(Dialect.CALCULIX, folder, deck).bucklingFactors())
        .singleElement()
        .matches(factor -> factor > 0);
  }
}
