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

/** A flat ring, cut along a radius. One lip is clamped, and the other is lifted. */
public record SlitPlate(int across, int around) implements Trial {
  private ShellGrid grid() {
    return new ShellGrid(Shape.QUAD4, around, across);
  }

  @Override
  public String name() {
    return "slit-annular-plate" + grid().suffix();
  }

  @Override
  public Model model() {
    ModelBuilder ring =
        grid()
            .mesh(
                (s, t) ->
                    new double[] {
                      (6 + 4 * t) * Math.cos(2 * Math.PI * s),
                      (6 + 4 * t) * Math.sin(2 * Math.PI * s),
                      0
                    },
                0.03,
                21e6,
                0);
    ShellGrid.clamp(ring, grid().atS(0));
    grid().loadEnd(ring, Field.U3, 0.8 * 4);
    return ring.build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(grid().node(1, 0), Field.U3), new Dof(grid().node(1, 1), Field.U3));
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return method.untilLoad(1);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    return Trial.distances(reference(), computed, 1, 0.015, "A", "B");
  }

  @Override
  public Curves reference() {
    return Curves.read("published/sze-slit-annular-plate.csv");
  }
}
