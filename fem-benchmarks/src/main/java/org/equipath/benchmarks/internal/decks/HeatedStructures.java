package org.equipath.benchmarks.internal.decks;

import static org.equipath.benchmarks.internal.decks.DeckCase.near;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.benchmarks.internal.compare.Curves;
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

  static List<DeckCase> all() {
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
  private static DeckCase beam(String name, int ratio) {
    double radius = 5 / Math.sqrt(12);
    DeckText deck =
        beam(5, ratio == 1 ? "PINNED" : "ENCASTRE", Math.pow(ratio * Math.PI * radius / 1000, 2));
    Dof middle = new Dof(deck.node(500), Field.U2);
    return new DeckCase(
        GROUP,
        "heated-beam-" + name,
        deck,
        List.of(middle),
        (tracer, model) -> tracer.withBranch(1).untilLoad(5),
        traced ->
            List.of(
                near("linear buckling", deck.bucklingFactor(), 1, Origin.CLOSED_FORM, 0.002),
                near("bifurcation", traced.firstCriticalLoad(), 1, Origin.CLOSED_FORM, 0.002),
                near(
                    "deflection at 5 times that",
                    Math.abs(traced.last().value(middle.node(), Field.U2)),
                    4 * ratio * radius,
                    Origin.CLOSED_FORM,
                    0.002)));
  }

  /** The elastica with end angles of 10°, 20°, 40° and 60°. */
  private static DeckCase rod() {
    double[] strains = {0.0076616, 0.0312139, 0.134812, 0.349492};
    double[] deflections = {55.804, 113.131, 239.582, 400.264};
    DeckText deck = beam(1, "PINNED", 1);
    List<Dof> middle = List.of(new Dof(deck.node(500), Field.U2));
    return new DeckCase(
        GROUP,
        "heated-rod",
        deck,
        middle,
        (tracer, model) -> tracer.withBranch(1).withPointsAtLoads(strains).untilLoad(0.35),
        traced ->
            IntStream.range(0, strains.length)
                .mapToObj(
                    i ->
                        near(
                            "deflection at a strain of " + strains[i],
                            Math.abs(
                                Curves.of(traced.model(), middle, traced.path()).at(strains[i], 1)),
                            deflections[i],
                            Origin.CLOSED_FORM,
                            0.002))
                .toList());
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

  private static DeckCase plates() {
    UnaryOperator<double[]> square = s -> Vectors.scaled(500, s);
    UnaryOperator<double[]> disc =
        s ->
            new double[] {
              1000 * s[0] * Math.sqrt(1 - s[1] * s[1] / 2),
              1000 * s[1] * Math.sqrt(1 - s[0] * s[0] / 2)
            };
    Dof centre = new Dof(1, Field.U3);
    return new DeckCase(
        GROUP,
        "heated-plates",
        plate(square, "X1, 1\nX1, 3, 4\nY1, 2, 3\nY1, 5"),
        List.of(centre),
        (tracer, model) -> DeckCase.through(centre, 0.2).apply(tracer.withBranch(1), model),
        traced ->
            List.of(
                near(
                    "simply supported square",
                    traced.firstCriticalLoad(),
                    1.26533,
                    Origin.CLOSED_FORM,
                    0.005),
                near(
                    "its rise over (w/h)²",
                    (traced.loadWhere(centre, 0.2) / traced.firstCriticalLoad() - 1) / 0.04,
                    1.316,
                    Origin.CLOSED_FORM,
                    0.01),
                near(
                    "clamped square",
                    plate(square, "X1, ENCASTRE\nY1, ENCASTRE").bucklingFactor(),
                    3.3554,
                    Origin.CLOSED_FORM,
                    0.005),
                near(
                    "clamped circle",
                    plate(disc, "RIM, ENCASTRE").bucklingFactor(),
                    0.94115,
                    Origin.CLOSED_FORM,
                    0.005)));
  }
}
