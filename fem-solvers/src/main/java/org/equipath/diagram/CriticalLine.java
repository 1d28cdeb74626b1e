package org.equipath.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.equipath.diagram.internal.lines.LineTracer;
import org.equipath.path.CriticalPoint;
import org.equipath.path.PathTracer;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * The line on which a critical point moves as a second parameter changes. Immutable.
 *
 * <pre>{@code
 * CriticalLine line = CriticalLine.follow(rise -> arch(rise), PathTracer.auto(), 1, 6, 4, 3);
 * }</pre>
 */
public final class CriticalLine {
  /** A critical point at one value of the parameter. Implemented by Equipath only. */
  public interface Point {
    /** Returns the value of the parameter. */
    double value();

    /** Returns the state, in the problem of that value. */
    State state();

    /** Returns whether it is a limit point or a bifurcation. */
    CriticalPoint.Kind kind();

    /** Returns whether two limit points meet and vanish here. The line goes on along the other. */
    boolean isCusp();

    /**
     * Returns whether another critical point passes this one here. The next point is that one's.
     */
    boolean isCrossover();
  }

  /** Ends a path that has no end of its own and never comes to the critical point. */
  private static final int MOST_INCREMENTS = 1000;

  private final List<Point> points;
  private final List<String> warnings;

  private CriticalLine(List<Point> points, List<String> warnings) {
    this.points = List.copyOf(points);
    this.warnings = warnings;
  }

  /**
   * Follows a critical point from the first value to the last, with a point at each.
   *
   * @param problems gives the problem of any value; all must have the same unknowns
   * @param tracer finds the point at the first value, and again wherever the line is lost
   * @param rank 1 for the first critical point of the path, 2 for the second, and so on
   */
  @SuppressWarnings("try")
  public static CriticalLine follow(
      DoubleFunction<? extends Problem> problems, PathTracer tracer, int rank, double... values) {
    List<Point> points = new ArrayList<>();
    Settings settings = Settings.of(tracer);
    PathTracer capped =
        (settings.ends().hasEnd() || settings.ends().maxSteps().isPresent()
                ? tracer
                : tracer.withMaxSteps(MOST_INCREMENTS))
            .untilCriticalPoint(rank);
    try (Warnings warnings = Warnings.collect()) {
      DoubleFunction<Optional<CriticalPoint>> paths =
          value -> {
            Optional<CriticalPoint> found =
                capped.trace(problems.apply(value)).criticalPoints().stream()
                    .skip(rank - 1)
                    .findFirst();
            if (found.isEmpty()) {
              Warnings.warn("At the value {}, the path ends without that critical point.", value);
            }
            return found;
          };
      new LineTracer(
              problems,
              paths,
              settings.solver(),
              values,
              (point, problem) -> points.add(point),
              () -> false)
          .run();
      return new CriticalLine(points, warnings.messages());
    }
  }

  /** Returns the points in the order of the line. Past a cusp, a listed value comes again. */
  public List<Point> points() {
    return points;
  }

  /** Returns each doubt, and each value without a critical point. */
  public List<String> warnings() {
    return warnings;
  }
}
