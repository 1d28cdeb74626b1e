package org.equipath.benchmarks.internal.decks;

import java.util.List;
import java.util.function.UnaryOperator;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;

/**
 * Beams and plates that buckle between fixed supports. The load factor is the thermal strain, or a
 * multiple of it.
 */
final class HeatedStructures {
  private static final String GROUP = "heat";
  private static final String HEATED =
      """
      *MATERIAL, NAME=M
      *ELASTIC
      210000., 0.3
      *EXPANSION
      1e-5
      *BOUNDARY
      %s
      *STEP, NLGEOM
      *BUCKLE
      1
      *TEMPERATURE
      ALL, %s
      *END STEP
      """;

  private HeatedStructures() {}

  static List<Trial> all() {
    return List.of(beam("pinned", 1), beam("clamped", 2), rod(), plates());
  }

  private static DeckText beam(double depth, String support, double strain) {
    return new DeckText()
        .line("B22", "BEAM", 20, s -> new double[] {1000 * s})
        .set("ENDS", x -> x[0] == 0 || x[0] == 1000)
        .add("*BEAM SECTION, ELSET=BEAM, MATERIAL=M, SECTION=RECT\n1., %s", depth)
        .add(HEATED, "ENDS, " + support, strain / 1e-5);
  }

  /** Takes the ratio of its length to its buckling length. At load factor 1 it buckles. */
  private static Trial beam(String name, int ratio) {
    double radius = 5 / Math.sqrt(12);
    DeckText deck =
        beam(5, ratio == 1 ? "PINNED" : "ENCASTRE", Math.pow(ratio * Math.PI * radius / 1000, 2));
    Dof middle = new Dof(deck.node(500), Field.U2);
    return DeckCase.of(
        GROUP,
        "heated-beam-" + name,
        deck,
        List.of(middle),
        End.atLoad(5).onBranch(),
        run -> {
          run.exact("linear buckling", deck.bucklingFactor(), 1, 0.002);
          run.exact("bifurcation", run.firstCriticalLoad(), 1, 0.002);
          double deflection = Math.abs(run.last(middle.node(), Field.U2));
          run.exact("deflection at 5 times that", deflection, 4 * ratio * radius, 0.002);
        });
  }

  /** The elastica with end angles of 10°, 20°, 40° and 60°. */
  private static Trial rod() {
    double[] strains = {0.0076616, 0.0312139, 0.134812, 0.349492};
    double[] deflections = {55.804, 113.131, 239.582, 400.264};
    DeckText deck = beam(1, "PINNED", 1);
    List<Dof> middle = List.of(new Dof(deck.node(500), Field.U2));
    return DeckCase.of(
        GROUP,
        "heated-rod",
        deck,
        middle,
        (tracer, model) -> tracer.withBranch(1).withPointsAtLoads(strains).untilLoad(0.35),
        run -> {
          for (int i = 0; i < strains.length; i++) {
            double deflection = Math.abs(run.curves().at(strains[i], 1));
            run.exact("deflection at a strain of " + strains[i], deflection, deflections[i], 0.002);
          }
        });
  }

  /**
   * A quarter of a plate of thickness 1, heated by the strain (h / 1000)². The side, or the radius,
   * is 1000.
   */
  private static DeckText plate(UnaryOperator<double[]> map, String supports) {
    return new DeckText()
        .grid("S8R", Shape.QUAD8, "PLATE", new int[] {8, 8}, map)
        .set("X0", 0, 0)
        .set("Y0", 1, 0)
        .set("X1", 0, 500)
        .set("Y1", 1, 500)
        .set("RIM", x -> Vectors.norm(x) > 1000 - 1e-6)
        .add("*SHELL SECTION, ELSET=PLATE, MATERIAL=M\n1.")
        .add(HEATED, "X0, XSYMM\nY0, YSYMM\n" + supports, 0.1);
  }

  private static Trial plates() {
    UnaryOperator<double[]> square = s -> Vectors.scaled(500, s);
    UnaryOperator<double[]> disc =
        s ->
            new double[] {
              1000 * s[0] * Math.sqrt(1 - s[1] * s[1] / 2),
              1000 * s[1] * Math.sqrt(1 - s[0] * s[0] / 2)
            };
    Dof centre = new Dof(1, Field.U3);
    return DeckCase.of(
        GROUP,
        "heated-plates",
        plate(square, "X1, 1\nX1, 3, 4\nY1, 2, 3\nY1, 5"),
        List.of(centre),
        DeckCase.through(centre, 0.2).onBranch(),
        run -> {
          run.exact("simply supported square", run.firstCriticalLoad(), 1.26533, 0.005);
          double rise = run.loadWhere(centre, 0.2) / run.firstCriticalLoad() - 1;
          run.exact("its rise over (w/h)²", rise / 0.04, 1.316, 0.01);
          DeckText clamped = plate(square, "X1, ENCASTRE\nY1, ENCASTRE");
          run.exact("clamped square", clamped.bucklingFactor(), 3.3554, 0.005);
          run.exact(
              "clamped circle", plate(disc, "RIM, ENCASTRE").bucklingFactor(), 0.94115, 0.005);
        });
  }
}
