package org.equipath.benchmarks.internal.decks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;

/** Laminated shells that snap, buckle and curl. */
final class Laminates {
  private static final String GROUP = "laminates";

  private Laminates() {}

  static List<Trial> all() {
    return List.of(roof("S4", Shape.QUAD4, 16), roof("S8R", Shape.QUAD8, 8), plate(), bistable());
  }

  private static DeckText plies(DeckText deck, double thickness, int... angles) {
    deck.add("*SHELL SECTION, ELSET=SHELL, COMPOSITE");
    Arrays.stream(angles)
        .forEach(angle -> deck.add("%s, , PLY, %s", thickness / angles.length, angle));
    return deck;
  }

  /** A quarter of the hinged roof of Sze, Liu and Lo (2004). Its axis, and 0°, is along x. */
  private static DeckText roof(String type, Shape shape, int count, double thickness, int outer) {
    DeckText deck =
        new DeckText()
            .grid(
                type,
                shape,
                "SHELL",
                new int[] {count, count},
                s ->
                    new double[] {
                      254 * s[0], 2540 * Math.sin(0.1 * s[1]), 2540 * Math.cos(0.1 * s[1])
                    })
            .set("X0", 0, 0)
            .set("Y0", 1, 0)
            .set("EDGE", 1, 2540 * Math.sin(0.1));
    return plies(deck, thickness, outer, 90 - outer, outer)
        .add(
            """
            *MATERIAL, NAME=PLY
            *ELASTIC, TYPE=LAMINA
            3300., 1100., 0.25, 660., 660., 660.
            *BOUNDARY
            X0, XSYMM
            Y0, YSYMM
            EDGE, PINNED
            *STEP, NLGEOM
            *STATIC, RIKS
            *CLOAD
            1, 3, -750.
            *END STEP
            """);
  }

  private static Trial roof(String type, Shape shape, int count) {
    List<Dof> centre = List.of(new Dof(1, Field.U3));
    return DeckCase.of(
        GROUP,
        "laminated-roof-" + type.toLowerCase(Locale.ROOT),
        roof(type, shape, count, 12.7, 90),
        centre,
        End.atLoad(1.0356),
        run -> {
          Curves sze = Curves.read("published/sze-laminated-roof.csv").scaled(1, -1);
          run.distances(sze, 1.0356, 0.02, "the centre");
          run.published("limit load, [90/0/90]", 3000 * run.firstCriticalLoad(), 1791, 0.02);
          double thick = roof(type, shape, count, 12.7, 0).firstCriticalLoad();
          run.independent("limit load, [0/90/0]", 3000 * thick, 1081, 0.02);
          double thin = roof(type, shape, count, 6.35, 0).firstCriticalLoad();
          run.independent("limit load, thin [0/90/0]", 3000 * thin, 243, 0.02);
        });
  }

  /** A quarter of a square [0/90/90/0] plate of side 2, whose load factor is N a²/(E₂ h³). */
  private static DeckText plate(double ratio, double thickness, boolean hasPlainShear) {
    DeckText deck =
        new DeckText()
            .grid("S8R", Shape.QUAD8, "SHELL", new int[] {4, 4}, s -> s)
            .set("X0", 0, 0)
            .set("Y0", 1, 0)
            .set("X1", 0, 1)
            .set("Y1", 1, 1);
    plies(deck, thickness, 0, 90, 90, 0);
    if (hasPlainShear) {
      deck.add("*TRANSVERSE SHEAR STIFFNESS\n%s", 5.0 / 6 * 0.55 * thickness);
    }
    return deck.add(
        """
        *MATERIAL, NAME=PLY
        *ELASTIC, TYPE=LAMINA
        %s, 1., 0.25, 0.6, 0.6, 0.5
        *ELSET, ELSET=END, GENERATE
        4, 16, 4
        *BOUNDARY
        X0, XSYMM
        Y0, YSYMM
        X1, 3, 4
        Y1, 3
        Y1, 5
        *STEP
        *BUCKLE
        1
        *DLOAD
        END, EDNOR2, %s
        *END STEP
        """,
        ratio, Math.pow(thickness, 3) / 4);
  }

  private static Trial plate() {
    // E₁/E₂, then the load of a thin plate, that with shear deformation, and that of Noor.
    double[][] rows = {
      {3, 5.7538, 5.3991, 5.304},
      {10, 11.4918, 9.9653, 9.762},
      {20, 19.7124, 15.3513, 15.019},
      {30, 27.9357, 19.7566, 19.304},
      {40, 36.1597, 23.4529, 22.881}
    };
    return DeckCase.of(
        GROUP,
        "cross-ply-plate",
        plate(40, 0.002, false),
        List.of(new Dof(2, Field.U1)),
        End.atCriticalPoint(1),
        run -> {
          for (double[] row : rows) {
            double thin =
                row[0] == 40
                    ? run.firstCriticalLoad()
                    : plate(row[0], 0.002, false).bucklingFactor();
            run.exact("thin, E1/E2 = " + row[0], thin, row[1], 0.005);
            double plainShear = plate(row[0], 0.2, true).bucklingFactor();
            run.exact("a/h = 10, shear factor 5/6", plainShear, row[2], 0.005);
            double thick = plate(row[0], 0.2, false).bucklingFactor();
            run.published("a/h = 10, against Noor in 3D", thick, row[3], 0.03);
          }
        });
  }

  /** A quarter of Hyer's free [0/90] square, which cools by 150 at load factor 1. */
  private static DeckText bistable(double side, String geometry) {
    DeckText deck =
        new DeckText()
            .grid(
                "S8R",
                Shape.QUAD8,
                "SHELL",
                new int[] {8, 8},
                s ->
                    Vectors.scaled(
                        side / 2,
                        new double[] {s[0] * (1.6 - 0.6 * s[0]), s[1] * (1.6 - 0.6 * s[1])}))
            .set("X0", 0, 0)
            .set("Y0", 1, 0);
    return plies(deck, 1, 0, 90)
        .add(
            """
            *MATERIAL, NAME=PLY
            *ELASTIC, TYPE=LAMINA
            181000., 10300., 0.28, 7170., 7170., 7170.
            *EXPANSION, TYPE=ORTHO
            -0.1e-6, 25.6e-6, 25.6e-6
            *BOUNDARY
            X0, XSYMM
            Y0, YSYMM
            1, 3
            *STEP%s
            *STATIC
            *TEMPERATURE
            ALL, -150.
            *END STEP
            """,
            geometry);
  }

  private static Trial bistable() {
    DeckText deck = bistable(200, ", NLGEOM");
    int edge = deck.node(100, 0);
    return DeckCase.of(
        GROUP,
        "bistable-plate",
        deck,
        List.of(new Dof(edge, Field.U3), new Dof(deck.node(0, 100), Field.U3)),
        End.atLoad(1).onBranch(),
        run -> {
          double linear = Math.abs(bistable(200, "").run().solution().value(edge, Field.UR2));
          run.exact("saddle in linear theory", linear / 100, 2.9186e-3, 1e-3);
          double side = 200 * Math.sqrt(run.firstCriticalLoad());
          run.independent("side at which it bifurcates", side, 86.96, 0.01);
          double alongX = Math.abs(run.last(edge, Field.UR2));
          double alongY = Math.abs(run.last(deck.node(0, 100), Field.UR1));
          double curvature = Math.max(alongX, alongY) / 100;
          run.exact("cylinder, against a very large plate", curvature, 2.8306e-3, 0.03);
        });
  }
}
