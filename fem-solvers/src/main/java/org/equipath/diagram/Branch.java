package org.equipath.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.diagram.internal.branches.BranchTracer;
import org.equipath.diagram.internal.branches.BranchTracer.Traced;
import org.equipath.diagram.internal.branches.Explorer;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * A path with the branches that leave it: a diagram, as a tree. Immutable.
 *
 * <pre>{@code
 * Branch path = Branch.diagram(problem, PathTracer.auto().untilLoad(5), 2);
 * }</pre>
 *
 * <p>Each side of a bifurcation is a branch of its own. A branch ends at the tracer's end, on a
 * bifurcation of an earlier depth, where its load is twice as far from the start as the path's ever
 * was, or where it takes a sign that the path's never had.
 */
public final class Branch {
  private final Traced traced;
  private final List<PathPoint> points;
  private final Optional<PostBuckling> postBuckling;
  private final List<Branch> children = new ArrayList<>();
  private final List<String> warnings;

  private Branch(Traced traced, Optional<PostBuckling> postBuckling) {
    this.traced = traced;
    this.postBuckling = postBuckling;
    points = List.copyOf(traced.points());
    warnings = new ArrayList<>(traced.warnings());
  }

  /**
   * Traces the path, the branches that leave it (depth 1), those that leave them (2), and so on. A
   * cap of 8 to 200 branches, by the size of the problem, keeps that finite.
   */
  public static Branch diagram(Problem problem, PathTracer tracer, int depth) {
    return diagram(problem, tracer, depth, Explorer.usualCap(problem));
  }

  /** Does the same with a cap of one's own. What it leaves out is among the {@link #warnings}. */
  public static Branch diagram(Problem problem, PathTracer tracer, int depth, int mostBranches) {
    Explorer explorer = new Explorer(depth);
    Settings settings = Settings.of(tracer);
    PathResult path = Settings.change(tracer, s -> explorer.watching(s, () -> {})).trace(problem);
    Traced root =
        new Traced(
            false,
            false,
            path.points(),
            path.outcome(),
            path.explanation(),
            path.effort(),
            path.warnings());
    List<Branch> all = new ArrayList<>(List.of(new Branch(root, Optional.empty())));
    try (Warnings doubts = Warnings.collect()) {
      while (explorer.goesOn(mostBranches)) {
        Explorer.Visit visit = explorer.next(problem, settings, mostBranches);
        for (Traced traced : visit.branches()) {
          Branch branch = new Branch(traced, visit.postBuckling());
          all.get(visit.bifurcation().branch()).children.add(branch);
          all.add(branch);
        }
      }
      all.get(0).warnings.addAll(doubts.messages());
    }
    return all.get(0);
  }

  /**
   * Restarts from a critical point of any earlier trace of the problem. From a bifurcation, it
   * follows each branch through it, and from a limit point both ways of the path.
   *
   * @param tracer gives the ends, the cap on increments and the linear solver
   */
  public static List<Branch> from(Problem problem, CriticalPoint point, PathTracer tracer) {
    return BranchTracer.allFrom(problem, point, Settings.of(tracer)).stream()
        .map(traced -> new Branch(traced, Optional.empty()))
        .toList();
  }

  /** Returns the converged points. The first of a branch is its bifurcation. */
  public List<PathPoint> points() {
    return points;
  }

  /** Returns the limit points and bifurcations, in path order. */
  public List<CriticalPoint> criticalPoints() {
    return points.stream().flatMap(point -> point.criticalPoint().stream()).toList();
  }

  /** Returns the branches that leave this one. */
  public List<Branch> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns this branch and all that descend from it. */
  public Stream<Branch> stream() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Branch::stream));
  }

  /**
   * Returns how this branch begins, if it leaves a simple bifurcation of a path on which the load
   * moves.
   */
  public Optional<PostBuckling> postBuckling() {
    return postBuckling;
  }

  /**
   * Returns whether it stands for a continuous family, as for a round column that buckles in any
   * plane.
   */
  public boolean isFamily() {
    return traced.isFamily();
  }

  /** Returns why it ended. {@code CLOSED_LOOP} also stands for joining a known branch. */
  public Outcome outcome() {
    return traced.outcome();
  }

  /** Returns the outcome as a clause for people. */
  public String explanation() {
    return traced.explanation();
  }

  /** Returns each doubt about this branch. The path also has those about the whole diagram. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }
}
