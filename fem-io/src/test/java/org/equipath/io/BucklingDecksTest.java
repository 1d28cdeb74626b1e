package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decks whose modes are spurious or hidden. */
class BucklingDecksTest {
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
            + Runs.large("*DSLOAD\nTOP, P, -1.5");

    Runs run = new Runs(folder, deck);

    assertThat(run.result.criticalPoints()).isEmpty();
    assertThat(run.path("unstable_modes")).containsOnly(0);
    assertThat(run.result.warnings()).singleElement().asString().contains("reduced integration");
  }
}
