package org.equipath.benchmarks.internal.compare;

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
}
