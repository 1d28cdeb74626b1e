package org.equipath.path;

import java.util.ArrayList;
import java.util.List;
import org.equipath.problem.internal.diagnostics.Warnings;

/** A whole path with its outcome. A path that ends early keeps the points found. Immutable. */
public final class PathResult {
  private final List<PathPoint> points;
  private final Outcome outcome;
  private final String explanation;
  private final Effort effort;

  private final List<String> warnings;

  PathResult(PathIterator path, Warnings collected) {
    List<PathPoint> found = new ArrayList<>();
    path.forEachRemaining(found::add);
    points = List.copyOf(found);
    outcome = path.outcome();
    explanation = path.explanation();
    effort = path.effort();
    warnings = collected.messages();
  }

  /** Returns the converged points, from the starting state on. */
  public List<PathPoint> points() {
    return points;
  }

  /** Returns the last converged point. */
  public PathPoint last() {
    return points.get(points.size() - 1);
  }

  /** Returns the limit points and bifurcations, in path order. */
  public List<CriticalPoint> criticalPoints() {
    return points.stream().flatMap(point -> point.criticalPoint().stream()).toList();
  }

  /** Returns why the path ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the outcome as a clause for people. */
  public String explanation() {
    return explanation;
  }

  /** Returns each doubt that the tracer had, as it was logged. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the work that the path cost. */
  public Effort effort() {
    return effort;
  }
}
