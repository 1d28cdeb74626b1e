package org.equipath.io.internal.calculix;

import java.util.Arrays;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.element.Field;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;

/** Gathers vectors of a model, with three components for each node in turn. */
public final class NodalVectors {
  /** Gives one field at one node. */
  public interface Component {
    double at(int node, Field field);
  }

  private NodalVectors() {}

  /** Takes 0 as the first field for the translations, and 3 for the rotations. */
  public static double[] of(int[] nodes, int firstField, Component value) {
    double[] values = new double[3 * nodes.length];
    Arrays.setAll(values, k -> value.at(nodes[k / 3], Field.STANDARD.get(firstField + k % 3)));
    return values;
  }

  /** Returns RF, which is the reaction in Abaqus, and the reaction plus the load in CalculiX. */
  static double[] forces(RecordedPoint point) {
    Solution solution = point.solution();
    return point.output().forcesIncludeLoads()
        ? Results.of(solution).elementForces()
        : of(solution.model().nodes(), 0, solution::reaction);
  }
}
