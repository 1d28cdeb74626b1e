package org.equipath.path.internal;

import java.util.List;
import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathPoint;
import org.equipath.problem.State;

/**
 * A point to publish, with what was found there.
 *
 * @param targets those that the point lies on, or that a jump to it has passed
 * @param spuriousModes how many of its unstable modes are artefacts of the mesh
 */
public record LocatedPoint(
    ConvergedPoint point,
    Optional<CriticalPoint> critical,
    List<Target> targets,
    boolean isAfterJump,
    int spuriousModes) {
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
      Optional<CriticalPoint> criticalPoint,
      boolean isAfterJump)
      implements PathPoint {}

  public static LocatedPoint plain(ConvergedPoint point) {
    return new LocatedPoint(point, Optional.empty(), List.of(), false, 0);
  }

  public static LocatedPoint critical(
      ConvergedPoint point, CriticalPoint.Kind kind, List<double[]> modes) {
    return new LocatedPoint(
        point, Optional.of(new Critical(kind, point.state(), modes)), List.of(), false, 0);
  }

  public LocatedPoint onTargets(ConvergedPoint snapped, List<Target> hit) {
    return new LocatedPoint(snapped, critical, hit, isAfterJump, spuriousModes);
  }

  public LocatedPoint withSpuriousModes(int count) {
    return new LocatedPoint(point, critical, targets, isAfterJump, count);
  }

  public boolean is(CriticalPoint.Kind kind) {
    return critical.filter(found -> found.kind() == kind).isPresent();
  }

  PathPoint toPoint(int index) {
    return new Point(
        index,
        point.state(),
        point.iterations(),
        Math.max(0, point.unstableModes() - spuriousModes),
        critical,
        isAfterJump);
  }
}
