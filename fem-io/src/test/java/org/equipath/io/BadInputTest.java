package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.Method;
import org.equipath.problem.InvalidModelException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {
  private static final String GOOD = Runs.BAR + Runs.step("*CLOAD\n2, 1, 5.");

  @TempDir Path folder;

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "2, 2., 0.", "2, 2.x, 0.", "deck.inp:3: field 2 must be a number, but is '2.x'"),
        Arguments.of("2, 2., 0.", "2, NaN, 0.", "deck.inp:3: field 2 must be a number"),
        Arguments.of("2, 2., 0.", "1, 2., 0.", "deck.inp:3: node 1 is defined twice"),
        Arguments.of("2, 2., 0.", "2, 0., 0.", "deck.inp:5: element 1 has zero length"),
        Arguments.of("1, 1, 2\n", "1, 1, 7\n", "deck.inp:5: node 7 is not defined"),
        Arguments.of(
            "1, 1, 2\n", "1, 1\n", "deck.inp:5: element 1 has 1 nodes, but a T3D2 needs 2"),
        Arguments.of(
            "2, 1, 5.",
            "ALLL, 1, 5.",
            "deck.inp:19: the node set 'ALLL' is not defined; did you mean ALL?"),
        Arguments.of("2, 1, 5.", "2, 6, 5.", "deck.inp:19: node 2 has no DOF 6"),
        Arguments.of("2, 1, 5.", "1, 1, 5.", "deck.inp:16: the model has no load"),
        Arguments.of("1, PINNED", "1, 2, 3", "DOF 1 (U1) is free to move"),
        Arguments.of("100., 0.3", "-100., 0.3", "deck.inp:8:"),
        Arguments.of("MATERIAL=M", "MATERIAL=N", "deck.inp:11: the material 'N' is not defined"),
        Arguments.of(
            "*SOLID SECTION, ELSET=BAR, MATERIAL=M\n2.\n",
            "",
            "deck.inp:5: element 1 has no section"),
        Arguments.of(
            "*BOUNDARY",
            "*BOUNDRY",
            "deck.inp:13: the keyword '*BOUNDRY' is not supported; did you mean *BOUNDARY?"),
        Arguments.of("*STEP\n", "*STEP, NLGOEM\n", "did you mean NLGEOM?"),
        Arguments.of("*END STEP", "", "deck.inp:16: this *STEP has no *END STEP"),
        Arguments.of(
            "*BOUNDARY",
            "*INCLUDE, INPUT=deck.inp\n*BOUNDARY",
            "deck.inp:13: the includes form a cycle"),
        Arguments.of(
            "*BOUNDARY", "*NSET, NSET=A\nB\n*NSET, NSET=B\nA\n*BOUNDARY", "a set contains itself"),
        Arguments.of(
            "*BOUNDARY",
            "*NSET, NSET=A, GENERATE\n1, 4000000000\n*BOUNDARY",
            "deck.inp:14: this range is longer than the limit"),
        Arguments.of(
            "*BOUNDARY",
            "*NODE\n2000000000, 1.\n*NGEN\n2, 2000000000\n*BOUNDARY",
            "deck.inp:16: this makes more than the limit"),
        Arguments.of(
            "*BOUNDARY",
            "*ELGEN\n1, 2000, 1, 1, 2000, 1, 1, 2000, 1, 1\n*BOUNDARY",
            "deck.inp:14: this makes more than the limit"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void namesThePlaceAndTheCauseAndWritesNothing(String good, String bad, String message) {
    assertThatThrownBy(() -> new Runs(folder, GOOD.replace(good, bad)))
        .isInstanceOfAny(InputException.class, InvalidModelException.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void refusesAllThatIsUnsupportedAtOnce() {
    String deck =
        GOOD.replace("T3D2", "DC3D8")
                .replace("*STATIC", "*DYNAMIC")
                .replace("*CLOAD", "*DLOAD\n1, CORIO, 1.\n*CLOAD, CYCLIC MODE=1")
                .replace("*DENSITY", "*CREEP")
            + "*CONTACT PAIR";

    assertThatThrownBy(() -> new Runs(folder, deck))
        .hasMessageContainingAll(
            ":4: the element type 'DC3D8'",
            ":9: the keyword '*CREEP'",
            ":17: the keyword '*DYNAMIC'",
            ":19: the load type 'CORIO'",
            ":20: the parameter 'CYCLIC MODE'",
            ":23: the keyword '*CONTACT PAIR'");
  }

  @Test
  void refusesAnInvertedBrickAtItsLine() {
    String mesh =
        new Grid("C3D8", x -> x, 1, 1, 1)
            .deck(x -> new double[] {-x[0], x[1], x[2]}, "*ELASTIC\n1.");

    assertThatThrownBy(() -> new Runs(folder, mesh + Runs.step("*CLOAD\n1, 1, 1.")))
        .hasMessageContaining("deck.inp:11: element 1 is inverted");
  }

  @Test
  void aRunThatEndsEarlyKeepsItsPoints() throws IOException {
    AnalysisOptions options = AnalysisOptions.defaults().withMethod(Method.LOAD);
    String plastic =
        Runs.BAR.replace("*DENSITY", "*PLASTIC")
            + "*STEP\n*STATIC\n0.1\n*CLOAD\n2, 1, 10.\n*END STEP";

    Runs run = new Runs(Files.writeString(folder.resolve("deck.inp"), plastic), options);

    assertThat(run.result.isDoneAsAsked()).isFalse();
    assertThat(run.path("load_factor")).hasSizeGreaterThan(5).isSorted();
    assertThat(run.node(1, "RF1")).isCloseTo(-6, withinPercentage(0.1));
    assertThat(
            new ObjectMapper()
                .readTree(run.directory.resolve("summary.json").toFile())
                .get("outcome")
                .asText())
        .isEqualTo("no_convergence");
  }
}
