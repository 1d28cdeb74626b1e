package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmshTest {
  /** A unit square of two clockwise triangles, which are in two groups, with its right edge. */
  private static final String NAMES =
      "$PhysicalNames\n3\n1 1 \"right edge\"\n2 1 \"plate\"\n2 2 \"again\"\n$EndPhysicalNames\n";

  @TempDir Path folder;

  /** Writes the numbers of a mesh as text or in binary. */
  private static final class Output {
    private final ByteBuffer bytes = ByteBuffer.allocate(4000).order(ByteOrder.LITTLE_ENDIAN);
    private final boolean binary;

    Output(String version, boolean binary) {
      this.binary = binary;
      text(
          "$MeshFormat\n"
              + version
              + (binary ? " 1 8\n\1\0\0\0\n" : " 0 8\n")
              + "$EndMeshFormat\n"
              + NAMES);
    }

    Output text(String text) {
      bytes.put(text.getBytes(StandardCharsets.UTF_8));
      return this;
    }

    /** Each letter of the layout is an int, a size or a double; the last one repeats. */
    Output row(String layout, int... values) {
      for (int i = 0; i < values.length; i++) {
        switch (binary ? layout.charAt(Math.min(i, layout.length() - 1)) : 't') {
          case 'i' -> bytes.putInt(values[i]);
          case 's' -> bytes.putLong(values[i]);
          case 'd' -> bytes.putDouble(values[i]);
          default -> text(values[i] + (i + 1 < values.length ? " " : "\n"));
        }
      }
      return this;
    }

    byte[] finish() {
      return Arrays.copyOf(text("\n$EndElements\n").bytes.array(), bytes.position());
    }
  }

  static byte[] square(boolean modern, boolean binary) {
    Output out = new Output(modern ? "4.1" : "2.2", binary);
    if (modern) {
      return out.text("$Entities\n")
          .row("s", 0, 1, 1, 0)
          .row("iddddddsis", 5, 1, 0, 0, 1, 1, 0, 1, 1, 0)
          .row("iddddddsiis", 5, 0, 0, 0, 1, 1, 0, 2, 1, 2, 0)
          .text("\n$EndEntities\n$Nodes\n")
          .row("s", 1, 4, 1, 4)
          .row("iiis", 2, 5, 0, 4, 1, 2, 3, 4)
          .row("d", 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
          .text("\n$EndNodes\n$Elements\n")
          .row("s", 2, 3, 1, 3)
          .row("iiis", 1, 5, 1, 1, 1, 2, 3)
          .row("iiis", 2, 5, 2, 2, 2, 1, 3, 2, 3, 1, 4, 3)
          .finish();
    }
    out.text("$Nodes\n4\n")
        .row("id", 1, 0, 0, 0)
        .row("id", 2, 1, 0, 0)
        .row("id", 3, 1, 1, 0)
        .row("id", 4, 0, 1, 0)
        .text("\n$EndNodes\n$Elements\n5\n");
    for (int[] e :
        new int[][] {
          {1, 1, 1, 2, 3},
          {2, 2, 1, 1, 3, 2},
          {3, 2, 1, 1, 4, 3},
          {4, 2, 2, 1, 3, 2},
          {5, 2, 2, 1, 4, 3}
        }) {
      out.row(
              "i",
              binary ? new int[] {e[1], 1, 2, e[0], e[2], 5} : new int[] {e[0], e[1], 2, e[2], 5})
          .row("i", Arrays.copyOfRange(e, 3, e.length));
    }
    return out.finish();
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void everyFormatGivesTheSameMeshInJavaAndInADeck(boolean modern, boolean binary)
      throws IOException {
    GmshMesh mesh =
        GmshMesh.read(Files.write(folder.resolve("square.msh"), square(modern, binary)));

    assertThat(mesh.groups()).containsExactlyInAnyOrder("right edge", "plate", "again");
    assertThat(mesh.cells()).hasSize(3);
    assertThat(mesh.cells("again"))
        .isEqualTo(mesh.cells("plate"))
        .extracting(GmshMesh.MeshCell::nodes)
        .containsExactly(List.of(1, 2, 3), List.of(1, 3, 4));
    assertThat(mesh.nodes("right edge")).containsExactly(2, 3);
    String deck =
        "*INCLUDE, INPUT=square.msh, TYPE=CPE3\n"
            + "*MATERIAL, NAME=M\n"
            + "*ELASTIC\n"
            + "10., 0.2\n"
            + "*SOLID SECTION, ELSET=plate, MATERIAL=M\n"
            + "*BOUNDARY\n"
            + "1, 1, 2\n"
            + "4, 1\n";
    assertThat(new Runs(folder, deck + Runs.step("*DSLOAD\n\"right edge\", P, 1.")).node(3, "U1"))
        .isCloseTo(-0.096, within(1e-12));
  }

  @Test
  void aHeaderThatOverstatesIsRefused() throws IOException {
    String text =
        new String(square(true, false), StandardCharsets.UTF_8)
            .replace("1 4 1 4", "1 2000000000 1 4");
    Path file = Files.writeString(folder.resolve("square.msh"), text);

    assertThatThrownBy(() -> GmshMesh.read(file))
        .hasMessageContainingAll("square.msh:17", "claims 2000000000 nodes");
  }

  @Test
  void aPrismIsABrickWithRepeatedNodes() throws IOException {
    Files.writeString(
        folder.resolve("prism.msh"),
"""
$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
6
1 0 0 0
2 1 0 0
3 0 1 0
4 0 0 2
5 1 0 2
6 0 1 2
$EndNodes
$Elements
1
1 6 2 1 1 1 2 3 4 5 6
$EndElements
""");
    String deck =
        "*INCLUDE, INPUT=prism.msh\n"
            + "*MATERIAL, NAME=M\n"
            + "*ELASTIC\n"
            + "10.\n"
            + "*SOLID SECTION, ELSET=PhysicalVolume1, MATERIAL=M\n"
            + "*BOUNDARY\n"
            + "1, 1, 3\n"
            + "2, 1, 3\n"
            + "3, 1, 3\n";

    assertThat(new Runs(folder, deck + Runs.step("*DLOAD\n1, P2, 1.")).node(6, "U3"))
        .isCloseTo(-0.2, within(1e-12));
  }

  @Test
  void aPyramidIsABrickWithOneNodeOnTop() throws IOException {
    Files.writeString(
        folder.resolve("pyramid.msh"),
"""
$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
5
1 0 0 0
2 1 0 0
3 1 1 0
4 0 1 0
5 0.5 0.5 2
$EndNodes
$Elements
1
1 7 2 1 1 1 2 3 4 5
$EndElements
""");
    String deck =
        "*INCLUDE, INPUT=pyramid.msh\n"
            + "*MATERIAL, NAME=M\n"
            + "*ELASTIC\n"
            + "10.\n"
            + "*SOLID SECTION, ELSET=PhysicalVolume1, MATERIAL=M\n"
            + "*BOUNDARY\n"
            + "1, 1, 3\n"
            + "2, 1, 3\n"
            + "3, 1, 3\n"
            + "4, 1, 3\n";

    // The strain is even, so the stiffness is E V / h².
    assertThat(new Runs(folder, deck + Runs.step("*CLOAD\n5, 3, 1.")).node(5, "U3"))
        .isCloseTo(4 / (10 * 2.0 / 3), within(1e-12));
  }
}
