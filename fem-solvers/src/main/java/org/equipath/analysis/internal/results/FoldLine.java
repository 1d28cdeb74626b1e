package org.equipath.analysis.internal.results;

import java.util.List;
import java.util.Map;

/** The critical point of a deck at each value of one of its parameters: the rows of fold.csv. */
public record FoldLine(String parameter, List<Point> points) {
  /**
   * The critical point at one value.
   *
   * @param kind limit, bifurcation, cusp, or peak for that of a driven force
   * @param isCrossover whether another critical point comes first from this value on
   */
  public record Point(
      double value,
      double loadFactor,
      String kind,
      Map<String, Double> monitors,
      boolean isCrossover) {}
}
