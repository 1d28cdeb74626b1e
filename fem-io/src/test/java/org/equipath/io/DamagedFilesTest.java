package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However a file is damaged, the result is a model or a clear error. */
class DamagedFilesTest {
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "2",
          "7",
          "2147483647",
          "-2147483648",
          "1e308",
          "1e-320",
          "0.5",
          ",",
          "\n",
          "*",
          "=",
          "\"",
          ".",
          "All",
          "P",
          "\0",
          "*END STEP\n",
          "*NSET,NSET=A\n");

  private static final String RICH =
      """
      *NODE, NSET=A
      1, 0., 0.
      3, 2., 0.
      *NODE, NSET=B
      21, 0., 2.
      23, 2., 2.
      *NGEN, NSET=A
      1, 3, 1
      *NGEN, NSET=B, LINE=C
      21, 23, 1, 2
      *NFILL, NSET=ALL, BIAS=1.2
      A, B, 2, 10
      *ELEMENT, TYPE=CPS4
      1, 1, 2, 12, 11
      *ELGEN, ELSET=E
      1, 2, 1, 1, 2, 10, 2
      *ELEMENT, TYPE=SPRING1, ELSET=S
      9, 23
      *SPRING, ELSET=S, NONLINEAR
      1
      -1., -1.
      1., 2.
      *ELSET, ELSET=TOP, GENERATE
      3, 4, 1
      *SURFACE, NAME=F
      TOP, S3
      *TRANSFORM, NSET=B, TYPE=C
      1., 0., 0., 1., 0., 1.
      *MATERIAL, NAME=M
      *HYPERELASTIC, MOONEY-RIVLIN
      1., 0.5, 0.1
      *DENSITY
      2.
      *SOLID SECTION, ELSET=E, MATERIAL=M
      0.5
      *BOUNDARY
      A, 1, 2, 0.
      *STEP, INC=5
      *BUCKLE
      2
      *DSLOAD
      F, P, 1.
      *DLOAD
      E, GRAV, 1., 0., -1., 0.
      *END STEP
      *IMPERFECTION, STEP=1
      1, 0.01
      *STEP, NLGEOM=YES
      *STATIC, RIKS
      0.1, 1., 1e-5, 0.5, 2., 12, 1, 0.3
      *CLOAD, OP=NEW
      B, 2, 1.
      *MONITOR, NODE=22, DOF=2
      *END STEP
      """;

  private static byte[] damaged(byte[] original, long seed) {
    Random random = new Random(seed);
    String text = new String(original, StandardCharsets.ISO_8859_1);
    for (int left = 1 + random.nextInt(2); left > 0 && !text.isEmpty(); left--) {
      List<MatchResult> parts =
          Pattern.compile(random.nextInt(4) == 0 ? "[^\n]*\n" : "[\\w.-]+|(?s).")
              .matcher(text)
              .results()
              .toList();
      MatchResult part = parts.isEmpty() ? null : parts.get(random.nextInt(parts.size()));
      String other =
          random.nextBoolean() || part == null
              ? WORDS.get(random.nextInt(WORDS.size()))
              : parts.get(random.nextInt(parts.size())).group();
      text =
          part == null || random.nextInt(12) == 0
              ? text.substring(0, random.nextInt(text.length()))
              : text.substring(0, part.start()) + other + text.substring(part.end());
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static void assertModelOrClearError(byte[] original, long seed, Consumer<Path> reader)
      throws IOException {
    Path file = Files.createTempFile("damaged", ".inp");
    try {
      reader.accept(Files.write(file, original));
      Files.write(file, damaged(original, seed));
      Throwable fault = catchThrowable(() -> reader.accept(file));
      if (fault != null) {
        assertThat(fault)
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith(file.toString());
      }
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 1500, seed = "1")
  void decks(@ForAll long seed, @ForAll boolean withParts) throws IOException {
    assertModelOrClearError(
        (withParts ? DeckSyntaxTest.ASSEMBLY : RICH).getBytes(StandardCharsets.UTF_8),
        seed,
        file -> Deck.read(file).model());
  }

  @Property(tries = 1500, seed = "2")
  void meshes(@ForAll long seed, @ForAll boolean modern, @ForAll boolean binary)
      throws IOException {
    assertModelOrClearError(
        GmshTest.square(modern, binary), seed, file -> GmshMesh.read(file).builder());
  }

  @Property(tries = 500, seed = "3")
  void scriptFiles(@ForAll long seed) throws IOException {
    assertModelOrClearError(
        ScriptFileTest.CANTILEVER.getBytes(StandardCharsets.UTF_8),
        seed,
        file -> {
          Deck.readScript(file).model();
        });
  }
}
