package org.equipath.benchmarks.internal.decks;

import java.util.List;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;

/**
 * A cantilever that is magnetized along its axis, in a uniform field. It is the elastica under the
 * dead force A M B at its tip, with the moduli of Zhao et al. (2019).
 */
final class Magnets {

  private static final double SHEAR_MODULUS = 303e3;
  private static final double MAGNETIZATION = 0.143 / (4e-7 * Math.PI);
  private static final double LENGTH = 0.02;

  private Magnets() {}

  static List<Trial> all() {
    return List.of(
        buckling("beam", beam(0.001)),
        buckling("solid", solid(0.001)),
        bending("beam", beam(0.0002), 0.0002),
        bending("solid", solid(0.0002), 0.0002));
  }

  private static DeckText beam(double t) {
    return new DeckText()
        .line("B22", "ROD", 10, s -> new double[] {LENGTH * s})
        .add("*BEAM SECTION, ELSET=ROD, MATERIAL=M, SECTION=RECT\n%s, %1$s", t)
        .add("*MATERIAL, NAME=M\n*ELASTIC\n%s, 0.5", 3 * SHEAR_MODULUS);
  }

  /** A strip in plane stress. */
  private static DeckText solid(double t) {
    return new DeckText()
        .grid(
            "CPS8R",
            Shape.QUAD8,
            "ROD",
            new int[] {40, 2},
            s -> new double[] {LENGTH * s[0], t * (s[1] - 0.5)})
        .add(
"""
*SOLID SECTION, ELSET=ROD, MATERIAL=M
%s
*MATERIAL, NAME=M
*HYPERELASTIC, NEO HOOKE
%s
""",
            t, SHEAR_MODULUS / 2);
  }

  private static DeckText inField(DeckText rod, double strength, String direction) {
    return rod.add("*MAGNETIZATION\n%s", MAGNETIZATION)
        .set("ROOT", 0, 0)
        .add(
"""
*BOUNDARY
ROOT, ENCASTRE
*STEP, NLGEOM
*STATIC, RIKS
*DLOAD
ROD, MAG, %s, %s
*END STEP
""",
            strength, direction);
  }

  /**
   * The load factor is the field in mT. At an end angle of 90°, it is 1.3932 times the critical
   * one.
   */
  private static Trial buckling(String kind, DeckText rod) {
    Dof tip = new Dof(rod.node(LENGTH), Field.U2);
    return DeckCase.of(
        "soft",
        "magnet-opposed-" + kind,
        inField(rod, 1e-3, "-1., 0., 0."),
        List.of(tip),
        End.atLoad(1.3932 * 4.106).onBranch(),
        run -> {
          run.exact("critical field", run.firstCriticalLoad(), 4.106, 0.01);
          double deflection = Math.abs(run.last(tip.node(), Field.U2));
          run.exact("deflection at 90°", deflection / LENGTH, 2 * 0.38138, 0.01);
        });
  }

  /** The load factor is P L²/EI. */
  private static Trial bending(String kind, DeckText rod, double t) {
    List<Dof> tip =
        List.of(new Dof(rod.node(LENGTH), Field.U1), new Dof(rod.node(LENGTH), Field.U2));
    Curves published =
        Curves.read("published/mattiasson-cantilever.csv").scaled(1, -LENGTH, LENGTH);
    return DeckCase.of(
        "soft",
        "magnet-across-" + kind,
        inField(rod, SHEAR_MODULUS * t * t / (4 * LENGTH * LENGTH * MAGNETIZATION), "0., 1., 0."),
        tip,
        End.throughLoads(published.loads()),
        run -> run.tabulated(published, 0.01));
  }
}
