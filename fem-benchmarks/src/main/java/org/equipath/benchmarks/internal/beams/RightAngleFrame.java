package org.equipath.benchmarks.internal.beams;

import java.util.List;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.BeamSection;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.problem.Gauge;

/** Argyris's frame of two flat legs, which a force in its plane buckles sideways. */
public record RightAngleFrame(Shape shape, int elementsPerLeg, boolean pullsClampedLeg)
    implements Trial {
  private static final double LEG = 240;
  private static final double SIDEWAYS = 50;

  private BeamLine line() {
    return new BeamLine(shape, 2 * elementsPerLeg);
  }

  @Override
  public String name() {
    return "right-angle-frame-" + (pullsClampedLeg ? "pull" : "push") + line().suffix();
  }

  @Override
  public Model model() {
    Element beam =
        BeamSection.general(30 * 0.6, 0.6 * Math.pow(30, 3) / 12, 30 * Math.pow(0.6, 3) / 12, 2.16)
            .beam(shape, 71240, 0.3, 0, 0, 1);
    return line()
        .cantilever(
            s -> new double[] {LEG * Math.min(1, 2 * s), -LEG * Math.max(0, 2 * s - 1), 0}, beam)
        .load(line().tip(), Field.U1, pullsClampedLeg ? 1 : -1)
        .build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(line().tip(), Field.U3));
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    Gauge sideways = model.gauge(line().tip(), Field.U3);
    return method.withBranch(1).until(sideways, SIDEWAYS).until(sideways, -SIDEWAYS);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    double published = reference().last()[0];
    double found =
        path.criticalPoints().stream()
            .mapToDouble(CriticalPoint::loadFactor)
            .findFirst()
            .orElse(Double.NaN);
    return List.of(
        new Check("bifurcation load", found, published, Check.Origin.PUBLISHED, 0.01 * published));
  }

  @Override
  public Curves reference() {
    return new Curves(List.of(new double[] {pullsClampedLeg ? 1.088 : 0.68, 0}));
  }

  @Override
  public String source() {
    return "Code_Aster SSLL105";
  }
}
