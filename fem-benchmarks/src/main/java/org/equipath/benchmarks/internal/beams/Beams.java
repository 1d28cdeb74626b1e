package org.equipath.benchmarks.internal.beams;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.BeamSection;
import org.equipath.model.Dof;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.NumberText;

/** The benchmarks of beams in space, each with linear and with quadratic elements. */
public final class Beams {
  private static final String GROUP = "beams";

  private Beams() {}

  public static List<Trial> all() {
    return Stream.of(new BeamLine(Shape.LINE2, 40), new BeamLine(Shape.LINE3, 10))
        .flatMap(
            line -> Stream.of(elastica(line), bend(line), frame(line, true), frame(line, false)))
        .toList();
  }

  /** A slender cantilever of unit length and bending stiffness, under a force across its tip. */
  private static Trial elastica(BeamLine line) {
    Curves table = Curves.read("published/mattiasson-cantilever.csv").scaled(1, -1, 1);
    Element beam = BeamSection.general(1e6, 1, 1, 2).beam(line.shape(), 1, 0, 0, 0, 1);
    DoubleFunction<double[]> axis = s -> new double[] {s, 0, 0};
    return Trial.of(
            GROUP,
            "elastica" + line.suffix(),
            () -> line.cantilever(axis, beam).load(line.tip(), Field.U2, 1).build(),
            List.of(new Dof(line.tip(), Field.U1), new Dof(line.tip(), Field.U2)),
            End.throughLoads(table.loads()),
            run -> run.tabulated(table, 0.001))
        .showing(table, "Mattiasson");
  }

  /** Bathe and Bolourchi's cantilever, an eighth of a circle, loaded out of its plane. */
  private static Trial bend(BeamLine line) {
    // The load, then the displacement of the tip by Abaqus's B32.
    double[][] published = {{300, -7.173, -12.17, 40.47}, {600, -13.73, -23.81, 53.60}};
    Element beam = BeamSection.rectangle(1, 1).beam(line.shape(), 1e7, 0, 0, 0, 1);
    DoubleFunction<double[]> arc =
        s ->
            new double[] {
              100 * (1 - Math.cos(s * Math.PI / 4)), 100 * Math.sin(s * Math.PI / 4), 0
            };
    return Trial.of(
            GROUP,
            "bend-45" + line.suffix(),
            () -> line.cantilever(arc, beam).load(line.tip(), Field.U3, 1).build(),
            Field.STANDARD.stream().limit(3).map(field -> new Dof(line.tip(), field)).toList(),
            (method, model) -> method.withPointsAtLoads(300).untilLoad(600),
            run -> {
              for (double[] row : published) {
                for (int i = 1; i <= 3; i++) {
                  String quantity = "U" + i + " at " + NumberText.brief(row[0]);
                  run.published(quantity, run.curves().at(row[0], i), row[i], 0.005);
                }
              }
            })
        .showing(new Curves(List.of(published)), "NAFEMS 3DNLG-5");
  }

  /**
   * Argyris's frame of two flat legs, which a force in its plane buckles sideways.
   *
   * @param pulls whether the force pulls or pushes along the clamped leg
   */
  private static Trial frame(BeamLine leg, boolean pulls) {
    BeamLine line = new BeamLine(leg.shape(), 2 * leg.elements());
    double published = pulls ? 1.088 : 0.68;
    Element beam =
        BeamSection.general(30 * 0.6, 0.6 * Math.pow(30, 3) / 12, 30 * Math.pow(0.6, 3) / 12, 2.16)
            .beam(line.shape(), 71240, 0.3, 0, 0, 1);
    DoubleFunction<double[]> legs =
        s -> new double[] {240 * Math.min(1, 2 * s), -240 * Math.max(0, 2 * s - 1), 0};
    return Trial.of(
            GROUP,
            "right-angle-frame-" + (pulls ? "pull" : "push") + line.suffix(),
            () -> line.cantilever(legs, beam).load(line.tip(), Field.U1, pulls ? 1 : -1).build(),
            List.of(new Dof(line.tip(), Field.U3)),
            (method, model) -> {
              Gauge sideways = model.gauge(line.tip(), Field.U3);
              return method.withBranch(1).until(sideways, 50).until(sideways, -50);
            },
            run -> run.published("bifurcation load", run.firstCriticalLoad(), published, 0.01))
        .showing(new Curves(List.of(new double[] {published, 0})), "Code_Aster SSLL105");
  }
}
