package org.equipath.benchmarks.internal.shells;

import java.util.List;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.paper.PulloutCylinder;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;

/** The open cylinder of example 3.7, as a shell. */
public record ShellPullout(int elementsPerSide) implements Trial {
  private static final double FINAL_LOAD = 40000;

  private ShellGrid grid() {
    return new ShellGrid(Shape.QUAD4, elementsPerSide, elementsPerSide);
  }

  @Override
  public String name() {
    return "pullout" + grid().suffix();
  }

  @Override
  public Model model() {
    ModelBuilder cylinder =
        grid().mesh(ShellGrid.cylinder(4.953, Math.PI / 2, 5.175), 0.094, 10.5e6, 0.3125);
    ShellGrid.mirror(cylinder, grid().atS(0), 0);
    ShellGrid.mirror(cylinder, grid().atT(0), 1);
    ShellGrid.mirror(cylinder, grid().atS(1), 2);
    return cylinder.load(1, Field.U3, 0.25).build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(
        new Dof(1, Field.U3),
        new Dof(grid().node(1, 0), Field.U1),
        new Dof(grid().node(1, 1), Field.U1));
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return method.untilLoad(FINAL_LOAD);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    return Trial.distances(reference(), computed, FINAL_LOAD, 0.015, "A", "B", "C");
  }

  @Override
  public Curves reference() {
    return new PulloutCylinder(elementsPerSide).reference();
  }
}
