package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeckSyntaxTest {
  private static final String PULLED =
      "*HEADING\nTr\u00e4ger\n" + Runs.BAR + Runs.step("*CLOAD\n2, 1, 5.");

  @TempDir Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        PULLED.toLowerCase(Locale.ROOT),
        PULLED.replace("\n", "\r\n"),
        PULLED.replace("\n", "\r"),
        PULLED.replace(", ", "\t,\t"),
        PULLED.replace("\n", ",\n"),
        PULLED.replace("\n", "\n** a comment, with * and =\n\n  "),
        "\uFEFF" + PULLED,
        PULLED.replace("100.", "1.D+2").replace("5.", "50.-1"),
        PULLED.replace("1, 0., 0., 0.", "1").replace("2., 0., 0.", "2.,,"),
        PULLED.replace(", MATERIAL", ",\nMATERIAL"),
        PULLED.replace("1, 1, 2", "1, 1,\n2"),
        PULLED.replace("*STEP", "*STEP, NAME=\"a, b\", NLGEOM=NO\nPull it, gently"),
        PULLED.replace("=BAR", "=\"my bar\""),
        Runs.step("*CLOAD\nEND, 1, 5.")
            + "*NSET, NSET=END\nTIP\n*NSET, NSET=TIP, GEN\n2, 50\n"
            + Runs.BAR,
        PULLED.replace("2, 1, 5.", "B, 1, 5.")
            + "*NSET, NSET=A\n2\n*NSET, NSET=B\nA, 2\n*NSET, NSET=A\n1");
  }

  @ParameterizedTest(name = "spelling {index}")
  @MethodSource("spellings")
  void anySpellingGivesTheSameAnswer(String deck) throws IOException {
    assertThat(new Runs(folder, deck).node(2, "U1")).isCloseTo(0.05, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM"})
  void anyEncodingGivesTheSameAnswer(String charset) throws IOException {
    Path deck = Files.writeString(folder.resolve("deck.inp"), PULLED, Charset.forName(charset));

    assertThat(new Runs(deck, AnalysisOptions.defaults()).node(2, "U1"))
        .isCloseTo(0.05, within(1e-15));
  }

  @Test
  void includesAreSplicedInFromBesideTheirFile() throws IOException {
    Files.createDirectory(folder.resolve("Sub"));
    Files.writeString(folder.resolve("Sub/Nodes.msh"), "1\n*INCLUDE, INPUT=More.inp");
    Files.writeString(folder.resolve("Sub/More.inp"), "2, 2.");

    assertThat(
            new Runs(
                    folder,
                    PULLED.replace(
                        "1, 0., 0., 0.\n2, 2., 0., 0.", "*INCLUDE, INPUT=Sub\\Nodes.msh"))
                .node(2, "U1"))
        .isCloseTo(0.05, within(1e-15));
  }

  private Deck read(String text) throws IOException {
    return Deck.read(Files.writeString(folder.resolve("deck.inp"), text));
  }

  @Test
  void generatesNodesOnArcsParabolasAndBiasedLines() throws IOException {
    Model model =
        read(PULLED
                + """
                *NODE
                10, 1., 0.
                13, 0., -1.
                20, 0., 0.
                24, 4., 0.
                *NODE, NSET=A
                30, 0., 0.
                *NODE, NSET=B, SYSTEM=C
                60, 7., 90.
                *NGEN, LINE=C
                10, 13, 1, , 0., 0., 0., 0., 0., 1.
                *NGEN, LINE=P
                20, 24, 1, , 2., 4.
                *NFILL, BIAS=0.5
                A, B, 3, 10
                """)
            .model();

    assertThat(model.coordinates(12)).containsExactly(new double[] {-1, 0, 0}, within(1e-14));
    assertThat(model.coordinates(21)).containsExactly(new double[] {1, 3, 0}, within(1e-14));
    assertThat(model.coordinates(50)).containsExactly(new double[] {0, 3, 0}, within(1e-14));
  }

  static final String ASSEMBLY =
      """
      *Part, name=Rod
      *Node
      1, 0., 0.
      2, 1., 0.
      *Element, type=T2D2, elset=All
      1, 1, 2
      *Nset, nset=Tip
      2
      *Solid Section, elset=All, material=M
      ,
      *End Part
      *Assembly, name=A
      *Instance, name=Left, part=Rod
      *End Instance
      *Instance, name="=Up", part=Rod
      0., -1., 0.
      1., -1., 0., 1., -1., 1., 90.
      *End Instance
      *Nset, nset=Feet, instance=Left
      1
      *Nset, nset=Feet, instance="=Up"
      1
      *Equation
      2
      Left.2, 1, 1., =Up.Tip, 1, -1.
      2
      Left.2, 2, 1., =Up.2, 2, -1.
      *End Assembly
      *Material, name=M
      *Elastic
      10.
      *Step
      *Static
      *Boundary
      Feet, ENCASTRE
      *Cload
      Left.Tip, 2, 3.
      *End Step
      """;

  @Test
  void instancesAreShiftedThenTurned() throws IOException {
    Deck deck = read(ASSEMBLY);

    assertThat(deck.model().coordinates(deck.node("=up.1")))
        .containsExactly(new double[] {1, -2, 0}, within(1e-14));
    Runs run = new Runs(folder, ASSEMBLY);
    assertThat(run.node("Left.2", "U2")).isCloseTo(0.3, within(1e-12));
    assertThat(run.node("'=Up.1", "RF2"))
        .as("a name stays text in a spreadsheet")
        .isCloseTo(-3, within(1e-12));
  }
}
