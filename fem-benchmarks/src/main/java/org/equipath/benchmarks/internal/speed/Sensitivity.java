package org.equipath.benchmarks.internal.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.internal.results.FoldLine;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.benchmarks.internal.decks.DeckText;
import org.equipath.element.Shape;
import org.equipath.io.Deck;
import org.equipath.io.DeckOptions;
import org.equipath.io.Dialect;

/**
 * A line through ten amplitudes of an imperfection, against ten paths, on an eighth of a cylinder.
 */
final class Sensitivity implements Measurements.Measurement {
  private static final double[] DENTS = {0.04, 0.05, 0.06, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2};

  @Override
  public void run(Path scratch, PrintStream out) throws IOException {
    Path deck = Files.writeString(scratch.resolve("cylinder.inp"), cylinder().toString());
    AnalysisOptions options =
        AnalysisOptions.defaults().withThreads(Processes.THREADS).untilCriticalPoint(1);
    Summary line = cylinder().run(options.withVaried("dent", DENTS));
    List<FoldLine.Point> points = line.foldLine().orElseThrow().points();
    int factorizations = 0;
    double seconds = 0;
    double worst = 0;
    for (double dent : DENTS) {
      AnalysisResult path =
          Deck.read(
                  deck,
                  DeckOptions.defaults()
                      .withDialect(Dialect.ABAQUS)
                      .withParameter("dent", Double.toString(dent)))
              .analysis()
              .run(options);
      factorizations += path.effort().factorizations();
      seconds += path.seconds();
      FoldLine.Point onLine =
          points.stream().filter(at -> at.value() == dent).findFirst().orElseThrow();
      double ratio = onLine.loadFactor() / path.criticalPoints().get(0).loadFactor();
      worst = Math.max(worst, Math.abs(ratio - 1));
    }
    out.printf(
        Locale.ROOT,
        "%d equations. The line takes %d factorizations and %.0f s, and the paths %d and %.0f s."
            + " The loads agree to %.0e.%n",
        line.solution().model().sparsity().size(),
        line.effort().factorizations(),
        line.seconds(),
        factorizations,
        seconds,
        worst);
  }

  private static DeckText cylinder() {
    DeckText deck =
        new DeckText()
            .grid(
                "S4",
                Shape.QUAD4,
                "WALL",
                new int[] {80, 44},
                s ->
                    new double[] {
                      100 * Math.cos(Math.PI / 2 * s[0]),
                      100 * Math.sin(Math.PI / 2 * s[0]),
                      60 * s[1]
                    })
            .set("SIDE", 0, 0)
            .set("FRONT", 1, 0)
            .set("MIDDLE", 2, 0)
            .set("END", 2, 60);
    return deck.add(
"""
*PARAMETER
dent = 0.1
*MATERIAL, NAME=STEEL
*ELASTIC
210000., 0.3
*SHELL SECTION, ELSET=WALL, MATERIAL=STEEL
1.
*BOUNDARY
MIDDLE, ZSYMM
FRONT, YSYMM
SIDE, XSYMM
END, 1, 2
END, 4, 6
*STEP
*BUCKLE
1
*BOUNDARY
END, 3, 3, -0.363
*END STEP
*IMPERFECTION, STEP=1
1, <dent>
*STEP, NLGEOM
*STATIC, RIKS
, , , , 1.5
*BOUNDARY
END, 3, 3, -0.363
*END STEP
""");
  }
}
