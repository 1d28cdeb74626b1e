package org.equipath.benchmarks.internal.paper;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.KnownPoint;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.path.CriticalPoint;

/** A quarter of a shallow cylindrical roof under a central load. The thin one snaps back. */
record HingedPanel(double thickness, int elementsPerSide) implements Example {
  private static final double FINAL_LOAD = 3000;

  @Override
  public String name() {
    return "hinged-panel-" + thickness;
  }

  @Override
  public String section() {
    return "3.6";
  }

  private boolean isThick() {
    return thickness > 10;
  }

  private CylinderBlock block() {
    return new CylinderBlock(2540, thickness, 0.1, 254, elementsPerSide);
  }

  @Override
  public Model model() {
    CylinderBlock block = block();
    ModelBuilder panel = block.mesh(3102.75, 0.3, -1);
    for (int j = 0; j <= block.last(); j++) {
      panel.fix(
          block.node(block.last(), j, CylinderBlock.MID_SURFACE), Field.U1, Field.U2, Field.U3);
    }
    return panel.build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(block().node(0, 0, CylinderBlock.MID_SURFACE), Field.U3));
  }

  @Override
  public double firstIncrement() {
    return isThick() ? 500 : 200;
  }

  @Override
  public Counts published() {
    return isThick() ? new Counts(20, 86, 0) : new Counts(30, 134, 0);
  }

  @Override
  public Counts reproduced() {
    return isThick() ? new Counts(20, 94, 0) : new Counts(34, 158, 0);
  }

  @Override
  public OptionalDouble finalLoad() {
    return OptionalDouble.of(FINAL_LOAD);
  }

  @Override
  public List<KnownPoint> criticalPoints() {
    return (isThick() ? Stream.of(2177.4, 570.2) : Stream.of(584.4, -381.8))
        .map(load -> KnownPoint.independent(CriticalPoint.Kind.LIMIT, load, 0.002))
        .toList();
  }

  @Override
  public List<Check> checks(Curves computed) {
    Curves sze = reference();
    double deflection = isThick() ? 28.91 : 38.04;
    return List.of(
        new Check(
            "distance from Sze's curve",
            sze.distanceTo(computed, 1, FINAL_LOAD),
            0,
            Check.Origin.PUBLISHED,
            isThick() ? 0.025 : 0.01),
        new Check(
            "deflection at 3000",
            -computed.at(FINAL_LOAD, 1),
            deflection,
            Check.Origin.INDEPENDENT,
            0.002 * deflection));
  }

  @Override
  public Curves reference() {
    return Curves.read("published/sze-roof-t" + thickness + ".csv").scaled(FINAL_LOAD, -1);
  }
}
