package org.equipath.diagram.internal.branches;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equipath.diagram.internal.branches.BranchSearch.FirstPoint;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.Tracing;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.policies.Departure;
import org.equipath.path.internal.presets.Presets;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Traces the branches of one bifurcation. Each ends where the run does, on one of the junctions, or
 * where it leaves the window around the path.
 */
public record BranchTracer(
    Problem problem, Settings run, Extent path, Bifurcation origin, List<LocatedPoint> junctions) {
  /** One side of a branch. The bifurcation is its point 0. */
  public record Traced(
      boolean isFamily,
      boolean hasJoined,
      List<PathPoint> points,
      Outcome outcome,
      String explanation,
      Effort effort,
      List<String> warnings) {}

  /** The path's largest change of load and largest motion, and whether its load kept one sign. */
  record Extent(double load, double motion, boolean isOneSided) {}

  /** About ten times the increments of a usual branch. */
  private static final int MOST_INCREMENTS = 300;

  /** The window is this many times the extent of the path, but at least a full turn wide. */
  private static final double WINDOW = 2;

  /** If the run ends at a load, the window reaches just beyond that. */
  private static final double WINDOW_TO_END = 1.01;

  /** Traces the branch of a first point, and notes it in an outline. */
  Traced trace(FirstPoint first, BranchOutline outline) {
    double start = problem.start().loadFactor();
    boolean endsByLoad = run.ends().endingTargets().stream().anyMatch(Target::isOfLoad);
    Predicate<PathPoint> isOutside =
        point ->
            Math.abs(point.loadFactor() - start) > (endsByLoad ? WINDOW_TO_END : WINDOW) * path.load
                || outline.motion() > Math.max(2 * Math.PI, WINDOW * path.motion);
    Settings settings =
        Presets.branchOf(run)
            .withObserver(outline)
            .withMaxSteps(run.ends().maxSteps().orElse(MOST_INCREMENTS))
            .until(isOutside);
    if (path.isOneSided) {
      settings = settings.withTarget(new Target(Gauge.LOAD_FACTOR, start, 1));
    }
    Departure departure =
        new Departure(origin.point(), first.x(), origin.pins(), first.isFamily(), junctions);
    List<PathPoint> points = new ArrayList<>();
    try (Warnings warnings = Warnings.mute();
        Tracing branch = Tracing.along(problem, settings, departure)) {
      Outcome outcome;
      String explanation;
      try {
        branch.forEachRemaining(points::add);
        boolean hasLeft =
            branch.outcome() == Outcome.END_REACHED
                && isOutside.test(points.get(points.size() - 1));
        outcome = hasLeft ? Outcome.DEFAULT_END : branch.outcome();
        explanation = hasLeft ? "it leaves the range of the diagram" : branch.explanation();
      } catch (InvalidModelException e) {
        // The branch reports it as its end, and the other branches go on.
        outcome = Outcome.NO_CONVERGENCE;
        explanation = String.valueOf(e.getMessage());
      }
      return new Traced(
          first.isFamily(),
          branch.hasJoined(),
          points,
          outcome,
          explanation,
          branch.effort(),
          warnings.messages());
    }
  }

  /** Traces all that leaves a critical point of which only the state and the modes are known. */
  public static List<Traced> allFrom(Problem problem, CriticalPoint critical, Settings run) {
    List<double[]> modes =
        IntStream.range(0, critical.multiplicity()).mapToObj(critical::mode).toList();
    double[] x = Vectors.of(critical.state());
    double range = Math.abs(critical.loadFactor() - problem.start().loadFactor());
    Function<double[], Bifurcation> onPathAlong =
        tangent -> {
          ConvergedPoint point = new ConvergedPoint(x, critical.state(), tangent, 0, 0, 0);
          return new Bifurcation(0, 0, point, modes, Pins.NONE, range > 0 ? range : 1);
        };
    List<FirstPoint> firsts = new ArrayList<>();
    double[] tangent = Vectors.append(new double[x.length - 1], 1);
    try (Evaluator evaluator = new Evaluator(problem, run.solver())) {
      if (critical.kind() != CriticalPoint.Kind.LIMIT) {
        // Seen from a path along the mode, the other branch is the one on which the load moves.
        Bifurcation alongMode = onPathAlong.apply(Vectors.append(modes.get(0), 0));
        firsts.addAll(new BranchSearch(evaluator, alongMode).firstPoints());
      }
      if (!firsts.isEmpty()) {
        tangent = Vectors.minus(firsts.get(0).x(), firsts.size() > 1 ? firsts.get(1).x() : x);
      }
      firsts.addAll(new BranchSearch(evaluator, onPathAlong.apply(tangent)).firstPoints());
    }
    double unbounded = Double.POSITIVE_INFINITY;
    Extent unknown = new Extent(unbounded, run.ends().hasEnd() ? unbounded : 0, false);
    BranchTracer tracer =
        new BranchTracer(problem, run, unknown, onPathAlong.apply(tangent), List.of());
    return firsts.stream().map(first -> tracer.trace(first, new BranchOutline(1))).toList();
  }
}
