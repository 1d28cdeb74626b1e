package org.equipath.benchmarks.internal.decks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.model.Solution;
import org.equipath.problem.internal.Vectors;

/** Solids that yield through, at small and at large strain. */
public final class PlasticSolids {
  private static final String GROUP = "collapse";

  private PlasticSolids() {}

  static List<Trial> all() {
    return List.of(
        sphere("CAX8R", Shape.QUAD8, 12), sphere("CAX4", Shape.QUAD4, 24), cylinder(), necking());
  }

  /** Adds a pressure on face 4 of the first element in each row. */
  private static DeckText pressed(DeckText deck, int perRow, int rows, String geometry) {
    return deck.add(
"""
*ELSET, ELSET=INNER, GENERATE
1, %s, %s
*STEP%s
*STATIC, RIKS
*DLOAD
INNER, P4, 1.
*END STEP
""",
        1 + perRow * (rows - 1), perRow, geometry);
  }

  /** Hill's thick sphere. The plastic zone ends at 125, 150 and 175. */
  private static Trial sphere(String type, Shape shape, int count) {
    DeckText deck =
        new DeckText()
            .grid(
                type,
                shape,
                "WALL",
                new int[] {count, count},
                s ->
                    Vectors.scaled(
                        100 + 100 * s[0],
                        new double[] {
                          Math.sin(Math.PI * (1 - s[1]) / 2), Math.sin(Math.PI * s[1] / 2)
                        }))
            .set("AXIS", 0, 0)
            .set("EQUATOR", 1, 0)
            .add(
                """
                *SOLID SECTION, ELSET=WALL, MATERIAL=M
                *MATERIAL, NAME=M
                *ELASTIC
                210000., 0.3
                *PLASTIC
                240., 0.
                *BOUNDARY
                AXIS, 1
                EQUATOR, 2
                """);
    Dof outer = new Dof(deck.node(200, 0), Field.U1);
    double[] fronts = {125, 150, 175};
    double[] motions =
        Arrays.stream(fronts).map(c -> 240 * 0.7 * c * c * c / (210000.0 * 200 * 200)).toArray();
    return DeckCase.of(
        GROUP,
        "thick-sphere-" + type.toLowerCase(Locale.ROOT),
        pressed(deck, count, count, ""),
        List.of(outer),
        DeckCase.through(outer, Vectors.append(motions, 0.5)),
        run -> {
          for (int i = 0; i < fronts.length; i++) {
            double c = fronts[i];
            double pressure = 480 * Math.log(c / 100) + 160 * (1 - Math.pow(c / 200, 3));
            double load = run.loadWhere(outer, motions[i]);
            run.exact("pressure, plastic out to " + c, load, pressure, 0.005);
          }
          run.exact("collapse pressure", run.firstCriticalLoad(), 480 * Math.log(2), 0.005);
        });
  }

  /** A rigid-plastic tube, whose bore grows from 10 to 85. */
  private static Trial cylinder() {
    DeckText deck =
        new DeckText()
            .grid(
                "CAX8R",
                Shape.QUAD8,
                "WALL",
                new int[] {10, 1},
                s -> new double[] {10 + 10 * s[0], s[1]})
            .add(
                """
                *SOLID SECTION, ELSET=WALL, MATERIAL=M
                *MATERIAL, NAME=M
                *ELASTIC
                %s, %s
                *PLASTIC
                0.5, 0.
                *BOUNDARY
                ALL, 2
                """,
                9 * 40000 * 3800.0 / (3 * 40000 + 3800),
                (3 * 40000 - 2 * 3800.0) / (6 * 40000 + 2 * 3800));
    Dof bore = new Dof(deck.node(10, 0), Field.U1);
    return DeckCase.of(
        GROUP,
        "expanding-cylinder",
        pressed(deck, 10, 1, ", NLGEOM"),
        List.of(bore),
        DeckCase.through(bore, 10, 75),
        run -> {
          for (double radius : new double[] {20, 85}) {
            double pressure = 0.5 / Math.sqrt(3) * Math.log(1 + 300 / (radius * radius));
            double load = run.loadWhere(bore, radius - 10);
            run.exact("pressure at a bore of " + radius, load, pressure, 0.005);
          }
        });
  }

  /** Simo (1988). The load factor is the motion of each end. */
  public static DeckText neckingBar() {
    DeckText deck =
        new DeckText()
            .grid(
                "CAX8R",
                Shape.QUAD8,
                "BAR",
                new int[] {6, 24},
                s -> {
                  double height = s[1] * (0.35 + 0.65 * s[1]);
                  return new double[] {6.413 * s[0] * (0.982 + 0.018 * height), 26.667 * height};
                })
            .set("AXIS", 0, 0)
            .set("MIDDLE", 1, 0)
            .set("END", 1, 26.667)
            .add(
"""
*SOLID SECTION, ELSET=BAR, MATERIAL=M
*MATERIAL, NAME=M
*ELASTIC
206900., 0.29
*PLASTIC
""");
    IntStream.rangeClosed(0, 200)
        .mapToDouble(k -> k == 200 ? 5 : k * k * 2e-5)
        .forEach(p -> deck.add("%s, %s", 450 + 265 * (1 - Math.exp(-16.93 * p)) + 129.24 * p, p));
    return deck.add(
"""
*BOUNDARY
AXIS, 1
MIDDLE, 2
*STEP, NLGEOM
*STATIC, RIKS
*BOUNDARY
END, 2, 2, 1.
*END STEP
""");
  }

  /** The references are from CalculiX, on a mesh of as many elements. */
  private static Trial necking() {
    DeckText deck = neckingBar();
    Dof end = new Dof(deck.node(0, 26.667), Field.U2);
    Dof neck = new Dof(deck.node(6.413 * 0.982, 0), Field.U1);
    // The motion of each end, the force in kN, and the loss of radius at the neck.
    double[][] rows = {
      {1, 69.86, 0.124},
      {2, 75.83, 0.253},
      {2.75, 77.38, 0.389},
      {4, 71.06, 1.049},
      {5, 59.16, 1.846}
    };
    return DeckCase.of(
        GROUP,
        "necking-bar",
        deck,
        List.of(neck),
        (tracer, model) -> tracer.withPointsAtLoads(1, 2, 2.75, 4).untilLoad(5),
        run -> {
          for (double[] row : rows) {
            Optional<Solution> at = run.where(end, row[0]);
            double force = at.map(PlasticSolids::pull).orElse(Double.NaN);
            run.independent("force in kN at " + row[0], force, row[1], 0.01);
            double loss = at.map(found -> -found.value(neck.node(), Field.U1)).orElse(Double.NaN);
            run.independent("loss of radius at " + row[0], loss, row[2], 0.03);
          }
        });
  }

  private static double pull(Solution at) {
    return Arrays.stream(at.model().nodes())
            .filter(node -> at.model().coordinates(node)[1] > 0)
            .mapToDouble(node -> at.reaction(node, Field.U2))
            .sum()
        / 1000;
  }
}
