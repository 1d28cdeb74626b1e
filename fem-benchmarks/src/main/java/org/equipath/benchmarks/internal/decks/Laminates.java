package org.equipath.benchmarks.internal.decks;

import static org.equipath.benchmarks.internal.decks.DeckCase.near;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;

/** Laminated shells that snap, buckle and curl. */
final class Laminates {
  private static final String GROUP = "laminates";

  private Laminates() {}

  static List<DeckCase> all() {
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

  private static DeckCase roof(String type, Shape shape, int count) {
    List<Dof> centre = List.of(new Dof(1, Field.U3));
    return new DeckCase(
        GROUP,
        "laminated-roof-" + type.toLowerCase(Locale.ROOT),
        roof(type, shape, count, 12.7, 90),
        centre,
        (tracer, model) -> tracer.untilLoad(1.0356),
        traced ->
            List.of(
                Trial.distances(
                        Curves.read("published/sze-laminated-roof.csv").scaled(1, -1),
                        Curves.of(traced.model(), centre, traced.path()),
                        1.0356,
                        0.02,
                        "the centre")
                    .get(0),
                near(
                    "limit load, [90/0/90]",
                    3000 * traced.firstCriticalLoad(),
                    1791,
                    Origin.PUBLISHED,
                    0.02),
                near(
                    "limit load, [0/90/0]",
                    3000 * DeckCase.firstCriticalLoad(roof(type, shape, count, 12.7, 0)),
                    1081,
                    Origin.INDEPENDENT,
                    0.02),
                near(
                    "limit load, thin [0/90/0]",
                    3000 * DeckCase.firstCriticalLoad(roof(type, shape, count, 6.35, 0)),
                    243,
                    Origin.INDEPENDENT,
                    0.02)));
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

  private static DeckCase plate() {
    double[][] rows = {
      {3, 5.7538, 5.3991, 5.304},
      {10, 11.4918, 9.9653, 9.762},
      {20, 19.7124, 15.3513, 15.019},
      {30, 27.9357, 19.7566, 19.304},
      {40, 36.1597, 23.4529, 22.881}
    };
    return new DeckCase(
        GROUP,
        "cross-ply-plate",
        plate(40, 0.002, false),
        List.of(new Dof(2, Field.U1)),
        DeckCase::untilCritical,
        traced ->
            Arrays.stream(rows)
                .flatMap(
                    row ->
                        Stream.of(
                            near(
                                "thin, E1/E2 = " + row[0],
                                row[0] == 40
                                    ? traced.firstCriticalLoad()
                                    : plate(row[0], 0.002, false).bucklingFactor(),
                                row[1],
                                Origin.CLOSED_FORM,
                                0.005),
                            near(
                                "a/h = 10, shear factor 5/6",
                                plate(row[0], 0.2, true).bucklingFactor(),
                                row[2],
                                Origin.CLOSED_FORM,
                                0.005),
                            near(
                                "a/h = 10, against Noor in 3D",
                                plate(row[0], 0.2, false).bucklingFactor(),
                                row[3],
                                Origin.PUBLISHED,
                                0.03)))
                .toList());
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

  private static DeckCase bistable() {
    DeckText deck = bistable(200, ", NLGEOM");
    int edge = deck.node(100, 0);
    return new DeckCase(
        GROUP,
        "bistable-plate",
        deck,
        List.of(new Dof(edge, Field.U3), new Dof(deck.node(0, 100), Field.U3)),
        (tracer, model) -> tracer.withBranch(1).untilLoad(1),
        traced ->
            List.of(
                near(
                    "saddle in linear theory",
                    Math.abs(
                            bistable(200, "")
                                .read()
                                .analysis()
                                .run()
                                .solution()
                                .value(edge, Field.UR2))
                        / 100,
                    2.9186e-3,
                    Origin.CLOSED_FORM,
                    1e-3),
                near(
                    "side at which it bifurcates",
                    200 * Math.sqrt(traced.firstCriticalLoad()),
                    86.96,
                    Origin.INDEPENDENT,
                    0.01),
                near(
                    "cylinder, against a very large plate",
                    Math.max(
                            Math.abs(traced.last().value(edge, Field.UR2)),
                            Math.abs(traced.last().value(deck.node(0, 100), Field.UR1)))
                        / 100,
                    2.8306e-3,
                    Origin.CLOSED_FORM,
                    0.03)));
  }
}
