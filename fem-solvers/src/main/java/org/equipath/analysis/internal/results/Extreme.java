package org.equipath.analysis.internal.results;

import java.util.Map;
import java.util.Optional;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.model.internal.results.Results;

/** The largest value of a nodal result, with the name of its node. */
public record Extreme(double value, String node) {
  /** Of nodes with equal values, takes the one with the largest stress. */
  public static Optional<Extreme> of(Solution solution, String name) {
    Map<String, double[]> fields = Results.of(solution).fields().atNodes;
    double[] values = fields.get(name);
    if (values == null) {
      return Optional.empty();
    }
    double[] stresses = fields.getOrDefault(ResultFields.VON_MISES, values);
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best =
          (values[i] > values[best] || (values[i] == values[best] && stresses[i] > stresses[best]))
              ? i
              : best;
    }
    return Optional.of(
        new Extreme(values[best], solution.model().nodeName(solution.model().nodes()[best])));
  }
}
