package org.equipath.diagram.internal.branches;

import java.util.ArrayList;
import java.util.List;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.PointObserver;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** What a diagram notes of a branch as it is traced: its curve, its extent and its bifurcations. */
final class BranchOutline implements PointObserver {
  /**
   * Bifurcations this close, in the metric of the path, are a multiple one that the rounded
   * coordinates of a deck have split.
   */
  private static final double SAME = 1e-4;

  private final int depth;
  private final CurveSketch curve = new CurveSketch(new ArrayList<>());
  private final List<Bifurcation> bifurcations = new ArrayList<>();
  private double loadRange;
  private double motion;
  private double lowestLoad = Double.POSITIVE_INFINITY;
  private double highestLoad = Double.NEGATIVE_INFINITY;

  BranchOutline(int depth) {
    this.depth = depth;
  }

  @Override
  public void see(LocatedPoint located, int index, PathState path) {
    ConvergedPoint point = located.point();
    lowestLoad = Math.min(lowestLoad, point.loadFactor());
    highestLoad = Math.max(highestLoad, point.loadFactor());
    curve.add(path.units().weights(), point);
    loadRange = path.scaling().loadUpTo(point.x());
    motion = Math.max(motion, path.scaling().largestMotion(point.x()));
    if (located.is(CriticalPoint.Kind.BIFURCATION)) {
      List<double[]> modes = new ArrayList<>(located.modes());
      Bifurcation found = new Bifurcation(0, depth, point, modes, path.pins(), loadRange);
      int last = bifurcations.size() - 1;
      if (last >= 0
          && path.scaling().distance(bifurcations.get(last).point().x(), point.x()) < SAME) {
        Bifurcation twin = bifurcations.remove(last);
        modes.addAll(twin.modes());
        found = new Bifurcation(0, depth, twin.point(), modes, twin.pins(), loadRange);
      }
      bifurcations.add(found);
    }
  }

  CurveSketch curve() {
    return curve;
  }

  List<Bifurcation> bifurcations() {
    return bifurcations;
  }

  /** Returns the largest displacement over the model's size, or rotation, so far. */
  double motion() {
    return motion;
  }

  /** Returns the extent of a path that began at a load factor. */
  BranchTracer.Extent extent(double start) {
    boolean isOneSided =
        Double.isFinite(lowestLoad) && (lowestLoad >= start || highestLoad <= start);
    return new BranchTracer.Extent(loadRange, motion, isOneSided);
  }

  CheckpointBlock save() {
    return new CheckpointBlock()
        .put("curve", CheckpointBlock.ofRows(curve.rows()))
        .put("bifurcations", bifurcations.stream().map(Bifurcation::toBlock).toList())
        .put("loadRange", loadRange)
        .put("motion", motion)
        .put("lowestLoad", lowestLoad)
        .put("highestLoad", highestLoad);
  }

  /** Takes up a checkpoint, before any point is seen. */
  void restore(CheckpointBlock saved) {
    curve.rows().addAll(saved.block("curve").rows());
    saved.blocks("bifurcations").forEach(block -> bifurcations.add(Bifurcation.of(block)));
    loadRange = saved.number("loadRange");
    motion = saved.number("motion");
    lowestLoad = saved.number("lowestLoad");
    highestLoad = saved.number("highestLoad");
  }
}
