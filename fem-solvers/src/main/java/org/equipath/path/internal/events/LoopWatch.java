package org.equipath.path.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.internal.Vectors;

/** Notices when the path comes back to the point where it, or its branch, began. */
public record LoopWatch(ConvergedPoint anchor, boolean isBifurcation) {
  private static final double SAME_POINT = 1e-4;

  /** Returns the marks of a step up to the anchor, if the step passes through it. */
  public Optional<List<LocatedPoint>> closing(
      Sampler sampler, RecentPoints recent, Segment step, List<LocatedPoint> locatedPoints) {
    PathScaling scaling = sampler.scaling();
    double fraction = step.fractionOf(anchor.x());
    if (!(fraction > 1e-6 && fraction <= 1 + 1e-6)
        || scaling.distance(step.at(fraction), anchor.x()) > 0.05 * step.length()
        || scaling.angle(step.slopeAt(fraction), anchor.direction()) > 0.5
        || !Arrays.equals(anchor.state().history(), step.end().state().history())) {
      return Optional.empty();
    }
    Optional<LocatedPoint> closing =
        isBifurcation
            ? locatedPoints.stream().filter(located -> isAnchor(located, scaling)).findFirst()
            : sampler
                .across(recent, acrossAnchor(step, fraction, scaling), step.chord(), step.length())
                .map(LocatedPoint::plain)
                .filter(located -> isAnchor(located, scaling));
    return closing.map(
        last -> {
          double end = step.fractionOf(last.point().x());
          Stream<LocatedPoint> before =
              locatedPoints.stream().filter(located -> step.fractionOf(located.point().x()) < end);
          return Stream.concat(before, Stream.of(last)).toList();
        });
  }

  /** Returns the point of the step's cubic, moved into the plane that holds the anchor. */
  private double[] acrossAnchor(Segment step, double fraction, PathScaling scaling) {
    double[] x = step.at(fraction);
    double[] forward = scaling.unit(step.chord());
    return Vectors.plus(x, scaling.dot(Vectors.minus(anchor.x(), x), forward), forward);
  }

  private boolean isAnchor(LocatedPoint located, PathScaling scaling) {
    return scaling.distance(located.point().x(), anchor.x())
        < (isBifurcation ? 10 : 1) * SAME_POINT;
  }
}
