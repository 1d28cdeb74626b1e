package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.PathRow;
import org.equipath.io.Deck;

/** Two thin shells that lose their stability again and again, and must still reach their load. */
final class Arrival implements Measurements.Measurement {
  @Override
  public void run(Path scratch, PrintStream out) throws IOException {
    out.printf(
        "%-8s %11s %14s %7s %8s  %s%n",
        "", "load factor", "unstable modes", "points", "seconds", "jumps at");
    report("plate", plate(), scratch, out);
    report("cushion", cushion(), scratch, out);
  }

  private static void report(String name, String deck, Path scratch, PrintStream out)
      throws IOException {
    Path file = Files.writeString(scratch.resolve(name + ".inp"), deck);
    AnalysisResult result = Deck.read(file).analysis().run(AnalysisOptions.defaults());
    PathRow last = result.path().get(result.path().size() - 1);
    List<Float> jumps = result.jumps().stream().map(jump -> (float) jump.loadFactor()).toList();
    out.printf(
        Locale.ROOT,
        "%-8s %11.4f %14d %7d %8.1f  %s%n",
        name,
        last.loadFactor(),
        last.unstableModes(),
        result.path().size(),
        result.seconds(),
        jumps);
    if (Math.abs(last.loadFactor() - 1) > 1e-9 || last.unstableModes() > 0) {
      throw new IllegalStateException("the " + name + " did not arrive on a stable state");
    }
  }

  /** A plate of 2 : 1 with straight edges, under 30 times its buckling load. */
  private static String plate() {
    DoubleBinaryOperator bow =
        (x, y) ->
            Math.sin(Math.PI * y)
                * (0.01 * Math.sin(2 * Math.PI * x)
                    + 0.001 * (Math.sin(Math.PI * x) + Math.sin(3 * Math.PI * x)));
    return grid(24, 200, 100, bow)
        + """
        *MATERIAL, NAME=STEEL
        *ELASTIC
        200000, 0.3
        *SHELL SECTION, ELSET=ALL, MATERIAL=STEEL
        1
        *NSET, NSET=END, GENERATE
        50, 325, 25
        *NSET, NSET=SIDE, GENERATE
        302, 325
        *EQUATION
        2
        END, 1, 1, 25, 1, -1
        2
        SIDE, 2, 1, 301, 2, -1
        *BOUNDARY
        RIM, 3
        X0, 1
        X0, 3
        Y0, 2, 3
        *STEP, NLGEOM
        *STATIC, STABILIZE
        *CLOAD
        25, 1, -216914.38
        *END STEP
        """;
  }

  /** A quarter of one face of a square cushion. Its rim wrinkles as it fills. */
  private static String cushion() {
    return grid(12, 120, 120, (x, y) -> 0)
        + """
        *MATERIAL, NAME=FOIL
        *ELASTIC
        250, 0.3
        *SHELL SECTION, ELSET=ALL, MATERIAL=FOIL
        0.6
        *BOUNDARY
        X0, 1
        X0, 5
        Y0, 2
        Y0, 4
        RIM, 3, 5
        *STEP, NLGEOM
        *STATIC
        *DLOAD
        ALL, P, 0.012
        *END STEP
        """;
  }

  /** Returns a mesh of 12 rows of shells, whose height is given over the unit square. */
  private static String grid(
      int columns, double length, double width, DoubleBinaryOperator height) {
    int row = columns + 1;
    int last = 13 * row;
    StringBuilder text = new StringBuilder("*NODE\n");
    for (int i = 0; i < last; i++) {
      double x = (double) (i % row) / columns;
      double y = Math.floorDiv(i, row) / 12.0;
      text.append(
          (i + 1)
              + ", "
              + length * x
              + ", "
              + width * y
              + ", "
              + height.applyAsDouble(x, y)
              + "\n");
    }
    return text
        + """
        *ELEMENT, TYPE=S4, ELSET=ALL
        1, 1, 2, %d, %d
        *ELGEN, ELSET=ALL
        1, %d, 1, 1, 12, %d, %d
        *NSET, NSET=X0, GENERATE
        1, %d, %d
        *NSET, NSET=Y0, GENERATE
        1, %d
        *NSET, NSET=RIM, GENERATE
        %d, %d, %d
        %d, %d
        """
            .formatted(
                row + 2,
                row + 1,
                columns,
                row,
                columns,
                last - columns,
                row,
                row,
                row,
                last,
                row,
                last - columns,
                last);
  }
}
