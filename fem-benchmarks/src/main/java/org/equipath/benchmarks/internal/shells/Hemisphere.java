package org.equipath.benchmarks.internal.shells;

import java.util.List;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;

/** A quarter of a hemisphere with an 18° hole, pulled out at A and pushed in at B. */
public record Hemisphere(Shape shape, int elementsPerSide) implements Trial {
  private static final double FINAL_LOAD = 400;

  private ShellGrid grid() {
    return new ShellGrid(shape, elementsPerSide, elementsPerSide);
  }

  @Override
  public String name() {
    return "hemisphere" + grid().suffix();
  }

  /** Returns the point of the surface at a longitude and a latitude, each from 0 to 1. */
  public static double[] surface(double s, double t) {
    double latitude = Math.toRadians(72) * t;
    return new double[] {
      10 * Math.cos(latitude) * Math.cos(s * Math.PI / 2),
      10 * Math.cos(latitude) * Math.sin(s * Math.PI / 2),
      10 * Math.sin(latitude)
    };
  }

  @Override
  public Model model() {
    return model(Hemisphere::surface, 0.04);
  }

  public Model model(ShellGrid.Surface surface, double thickness) {
    ModelBuilder shell = grid().mesh(surface, thickness, 6.825e7, 0.3);
    ShellGrid.mirror(shell, grid().atS(0), 1);
    ShellGrid.mirror(shell, grid().atS(1), 0);
    return shell
        .fix(1, Field.U3)
        .load(1, Field.U1, 0.5)
        .load(grid().node(1, 0), Field.U2, -0.5)
        .build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(1, Field.U1), new Dof(grid().node(1, 0), Field.U2));
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return method.untilLoad(FINAL_LOAD);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    return Trial.distances(reference(), computed, FINAL_LOAD, 0.015, "A", "B");
  }

  @Override
  public Curves reference() {
    return Curves.read("published/sze-hemisphere-18deg.csv").scaled(FINAL_LOAD, 1, -1);
  }
}
