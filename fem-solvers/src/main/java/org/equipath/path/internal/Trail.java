package org.equipath.path.internal;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.path.Step;

/** The latest points of the path, newest first, with the length of the step to come. */
record Trail(List<Node> nodes, Metric metric, double length, double previousLength)
    implements Step {
  private static final int MEMORY = 3;

  Node head() {
    return nodes.get(0);
  }

  Trail withLength(double newLength) {
    return new Trail(nodes, metric, newLength, previousLength);
  }

  Trail extendedTo(Node node) {
    return new Trail(
        Stream.concat(Stream.of(node), nodes.stream()).limit(MEMORY).toList(),
        metric,
        length,
        length);
  }

  /** Forgets the past, which says nothing about the path beyond a corner or on a new branch. */
  Trail restartedAt(Node node) {
    return new Trail(List.of(node), metric, length, length);
  }

  @Override
  public int knownPoints() {
    return nodes.size();
  }

  @Override
  public double[] point(int back) {
    return nodes.get(back).x();
  }

  @Override
  public double[] tangent(int back) {
    return metric.unit(nodes.get(back).direction());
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
