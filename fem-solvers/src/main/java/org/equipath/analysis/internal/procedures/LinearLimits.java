package org.equipath.analysis.internal.procedures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.equipath.element.Field;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.internal.Tracing;
import org.equipath.problem.Quantity;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Warns where the result of a step without NLGEOM lies outside linear theory. */
final class LinearLimits {
  /** At this rotation θ, linear theory misses an axial strain of θ²/2 = 0.5 %. */
  private static final double MOST_RADIANS = 0.1;

  /**
   * The largest motion of one node against another, over the size of the model. A simply supported
   * beam that sags so far turns its ends by about 0.15.
   */
  private static final double MOST_MOTION = 0.05;

  private LinearLimits() {}

  static void check(CurrentStep current, Tracing path) {
    Model model = current.model();
    Solution end = model.solution(path.state());
    int[] nodes = model.nodes();
    double[] ranges =
        Field.STANDARD.stream()
            .mapToDouble(
                field -> {
                  DoubleSummaryStatistics values =
                      Arrays.stream(nodes)
                          .filter(node -> model.fields(node).contains(field))
                          .mapToDouble(node -> end.value(node, field))
                          .summaryStatistics();
                  return values.getCount() == 0
                      ? 0
                      : field.quantity() == Quantity.LENGTH
                          ? values.getMax() - values.getMin()
                          : Math.max(values.getMax(), -values.getMin());
                })
            .toArray();
    double motion = Vectors.norm(Arrays.copyOf(ranges, 3)) / model.lengthScale();
    double turn = Arrays.stream(ranges, 3, 6).max().orElse(0);
    if (motion > MOST_MOTION || turn > MOST_RADIANS) {
      Warnings.warn(
          "{}: {} is too large for a linear step. Add NLGEOM.",
          current.step().place(),
          motion > MOST_MOTION
              ? "a motion of " + NumberText.rounded(100 * motion, 2) + " % of the model's size"
              : "a rotation of " + NumberText.rounded(turn, 2) + " rad");
    }
    if (model.sparsity().size() > 0 && path.isPastBuckling()) {
      Warnings.warn(
          "{}: the load of this linear step is past buckling, so a real structure would not stay in"
              + " this state. *BUCKLE gives the critical load, and NLGEOM the path.",
          current.step().place());
    }
  }
}
