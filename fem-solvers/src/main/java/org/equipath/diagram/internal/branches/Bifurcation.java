package org.equipath.diagram.internal.branches;

import java.util.List;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/**
 * A bifurcation on a branch that has been traced.
 *
 * @param branch the number of that branch, and {@code depth} its depth; both are 0 for the path
 * @param pins those that the tracer had there
 * @param loadRange how far the load had ranged there
 */
public record Bifurcation(
    int branch,
    int depth,
    ConvergedPoint point,
    List<double[]> modes,
    Pins pins,
    double loadRange) {
  LocatedPoint located() {
    return LocatedPoint.critical(point, CriticalPoint.Kind.BIFURCATION, modes);
  }

  Bifurcation onBranch(int number) {
    return new Bifurcation(number, depth, point, modes, pins, loadRange);
  }

  CheckpointBlock toBlock() {
    return new CheckpointBlock()
        .put("branch", branch)
        .put("depth", depth)
        .put("point", point.toBlock())
        .put("modes", CheckpointBlock.ofRows(modes))
        .put("pins", pins.values())
        .put("loadRange", loadRange);
  }

  static Bifurcation of(CheckpointBlock saved) {
    return new Bifurcation(
        saved.integer("branch"),
        saved.integer("depth"),
        ConvergedPoint.of(saved.block("point")),
        saved.block("modes").rows(),
        new Pins(saved.pairs("pins")),
        saved.number("loadRange"));
  }
}
