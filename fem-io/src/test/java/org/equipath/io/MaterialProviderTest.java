package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equipath.material.MaterialProvider;
import org.equipath.material.MaterialType;
import org.equipath.material.UniaxialMaterial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A material that a plugin gives to decks. */
class MaterialProviderTest {
  @TempDir Path folder;

  /** Gives decks the type CUBIC, whose stress is a ε + b ε³. The test resources list it. */
  public static final class CubicLaw implements MaterialProvider {
    @Override
    public List<MaterialType> types() {
      return List.of(
          new MaterialType(
              "Cubic",
              2,
              c ->
                  (UniaxialMaterial)
                      (e, old, trial) ->
                          new UniaxialMaterial.Response(
                              c[0] * e + c[1] * e * e * e, c[0] + 3 * c[1] * e * e)));
    }
  }

  @Test
  void aDeckNamesAMaterialOfAProvider() throws IOException {
    String deck =
        Runs.BAR
                .replace("=M", "=CUBIC-SOFT")
                .replace(
                    "*ELASTIC\n100., 0.3", "*DEPVAR\n1\n*USER MATERIAL, CONSTANTS=2\n10., 1000.")
            + Runs.step("*CLOAD\n2, 1, 4.");

    // A strain of 0.1 gives the stress 1 + 1, on an area of 2.
    assertThat(new Runs(folder, deck).node(2, "U1")).isCloseTo(0.2, within(1e-7));
    assertThatThrownBy(() -> new Runs(folder, deck.replace("10., 1000.", "10.")))
        .hasMessageContaining("deck.inp:9: the material type Cubic takes 2 constants, but 1");
    assertThatThrownBy(() -> new Runs(folder, deck.replace("CUBIC-", "")))
        .hasMessageContaining("The types are CUBIC");
  }
}
