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

/** The hinged roof of example 3.6, as a shell. */
public record ShellRoof(Shape shape, double thickness, int elementsPerSide) implements Trial {
  private static final double FINAL_LOAD = 3000;

  private ShellGrid grid() {
    return new ShellGrid(shape, elementsPerSide, elementsPerSide);
  }

  @Override
  public String name() {
    return "roof-" + thickness + grid().suffix();
  }

  @Override
  public Model model() {
    ModelBuilder roof = grid().mesh(ShellGrid.cylinder(2540, 0.1, 254), thickness, 3102.75, 0.3);
    ShellGrid.mirror(roof, grid().atS(0), 0);
    ShellGrid.mirror(roof, grid().atT(0), 1);
    grid().atS(1).forEach(node -> roof.fix(node, Field.U1, Field.U2, Field.U3));
    return roof.load(1, Field.U3, -0.25).build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(1, Field.U3));
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return method.untilLoad(FINAL_LOAD);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    Curves sze = reference();
    return Trial.distances(sze, computed, FINAL_LOAD, thickness > 10 ? 0.025 : 0.015, "C");
  }

  @Override
  public Curves reference() {
    return Curves.read("published/sze-roof-t" + thickness + ".csv").scaled(FINAL_LOAD, -1);
  }
}
