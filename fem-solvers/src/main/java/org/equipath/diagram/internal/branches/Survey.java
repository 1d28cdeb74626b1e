package org.equipath.diagram.internal.branches;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.PointObserver;

/** What a diagram keeps of one branch while it is traced: its course and its bifurcations. */
final class Survey implements PointObserver {
  /** Bifurcations this close, in the measure of the path, are one that rounding has split. */
  private static final double SAME = 1e-4;

  final Curve curve = new Curve();
  final List<Fork> forks = new ArrayList<>();

  /** The largest change of the load factor, and the largest motion over the model's size. */
  double loadRange;

  double motion;
  double lowest = Double.POSITIVE_INFINITY;
  double highest = Double.NEGATIVE_INFINITY;
  private final int depth;

  Survey(int depth) {
    this.depth = depth;
  }

  @Override
  public void see(LocatedPoint located, int index, PathState path) {
    PathScaling scaling = path.scaling();
    ConvergedPoint point = located.point();
    lowest = Math.min(lowest, point.loadFactor());
    highest = Math.max(highest, point.loadFactor());
    curve.add(path.units().weights(), point);
    loadRange = scaling.loadUpTo(point.x());
    motion = Math.max(motion, scaling.largestMotion(point.x()));
    if (located.is(CriticalPoint.Kind.BIFURCATION)) {
      CriticalPoint found = located.critical().orElseThrow();
      List<double[]> modes =
          new ArrayList<>(IntStream.range(0, found.multiplicity()).mapToObj(found::mode).toList());
      Fork fork = new Fork(0, depth, index, point, modes, path.pins(), loadRange);
      if (!forks.isEmpty()
          && scaling.distance(forks.get(forks.size() - 1).point().x(), point.x()) < SAME) {
        Fork twin = forks.remove(forks.size() - 1);
        modes.addAll(twin.modes());
        fork = new Fork(0, depth, twin.index(), twin.point(), modes, twin.pins(), loadRange);
      }
      forks.add(fork);
    }
  }
}
