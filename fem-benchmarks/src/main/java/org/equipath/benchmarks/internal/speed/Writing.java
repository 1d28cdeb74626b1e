package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.benchmarks.internal.decks.DeckText;
import org.equipath.element.Shape;
import org.equipath.io.Deck;
import org.equipath.io.ResultWriter;

/** The share of a run that goes to its result files, on a roof of 200,000 shells. */
public final class Writing implements Measurements.Measurement {
  static final int SIDE = 448;

  @Override
  public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
    for (String geometry : List.of("", ", NLGEOM")) {
      Path deck =
          Files.writeString(scratch.resolve("roof.inp"), roof(SIDE, geometry, "**").toString());
      double with =
          Processes.numbers(
              Writing.class, "", deck.toString(), scratch.resolve("results").toString())[0];
      double without = Processes.numbers(Writing.class, "", deck.toString())[0];
      out.printf(
          Locale.ROOT,
          "*STEP%s: %.1f s with the files and %.1f s without, so they take %.0f %%.%n",
          geometry,
          with,
          without,
          100 * (1 - without / with));
    }
  }

  /** Takes the number of elements along a side, and further lines of the material. */
  static DeckText roof(int side, String geometry, String material) {
    return new DeckText()
        .grid(
            "S4",
            Shape.QUAD4,
            "ROOF",
            new int[] {side, side},
            s ->
                new double[] {
                  50 * s[0], 25 * Math.sin(1.4 * s[1] - 0.7), 25 * Math.cos(1.4 * s[1] - 0.7)
                })
        .set("ENDS", 0, 0)
        .set("ENDS", 0, 50)
        .add(
"""
*MATERIAL, NAME=M
*ELASTIC
4.32e8, 0.
%s
*SHELL SECTION, ELSET=ROOF, MATERIAL=M
0.25
*BOUNDARY
ENDS, 2, 3
1, 1
*STEP%s
*STATIC
*DLOAD
ROOF, BZ, -360.
*END STEP
""",
            material, geometry);
  }

  /** Takes a deck, and a folder if it is to write. Prints the seconds since Java started. */
  public static void main(String[] args) {
    Deck.read(Path.of(args[0]))
        .analysis()
        .run(
            AnalysisOptions.defaults().withThreads(Processes.THREADS),
            args.length > 1 ? ResultWriter.to(Path.of(args[1])) : point -> {});
    Processes.printNumbers(ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
  }
}
