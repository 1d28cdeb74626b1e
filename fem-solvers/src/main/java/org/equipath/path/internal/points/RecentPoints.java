package org.equipath.path.internal.points;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.path.Step;

/** The latest points of the path, newest first, with the length of the step to come. */
public record RecentPoints(
    List<ConvergedPoint> points, Metric metric, double length, double previousLength)
    implements Step {
  /** Three points with their tangents give the predictor its degree of five. */
  private static final int MEMORY = 3;

  public ConvergedPoint head() {
    return points.get(0);
  }

  public RecentPoints withLength(double newLength) {
    return new RecentPoints(points, metric, newLength, previousLength);
  }

  public RecentPoints extendedTo(ConvergedPoint point) {
    return new RecentPoints(
        Stream.concat(Stream.of(point), points.stream()).limit(MEMORY).toList(),
        metric,
        length,
        length);
  }

  /** Forgets the past, which says nothing about the path beyond a corner or on a new branch. */
  public RecentPoints restartedAt(ConvergedPoint point) {
    return new RecentPoints(List.of(point), metric, length, length);
  }

  @Override
  public int knownPoints() {
    return points.size();
  }

  @Override
  public double[] point(int back) {
    return points.get(back).x();
  }

  @Override
  public double[] tangent(int back) {
    return metric.unit(points.get(back).direction());
  }

  @Override
  public double[] weighted(double[] vector) {
    return metric.weighted(vector);
  }

  @Override
  public double dot(double[] a, double[] b) {
    return metric.dot(a, b);
  }
}
