package org.equipath.elements.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.equipath.material.Material;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/** Shows the named parts of a material's history as results: means over an element's points. */
public final class HistoryResults {
  private HistoryResults() {}

  public static Map<String, double[][]> addedTo(
      Map<String, double[][]> results, Material material, double[] history) {
    if (material.historyParts().isEmpty()) {
      return results;
    }
    int size = material.historySize();
    if (material.historyParts().stream().mapToInt(Material.HistoryPart::size).sum() > size) {
      throw new InvalidModelException(
          "the parts of a material's history are larger than its historySize()");
    }
    int points = history.length / size;
    Map<String, double[][]> all = new HashMap<>(results);
    int first = 0;
    for (Material.HistoryPart part : material.historyParts()) {
      double[] mean = new double[part.size()];
      for (int g = 0; g < points; g++) {
        Vectors.addTo(
            mean, 1.0 / points, Arrays.copyOfRange(history, g * size + first, (g + 1) * size));
      }
      all.put(
          all.containsKey(part.name()) ? "history_" + part.name() : part.name(),
          new double[][] {mean});
      first += part.size();
    }
    return all;
  }
}
