package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Material data that no material can have, and loads that a material cannot take. */
class BadMaterialsTest {
  @TempDir Path folder;

  private void read(String deck) throws IOException {
    Deck.read(
        Files.writeString(folder.resolve("deck.inp"), deck),
        DeckOptions.defaults().withDialect(Dialect.ABAQUS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*ELASTIC;1000., 0.3;*PLASTIC;200., 0.;300., 0.2;350., 0.1 | plastic strains must ascend",
        "*ELASTIC;1000., 0.3;*PLASTIC;200., 0.01 | start at a plastic strain of 0",
        "*ELASTIC;1000., 0.3;*PLASTIC;200., 0.;10., 0.01 | fall more slowly",
        "*ELASTIC, TYPE=LAMINA;10., 100., 0.9, 5., 5., 5. | positive",
        "*ELASTIC;1000., 0.3, 50.;900., 0.3, 20. | must ascend"
      })
  void aBadTableIsRefusedWithItsLine(String table, String cause) {
    String deck =
        new Grid("S4", x -> x, 1, 1, 1).thin(x -> x, table.replace(';', '\n'), 1)
            + "*BOUNDARY\n1, 1, 6\n"
            + Runs.step("*CLOAD\n2, 1, 1.");
    int line = deck.lines().toList().indexOf(table.substring(table.lastIndexOf(';') + 1)) + 1;

    assertThatThrownBy(() -> read(deck)).hasMessageContainingAll(".inp:" + line + ":", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C3D8E|'*HYPERELASTIC, NEO HOOKE\n1.'|**|has no *DIELECTRIC",
        "C3D8E|'*HYPERELASTIC, NEO HOOKE\n1.\n*DIELECTRIC\n0.'|**|permittivity must be positive",
        "C3D8|'*HYPERELASTIC, OGDEN, N=7\n1.'|**|N must be",
        "C3D8|'*HYPERELASTIC, OGDEN\n1., 0.'|**|alpha that is not zero",
        "C3D8|'*HYPERELASTIC, OGDEN\n-1., 2.'|**|initial shear modulus",
        "C3D8|'*HYPERELASTIC, GENT\n1.'|**|Jm",
        "C3D8|'*HYPERFOAM\n1., 2., 0.5'|**|below 0.5",
        "C3D8|'*ELASTIC\n1., 0.'|'*CECHARGE\n1, , 1.'|has no DOF 9",
        "C3D8|'*ELASTIC\n1., 0.'|'*FLUID FLUX\n1, 1.'|not the reference node",
        "C3D8|'*ELASTIC\n1., 0.'|'*DLOAD\nSOLID, MAG, 1., 1.'|has a *MAGNETIZATION"
      })
  void badInputIsRefusedWithItsLine(String type, String material, String load, String cause) {
    String deck =
        new Grid(type, x -> x, 1, 1, 1).deck(x -> x, material)
            + "*BOUNDARY\n1, 1, 3\n"
            + Runs.large(load);

    assertThatThrownBy(() -> read(deck))
        .hasMessageContaining(cause)
        .hasMessageFindingMatch("\\.inp:\\d+: ");
  }
}
