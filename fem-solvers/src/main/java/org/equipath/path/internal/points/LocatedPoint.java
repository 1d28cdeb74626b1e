package org.equipath.path.internal.points;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathPoint;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/**
 * A point to publish, with what was found there.
 *
 * @param targets those that the point lies on, or that a jump to it has passed
 * @param spuriousModes how many of its unstable modes are artefacts of the mesh
 * @param beyond for a critical point or a corner, a regular point just past it
 */
public record LocatedPoint(
    ConvergedPoint point,
    Optional<CriticalPoint> critical,
    List<Target> targets,
    boolean isAfterJump,
    int spuriousModes,
    Optional<ConvergedPoint> beyond) {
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
    return new LocatedPoint(point, Optional.empty(), List.of(), false, 0, Optional.empty());
  }

  /** Returns the point on which a jump lands, with the targets that it has passed. */
  public static LocatedPoint landing(ConvergedPoint point, List<Target> passed) {
    return new LocatedPoint(point, Optional.empty(), passed, true, 0, Optional.empty());
  }

  public static LocatedPoint critical(
      ConvergedPoint point, CriticalPoint.Kind kind, List<double[]> modes) {
    Optional<CriticalPoint> critical = Optional.of(new Critical(kind, point.state(), modes));
    return new LocatedPoint(point, critical, List.of(), false, 0, Optional.empty());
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
    return new LocatedPoint(snapped, critical, hit, isAfterJump, spuriousModes, beyond);
  }

  public LocatedPoint withSpuriousModes(int count) {
    return new LocatedPoint(point, critical, targets, isAfterJump, count, beyond);
  }

  public LocatedPoint followedBy(ConvergedPoint regular) {
    return new LocatedPoint(
        point, critical, targets, isAfterJump, spuriousModes, Optional.of(regular));
  }

  /**
   * Returns the point as the path leaves it. The tangent at a critical point is singular, so its
   * own count of unstable modes and its own sense of the load belong to neither side.
   */
  public ConvergedPoint leaving() {
    return beyond
        .map(past -> point.heading(past.direction()).withUnstableModes(past.unstableModes()))
        .orElse(point);
  }

  /** Returns what the policies need to know of this point. */
  public CheckpointBlock toBlock() {
    CheckpointBlock block = point.toBlock().put("spuriousModes", spuriousModes);
    critical.ifPresent(
        found ->
            block.put("kind", found.kind().name()).put("modes", CheckpointBlock.ofRows(modes())));
    return block;
  }

  public static LocatedPoint of(CheckpointBlock saved) {
    ConvergedPoint point = ConvergedPoint.of(saved);
    LocatedPoint located =
        saved.has("kind")
            ? critical(
                point, CriticalPoint.Kind.valueOf(saved.text("kind")), saved.block("modes").rows())
            : plain(point);
    return located.withSpuriousModes(saved.integer("spuriousModes"));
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
