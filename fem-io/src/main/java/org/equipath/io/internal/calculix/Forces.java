package org.equipath.io.internal.calculix;

import java.util.Arrays;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.element.Field;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;

/** What RF means in each program. */
final class Forces {
  private Forces() {}

  /** Returns three components for each node in turn. CalculiX adds the loads to the reactions. */
  static double[] of(RecordedPoint point) {
    Solution solution = point.solution();
    if (point.filing().output().forcesIncludeLoads()) {
      return Results.of(solution).elementForces();
    }
    int[] nodes = solution.model().nodes();
    double[] forces = new double[3 * nodes.length];
    Arrays.setAll(forces, k -> solution.reaction(nodes[k / 3], Field.STANDARD.get(k % 3)));
    return forces;
  }
}
