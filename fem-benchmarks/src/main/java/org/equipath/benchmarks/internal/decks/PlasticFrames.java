package org.equipath.benchmarks.internal.decks;

import java.util.List;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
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

  static List<Trial> all() {
    return List.of(
        portal(),
        lee(),
        columns("ipe300", IPE_300, 5381, 8.356e7, 0.924, 0.683, 0.384, 0.229),
        columns("heb300", HEB_300, 14908, 2.517e8, 0.906, 0.640, 0.371, 0.224));
  }

  private static void rolled(DeckText deck, String set, double[] s, boolean isStressed) {
    deck.add("*BEAM SECTION, ELSET=%s, MATERIAL=STEEL, SECTION=I", set);
    deck.add("%s, %s, %s, %3$s, %s, %4$s, %s, %s", s[0] / 2, s[0], s[1], s[3], s[2], s[4]);
    if (isStressed) {
      deck.add("*RESIDUAL STRESS");
    }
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

  private static Trial portal() {
    DeckText deck = portal(true);
    Dof sway = new Dof(deck.node(12.5, 5000), Field.U1);
    return DeckCase.of(
        GROUP,
        "vogel-portal",
        deck,
        List.of(sway),
        DeckCase.through(sway, 40),
        run -> {
          run.published("limit load, Vogel", run.firstCriticalLoad(), 1.022, 0.01);
          run.independent("limit load, fibre beams", run.firstCriticalLoad(), 1.024, 0.01);
          run.independent(
              "without residual stress", portal(false).firstCriticalLoad(), 1.043, 0.01);
        });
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

  private static Trial lee() {
    DeckText deck = leeFrame();
    Dof along = new Dof(deck.node(24, 120), Field.U1);
    double[] motions = {1.773, 3.698, 6.496, 13.176, 18.587, 23.089, 28.651, 38.516, 45.851};
    double[] loads = {0.968, 1.242, 1.415, 1.507, 1.461, 1.401, 1.315, 1.106, 0.928};
    return DeckCase.of(
        GROUP,
        "plastic-lee-frame",
        deck,
        List.of(along, new Dof(along.node(), Field.U2)),
        DeckCase.through(along, motions),
        run -> {
          run.independent("limit load", run.firstCriticalLoad(), 1.476, 0.01);
          for (int i = 0; i < loads.length; i++) {
            double load = run.loadWhere(along, motions[i]);
            run.published("load at u = " + motions[i], load, loads[i], 0.05);
          }
        });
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
  private static Trial columns(
      String name, double[] sizes, double area, double inertia, double... loads) {
    return DeckCase.of(
        GROUP,
        "column-curve-" + name,
        column(sizes, area, inertia, 0.5),
        List.of(new Dof(17, Field.U2)),
        End.atCriticalPoint(1),
        run -> {
          for (int i = 0; i < loads.length; i++) {
            double slenderness = (i + 1) / 2.0;
            double load =
                i == 0
                    ? run.firstCriticalLoad()
                    : column(sizes, area, inertia, slenderness).firstCriticalLoad();
            run.independent("collapse at slenderness " + slenderness, load, loads[i], 0.01);
          }
        });
  }
}
