package org.equipath.path.internal;

import java.util.List;
import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathPoint;
import org.equipath.problem.State;

/** A point to publish: a point, what makes it critical, and the targets that it lies on. */
public record LocatedPoint(
    ConvergedPoint point, Optional<CriticalPoint> critical, List<Target> targets) {
  private record Critical(Kind kind, State state, List<double[]> modes) implements CriticalPoint {
    @Override
    public int multiplicity() {
      return modes.size();
    }

    @Override
    public double[] mode(int index) {
      return modes.get(index).clone();
    }
  }

  private record Point(
      int index,
      State state,
      int iterations,
      int unstableModes,
      Optional<CriticalPoint> criticalPoint)
      implements PathPoint {}

  public static LocatedPoint plain(ConvergedPoint point) {
    return new LocatedPoint(point, Optional.empty(), List.of());
  }

  public static LocatedPoint critical(
      ConvergedPoint point, CriticalPoint.Kind kind, List<double[]> modes) {
    return new LocatedPoint(
        point, Optional.of(new Critical(kind, point.state(), modes)), List.of());
  }

  PathPoint toPoint(int index) {
    return new Point(index, point.state(), point.iterations(), point.unstableModes(), critical);
  }
}
