package org.equipath.path.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.problem.internal.Vectors;

/** Notices when the path comes back to the node where it, or its branch, began. */
record LoopWatch(Node anchor, boolean isBifurcation) {
  private static final double SAME_POINT = 1e-4;

  /** Returns the marks of a step up to the anchor, if the step passes through it. */
  Optional<List<Mark>> closing(Sampler sampler, Trail trail, Segment step, List<Mark> marks) {
    Extent extent = sampler.extent();
    double fraction = step.fractionOf(anchor.x());
    if (!(fraction > 1e-6 && fraction <= 1 + 1e-6)
        || extent.distance(step.at(fraction), anchor.x()) > 0.05 * step.length()
        || extent.angle(step.slopeAt(fraction), anchor.direction()) > 0.5
        || !Arrays.equals(anchor.state().history(), step.end().state().history())) {
      return Optional.empty();
    }
    Optional<Mark> closing =
        isBifurcation
            ? marks.stream().filter(mark -> isAnchor(mark, extent)).findFirst()
            : sampler
                .across(trail, acrossAnchor(step, fraction, extent), step.chord(), step.length())
                .map(Mark::plain)
                .filter(mark -> isAnchor(mark, extent));
    return closing.map(
        last -> {
          double end = step.fractionOf(last.node().x());
          Stream<Mark> before =
              marks.stream().filter(mark -> step.fractionOf(mark.node().x()) < end);
          return Stream.concat(before, Stream.of(last)).toList();
        });
  }

  /** Returns the point of the step's cubic, moved into the plane that holds the anchor. */
  private double[] acrossAnchor(Segment step, double fraction, Extent extent) {
    double[] x = step.at(fraction);
    double[] forward = extent.unit(step.chord());
    return Vectors.plus(x, extent.dot(Vectors.minus(anchor.x(), x), forward), forward);
  }

  private boolean isAnchor(Mark mark, Extent extent) {
    return extent.distance(mark.node().x(), anchor.x()) < (isBifurcation ? 10 : 1) * SAME_POINT;
  }
}
