package org.equipath.benchmarks.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.benchmarks.Check;
import org.equipath.path.CriticalPoint;

/** A critical point from a reference, with the largest difference of the load that passes. */
public record KnownPoint(
    CriticalPoint.Kind kind, double loadFactor, Check.Origin origin, double tolerance) {
  /** Returns a point of the independent implementation, given its relative tolerance. */
  public static KnownPoint independent(
      CriticalPoint.Kind kind, double loadFactor, double tolerance) {
    return new KnownPoint(
        kind, loadFactor, Check.Origin.INDEPENDENT, tolerance * Math.abs(loadFactor));
  }

  public static KnownPoint limit(double loadFactor) {
    return independent(CriticalPoint.Kind.LIMIT, loadFactor, 1e-5);
  }

  public static KnownPoint bifurcation(double loadFactor) {
    return independent(CriticalPoint.Kind.BIFURCATION, loadFactor, 1e-5);
  }

  public static List<KnownPoint> limits(double... loadFactors) {
    return Arrays.stream(loadFactors).mapToObj(KnownPoint::limit).toList();
  }

  /** Pairs each known point with the next one of its kind along the path. */
  public static List<Check> compare(List<KnownPoint> points, List<CriticalPoint> found) {
    List<Check> checks = new ArrayList<>();
    int next = 0;
    for (KnownPoint known : points) {
      while (next < found.size() && found.get(next).kind() != known.kind) {
        next++;
      }
      double load = next < found.size() ? found.get(next++).loadFactor() : Double.NaN;
      String quantity = known.kind == CriticalPoint.Kind.LIMIT ? "limit load" : "bifurcation load";
      checks.add(new Check(quantity, load, known.loadFactor, known.origin, known.tolerance));
    }
    return checks;
  }
}
