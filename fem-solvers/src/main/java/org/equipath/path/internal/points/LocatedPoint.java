package org.equipath.path.internal.points;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathPoint;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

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

  /** Returns a limit point whose mode is taken to be the direction of the path. */
  public static LocatedPoint limit(ConvergedPoint point) {
    double[] mode = Vectors.withoutLast(point.direction());
    return critical(
        point, CriticalPoint.Kind.LIMIT, List.of(Vectors.scaled(1 / Vectors.norm(mode), mode)));
  }

  /** Returns the critical modes; none for a plain point. */
  public List<double[]> modes() {
    return critical.stream()
        .flatMap(found -> IntStream.range(0, found.multiplicity()).mapToObj(found::mode))
        .toList();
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

  public PathPoint toPoint(int index) {
    return new Point(
        index,
        point.state(),
        point.iterations(),
        Math.max(0, point.unstableModes() - spuriousModes),
        critical,
        isAfterJump);
  }
}
