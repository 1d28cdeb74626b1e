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

/** A clamped strip that an end moment rolls into a full circle. */
public record RolledStrip(int elements) implements Trial {
  private ShellGrid grid() {
    return new ShellGrid(Shape.QUAD4, elements, 1);
  }

  @Override
  public String name() {
    return "cantilever-end-moment" + grid().suffix();
  }

  @Override
  public Model model() {
    ModelBuilder strip = grid().mesh((s, t) -> new double[] {12 * s, t, 0}, 0.1, 1.2e6, 0);
    ShellGrid.clamp(strip, grid().atS(0));
    grid().loadEnd(strip, Field.UR2, -50 * Math.PI / 3);
    return strip.build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(grid().node(1, 0), Field.U1), new Dof(grid().node(1, 0), Field.U3));
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return method.untilLoad(1);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    return Trial.distances(reference(), computed, 1, 0.015, "U", "W");
  }

  @Override
  public Curves reference() {
    return Curves.read("published/sze-cantilever-end-moment.csv").scaled(1, -1, 1);
  }
}
