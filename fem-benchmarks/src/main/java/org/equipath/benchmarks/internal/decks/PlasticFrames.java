package org.equipath.benchmarks.internal.decks;

import static org.equipath.benchmarks.internal.decks.DeckCase.near;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.element.Field;
import org.equipath.model.Dof;

/** Steel frames and columns that collapse. Units are N and mm. */
public final class PlasticFrames {
  private static final String GROUP = "collapse";

  /** The height, the width, the web, the flange and the root radius. */
  private static final double[] HEB_300 = {300, 300, 11, 19, 27};

  private static final double[] HEA_340 = {330, 300, 9.5, 16.5, 27};
  private static final double[] IPE_300 = {300, 150, 7.1, 10.7, 15};

  private PlasticFrames() {}

  static List<DeckCase> all() {
    return List.of(
        portal(),
        lee(),
        columns("ipe300", IPE_300, 5381, 8.356e7, 0.924, 0.683, 0.384, 0.229),
        columns("heb300", HEB_300, 14908, 2.517e8, 0.906, 0.640, 0.371, 0.224));
  }

  private static void rolled(DeckText deck, String set, double[] s, boolean isStressed) {
    deck.add(
        "*BEAM SECTION, ELSET=%s, MATERIAL=STEEL, SECTION=I\n%s, %s, %s, %s, %s, %s, %s, %s"
            + (isStressed ? "\n*RESIDUAL STRESS" : ""),
        set,
        s[0] / 2,
        s[0],
        s[1],
        s[1],
        s[3],
        s[3],
        s[2],
        s[4]);
  }

  /** Vogel, Stahlbau 54 (1985). */
  public static DeckText portal(boolean isStressed) {
    double lean = 5000 / 400.0;
    double yield = 235 / 205000.0;
    DeckText deck =
        new DeckText()
            .line("B22", "COLUMNS", 16, s -> new double[] {lean * s, 5000 * s})
            .line("B22", "COLUMNS", 16, s -> new double[] {4000 + lean * s, 5000 * s})
            .line("B22", "BEAM", 12, s -> new double[] {lean + 4000 * s, 5000})
            .set("FEET", 1, 0);
    for (String set : List.of("COLUMNS", "BEAM")) {
      rolled(deck, set, set.equals("BEAM") ? HEA_340 : HEB_300, isStressed);
      // The reference has no shear deformation.
      deck.add("*TRANSVERSE SHEAR STIFFNESS\n1e12");
    }
    return deck.add(
        """
        *MATERIAL, NAME=STEEL
        *ELASTIC
        205000., 0.3
        *PLASTIC
        235., 0.
        235., %s
        %s, 1.
        *BOUNDARY
        FEET, ENCASTRE
        *STEP, NLGEOM
        *STATIC, RIKS
        *CLOAD
        %s, 1, 35e3
        %3$s, 2, -2800e3
        %s, 2, -2800e3
        *END STEP
        """,
        9 * yield,
        235 + 205000 * 0.02 / 0.98 * (1 - 9 * yield),
        deck.node(lean, 5000),
        deck.node(4000 + lean, 5000));
  }

  private static DeckCase portal() {
    DeckText deck = portal(true);
    Dof sway = new Dof(deck.node(12.5, 5000), Field.U1);
    return new DeckCase(
        GROUP,
        "vogel-portal",
        deck,
        List.of(sway),
        DeckCase.through(sway, 40),
        traced ->
            List.of(
                near(
                    "limit load, Vogel", traced.firstCriticalLoad(), 1.022, Origin.PUBLISHED, 0.01),
                near(
                    "limit load, fibre beams",
                    traced.firstCriticalLoad(),
                    1.024,
                    Origin.INDEPENDENT,
                    0.01),
                near(
                    "without residual stress",
                    DeckCase.firstCriticalLoad(portal(false)),
                    1.043,
                    Origin.INDEPENDENT,
                    0.01)));
  }

  /** Test SSNL134 of Code_Aster, which allows 5 %. */
  public static DeckText leeFrame() {
    DeckText deck =
        new DeckText()
            .line("B22", "FRAME", 20, s -> new double[] {0, 120 * s})
            .line("B22", "FRAME", 20, s -> new double[] {120 * s, 120});
    return deck.add(
        """
        *BEAM SECTION, ELSET=FRAME, MATERIAL=M, SECTION=RECT
        3., 2.
        *MATERIAL, NAME=M
        *ELASTIC
        720., 0.3
        *PLASTIC
        10.44, 0.
        90.44, 1.
        *BOUNDARY
        %s, PINNED
        %s, PINNED
        *STEP, NLGEOM
        *STATIC, RIKS
        *CLOAD
        %s, 2, -1.
        *END STEP
        """,
        deck.node(0, 0), deck.node(120, 120), deck.node(24, 120));
  }

  private static DeckCase lee() {
    DeckText deck = leeFrame();
    Dof along = new Dof(deck.node(24, 120), Field.U1);
    double[] motions = {1.773, 3.698, 6.496, 13.176, 18.587, 23.089, 28.651, 38.516, 45.851};
    double[] loads = {0.968, 1.242, 1.415, 1.507, 1.461, 1.401, 1.315, 1.106, 0.928};
    return new DeckCase(
        GROUP,
        "plastic-lee-frame",
        deck,
        List.of(along, new Dof(along.node(), Field.U2)),
        DeckCase.through(along, motions),
        traced ->
            Stream.concat(
                    Stream.of(
                        near(
                            "limit load",
                            traced.firstCriticalLoad(),
                            1.476,
                            Origin.INDEPENDENT,
                            0.01)),
                    IntStream.range(0, loads.length)
                        .mapToObj(
                            i ->
                                near(
                                    "load at u = " + motions[i],
                                    traced.loadWhere(along, motions[i]),
                                    loads[i],
                                    Origin.PUBLISHED,
                                    0.05)))
                .toList());
  }

  /** Half a pinned column with a bow of L/1000, under its squash load. */
  public static DeckText column(double[] sizes, double area, double inertia, double slenderness) {
    double length = slenderness * Math.PI * Math.sqrt(210000 * inertia / (area * 235));
    DeckText deck =
        new DeckText()
            .line(
                "B22",
                "COLUMN",
                8,
                s -> new double[] {length * s / 2, length / 1000 * Math.sin(Math.PI * s / 2)})
            .set("MIDDLE", 0, length / 2);
    rolled(deck, "COLUMN", sizes, true);
    return deck.add(
        """
        *TRANSVERSE SHEAR STIFFNESS
        1e12
        *MATERIAL, NAME=STEEL
        *ELASTIC
        210000., 0.3
        *PLASTIC
        235., 0.
        *BOUNDARY
        1, 2
        MIDDLE, XSYMM
        *STEP, NLGEOM
        *STATIC, RIKS
        *CLOAD
        1, 1, %s
        *END STEP
        """,
        235 * area);
  }

  /**
   * Takes the collapse loads over the squash load, at a relative slenderness of 0.5, 1, 1.5 and 2.
   */
  private static DeckCase columns(
      String name, double[] sizes, double area, double inertia, double... loads) {
    return new DeckCase(
        GROUP,
        "column-curve-" + name,
        column(sizes, area, inertia, 0.5),
        List.of(new Dof(17, Field.U2)),
        DeckCase::untilCritical,
        traced ->
            IntStream.range(0, loads.length)
                .mapToObj(
                    i ->
                        near(
                            "collapse at slenderness " + (i + 1) / 2.0,
                            i == 0
                                ? traced.firstCriticalLoad()
                                : DeckCase.firstCriticalLoad(
                                    column(sizes, area, inertia, (i + 1) / 2.0)),
                            loads[i],
                            Origin.INDEPENDENT,
                            0.01))
                .toList());
  }
}
