package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.io.Runs.cantilever;
import static org.equipath.io.Runs.large;
import static org.equipath.io.Runs.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equipath.element.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways in which people write decks, and their mistakes. */
class DeckWritingTest {
  private static final String BENT =
      cantilever("B33").replace("1., 1.", "1., 2.") + step("*CLOAD\n11, 2, 24.");
  private static final String SHEET =
      """
      *NODE, NSET=ALL
      1, 0., 0., 0.
      2, 1., 0., 0.
      3, 2., 0., 0.
      4, 0., 1., 0.
      5, 1., 1., 0.
      6, 2., 1., 0.
      7, 1., 0., 0.
      8, 1., 1., 0.
      *ELEMENT, TYPE=S4, ELSET=E
      1, 1, 2, 5, 4
      2, 2, 3, 6, 5
      *MATERIAL, NAME=M
      *ELASTIC
      1000., 0.
      *SHELL SECTION, ELSET=E, MATERIAL=M
      0.1
      *BOUNDARY
      1, 1, 6
      4, 1, 6
      """
          + step("*CLOAD\n3, 1, 0.5\n6, 1, 0.5");

  @TempDir Path folder;

  /** The tip moves by 1 if axis 1 is along z, and by 4 if it is along y. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1., 2.; | 1., 2.;;5, 5; | 1",
        "1., 2.; | 1., 2.;,;5, 5; | 1",
        "1., 2.; | 1., 2.;;0, 1, 0; | 4",
        "RECT | RECTANGULAR, OFFSET1=0 | 1",
        "1., 2.; | 1.\t2.; | 1",
        "1., 2.; | 1., 2.;*TRANSVERSE SHEAR;1e4, 1e4; | 1",
        ", MATERIAL=M | ,;** which;MATERIAL=M | 1",
        "*ELEMENT, TYPE=B33;1, 1, 2 | *NODE;50, 0., 9., 0.;*ELEMENT, TYPE=B33;1, 1, 2, 50 | 4",
        "*BOUNDARY | *NORMAL;BEAM, ALL, 0., 0., 1.;*BOUNDARY | 4",
        "*NGEN, | *NGEN;1, 11;*NGEN, | 1",
        "*END STEP | *END STEP;*BOUNDARY;11, 2 | 1",
        "*BOUNDARY | *BEAM SECTION, ELSET=BEAM, MATERIAL=M, SECTION=RECT;2., 1.;*BOUNDARY | 4",
        "1., 2.; | <b>, <h>;*PARAMETER;# sizes;b = 1;h = (sqrt(9) - -2**2 * b) / 3.5; | 1",
        "*NODE;1, 0., 0., 0.;11, 10., 0., 0. | *SYSTEM;5., 5., 0., 5., 6., 0.;*NODE;1, 0., 0.,"
            + " 0.;11, 0., -10., 0. | 1",
        "11, 10., 0., 0. | 11, 10., 0., 0.;*NSET, NSET=\"a b\";3;*NSET, NSET=AB;4 | 1"
      })
  void eachWayOfWritingIsReadAsItIsMeant(String plain, String other, double expected)
      throws IOException {
    String deck = BENT.replace(plain.replace(';', '\n'), other.replace(';', '\n'));

    assertThat(deck).isNotEqualTo(BENT);
    assertThat(new Runs(folder, deck).node(11, "U2")).isCloseTo(expected, within(1e-9));
  }

  @Test
  void aPlaneBeamBendsAboutTheAxisThatItsDirectionGives() throws IOException {
    assertThat(
            new Runs(folder, BENT.replace("B33", "B23").replace("1., 2.\n", "1., 2.\n0., 1., 0.\n"))
                .node(11, "U2"))
        .isCloseTo(4, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2, 1., 0., 0. | 2, 1., 0., 0., 0., 0., 1. | 0.02",
        "MATERIAL=M;0.1 | MATERIAL=M, NODAL THICKNESS;*NODAL THICKNESS;ALL, 0.2 | 0.01",
        "TYPE=S4 | TYPE=CPS4 | 0.02",
        "*BOUNDARY | *NSET, NSET=END;3, 6;*EQUATION;2;END, 1, 1., 3, 1, -1.;*BOUNDARY | 0.02",
        "*CLOAD;3, 1, 0.5;6 | *NSET, NSET=\"a b\";3;*NSET, NSET=\"A b\";2;*CLOAD;\"a b\", 1, 0.5;6"
            + " | 0.02",
        "*ELEMENT | *NSET, NSET=ROOT;1, 4;*NCOPY, CHANGE NUMBER=20, OLD SET=ROOT, SHIFT;3., 0.,"
            + " 0.;*ELEMENT, TYPE=S4, ELSET=E;3, 3, 21, 24, 6;*ELEMENT | 0.02"
      })
  void aSheetIsPulledAlikeHoweverItIsWritten(String plain, String other, double expected)
      throws IOException {
    assertThat(
            new Runs(folder, SHEET.replace(plain.replace(';', '\n'), other.replace(';', '\n')))
                .node(3, "U1"))
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000., 0. | 1000, 0,3 | :15: '0,3' is read as two fields",
        ";0.1; | ;1,5; | :17: '1,5' is read as two fields",
        "2, 2, 3, 6, 5 | 2, 7, 3, 6, 5 | Nodes 2 and 7 are coincident",
        "2, 2, 3, 6, 5 | 2, 2, 3, 6, 5;3, 3, 6, 5, 2 | :13: elements 2 and 3 have the same nodes",
        "6, 1, 0.5 | 1, 1, 0.5 | :25: DOF 1 is held"
      })
  void aLikelyMistakeGetsAWarningWithItsPlace(String good, String bad, String message)
      throws IOException {
    assertThat(new Runs(folder, SHEET).result.warnings()).isEmpty();
    assertThat(
            new Runs(folder, SHEET.replace(good.replace(';', '\n'), bad.replace(';', '\n')))
                .result.warnings())
        .anyMatch(warning -> warning.contains(message));
  }

  @Test
  void opposedNormalsUnderOnePressureGetAWarning() throws IOException {
    String pressed = SHEET.replace("*CLOAD", "*DLOAD\nE, P, 1e-3\n*CLOAD");

    assertThat(new Runs(folder, pressed).result.warnings()).isEmpty();
    assertThat(
            new Runs(folder, pressed.replace("2, 2, 3, 6, 5", "2, 5, 6, 3, 2")).result.warnings())
        .singleElement()
        .asString()
        .contains("1 and 2 have opposed normals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000., 0. | 210,000, 0.3 | :15: '210,000' would be two fields",
        "3, 2., 0., 0. | 3, 2,5, 0,0, 0,0 | :4: fields 5 to 7 are a normal",
        "2, 2, 3, 6, 5 | 2, 7, 3, 6, 8 | :12: element 2 is in a loose part",
        "*BOUNDARY | *PARAMETER;a = __import__(1);*BOUNDARY | :19: the function '__import__'",
        "*BOUNDARY | *PARAMETER;a = 1 / 0;*BOUNDARY | no finite value",
        ";0.1; | ;<t>;*PARAMETER;tt = 1; | :17: the parameter 't' is not defined; did you mean tt?"
      })
  void aSureMistakeIsRefusedWithItsPlace(String good, String bad, String message) {
    assertThatThrownBy(
            () -> new Runs(folder, SHEET.replace(good.replace(';', '\n'), bad.replace(';', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void inputPastALimitIsRefused() {
    assertThatThrownBy(() -> new Runs(folder, SHEET + "*STEP\n*STATIC\n*END STEP\n".repeat(10_000)))
        .hasMessageContaining("limit of 10000 steps");
    assertThatThrownBy(() -> new Runs(folder, "*NODE\n" + "1".repeat(11_000_000)))
        .hasMessageContaining("deck.inp:2: the line is longer than the limit");
    assertThatThrownBy(
            () -> new Runs(folder, SHEET + "*PARAMETER\na = " + "1 + ".repeat(300) + "1"))
        .hasMessageContaining("expression is longer than the limit");
  }

  @Test
  void aParameterCanBeSetFromOutside() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("deck.inp"),
            "*PARAMETER\nt = 0.1\nwall = 2 * t\n" + SHEET.replace("\n0.1\n", "\n<wall>\n"));

    assertThat(
            Deck.read(deck, DeckOptions.defaults().withParameter("t", "0.2"))
                .analysis()
                .run()
                .solution()
                .value(3, Field.U1))
        .isCloseTo(0.005, within(1e-12));
    assertThatThrownBy(() -> Deck.read(deck, DeckOptions.defaults().withParameter("wal", "1")))
        .hasMessageContaining("did you mean wall?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sheet.INP", "C:\\Users\\job\\sheet.inp"})
  void anIncludeFromWindowsIsFound(String name) throws IOException {
    Files.writeString(folder.resolve("sheet.inp"), SHEET);

    assertThat(new Runs(folder, "*INCLUDE, INPUT=" + name).node(3, "U1"))
        .isCloseTo(0.02, within(1e-12));
  }

  @Test
  void aBlankForceInASpringsTableIsZero() throws IOException {
    String deck =
        "*NODE\n"
            + "1\n"
            + "2, 1.\n"
            + "*ELEMENT, TYPE=SPRINGA, ELSET=S\n"
            + "1, 1, 2\n"
            + "*SPRING, ELSET=S, NONLINEAR\n\n"
            + "-10., -0.1\n"
            + ", 0.\n"
            + "20., 0.1\n"
            + "*BOUNDARY\n"
            + "1, 1, 3\n"
            + "2, 2, 3\n"
            + large("*CLOAD\n2, 1, 10.");

    assertThat(new Runs(folder, deck).node(2, "U1")).isCloseTo(0.05, within(1e-9));
  }

  @Test
  void aYieldCurveDoesNotStopABucklingJob() throws IOException {
    String deck =
        cantilever("B23").replace("*DENSITY\n1.", "*PLASTIC\n1., 0.")
            + "*STEP\n*BUCKLE\n1\n*CLOAD\n11, 1, -1.\n*END STEP\n";

    assertThat(new Runs(folder, deck).result.bucklingFactors().get(0))
        .isCloseTo(2.5 * Math.PI * Math.PI, withinPercentage(0.01));
  }

  /** At half its Euler load, a column that is bowed in its mode doubles the bow. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*STEP;*BUCKLE;1;*CLOAD;11, 1, -1.;*END STEP | 1, 0.01 | 0.01",
        "*STEP;*STATIC;*CLOAD;11, 2, 3.;*END STEP | 1, 0.01 | 0.00987"
      })
  void anImperfectionComesFromTheJobBesideTheDeck(String other, String line, double growth)
      throws IOException {
    Files.writeString(folder.resolve("first.inp"), cantilever("B23") + other.replace(';', '\n'));

    Runs run =
        new Runs(
            folder,
            cantilever("B23")
                + "*IMPERFECTION, FILE=first, STEP=1\n"
                + line
                + "\n"
                + large("*CLOAD\n11, 1, " + -1.25 * Math.PI * Math.PI));

    assertThat(run.result.solution().model().coordinates(11)[1]).isCloseTo(0.01, within(1e-9));
    assertThat(run.node(11, "U2")).isCloseTo(growth, withinPercentage(2));
  }

  @Test
  void anImperfectionComesFromATable() throws IOException {
    assertThat(
            new Runs(
                    folder, BENT.replace("*BOUNDARY", "*IMPERFECTION\n11, 0., 0.2, 0.1\n*BOUNDARY"))
                .result
                .solution()
                .model()
                .coordinates(11))
        .containsExactly(10, 0.2, 0.1);
  }

  /** Format 2.2 stores a reversed group's element reversed, and 4.1 gives the group a sign. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.2 0 8;$EndMeshFormat;$Nodes;3;1 0 0 0;2 1 0 0;3 0 1 0;$EndNodes;$Elements;1;1 2 2 1 1 1"
            + " 3 2",
        "4.1 0 8;$EndMeshFormat;$Entities;0 0 1 0;1 0 0 0 1 1 0 1 -1 0;$EndEntities;$Nodes;1 3 1"
            + " 3;2 1 0 3;1;2;3;0 0 0;1 0 0;0 1 0;$EndNodes;$Elements;1 1 1 1;2 1 2 1;1 1 2 3"
      })
  void aGmshShellKeepsItsNormal(String mesh) throws IOException {
    Files.writeString(
        folder.resolve("m.msh"), "$MeshFormat\n" + mesh.replace(';', '\n') + "\n$EndElements\n");

    Runs run =
        new Runs(
            folder,
            "*INCLUDE, INPUT=m.msh\n"
                + "*MATERIAL, NAME=M\n"
                + "*ELASTIC\n"
                + "1000., 0.\n"
                + "*SHELL SECTION, ELSET=PhysicalSurface1, MATERIAL=M\n"
                + "0.1\n"
                + "*BOUNDARY\n"
                + "1, 1, 6\n"
                + "3, 1, 6\n"
                + step("*DLOAD\nPhysicalSurface1, P, 2."));

    assertThat(run.node(1, "RF3") + run.node(3, "RF3")).isCloseTo(1, within(1e-9));
  }
}
