package org.equipath.diagram.internal.branches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equipath.diagram.PostBuckling;
import org.equipath.diagram.internal.branches.BranchSearch.FirstPoint;
import org.equipath.diagram.internal.branches.BranchTracer.Traced;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.linear.LinearSolver;
import org.equipath.path.Effort;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Works through the bifurcations of a diagram, breadth first. Branches are numbered from 1 in the
 * order in which they are returned.
 *
 * <p>A branch ends only on a bifurcation of a lower depth, and is dropped if it begins on a curve
 * that is known. So the diagram does not depend on the order of the branches, and those of one
 * bifurcation can be traced at once.
 */
public final class Explorer {
  /** What was found at a bifurcation, with how many branches leave it, known ones included. */
  public record Visit(
      Bifurcation bifurcation,
      int multiplicity,
      int departures,
      Optional<PostBuckling> postBuckling,
      List<Traced> branches,
      Effort searchEffort) {}

  /** Larger models keep the threads busy by themselves. */
  private static final int MOST_PARALLEL_UNKNOWNS = 5000;

  /**
   * A first point lies on a curve if it is within this share of its distance from the path. That is
   * above the error of a cubic, and below the 0.26 between two branches that are 15° apart.
   */
  private static final double ON_CURVE = 0.15;

  private final int depth;
  private final BranchOutline path = new BranchOutline(0);
  private final List<CurveSketch> curves = new ArrayList<>();
  private final List<Bifurcation> onBranches = new ArrayList<>();
  private int visited;
  private int leftOut;

  public Explorer(int depth) {
    if (depth < 0) {
      throw new InvalidModelException(
          "the depth of the branches must be 0 or more, but is " + depth);
    }
    this.depth = depth;
  }

  /**
   * Returns 8 to 200 branches, with 200,000 unknowns among them where those bounds allow. A shell
   * has more branches than anyone can read, and each of them is dear.
   */
  public static int usualCap(Problem problem) {
    return Math.max(8, Math.min(200, 200_000 / Math.max(1, problem.sparsity().size())));
  }

  /** Returns the settings for the path itself. A path that goes on begins its diagram anew. */
  public Settings watching(Settings settings, Runnable begunAnew) {
    return settings
        .withCriticalPoints(true)
        .withObserver(
            (located, index, state) -> {
              path.see(located, index, state);
              curves.clear();
              onBranches.clear();
              visited = 0;
              leftOut = 0;
              begunAnew.run();
            });
  }

  private List<Bifurcation> bifurcations() {
    return Stream.concat(path.bifurcations().stream(), onBranches.stream()).toList();
  }

  /**
   * Returns whether there is a bifurcation to visit. If not, warns of what the cap has left out.
   */
  public boolean goesOn(int cap) {
    int waiting = bifurcations().size() - visited;
    if (curves.size() >= cap && waiting + leftOut > 0) {
      Warnings.warn(
          "The diagram has reached its cap of {} branches. That leaves out {} that were found, and"
              + " all those of {} further bifurcations. --max-branches raises the cap.",
          cap,
          leftOut,
          waiting);
    }
    return waiting > 0 && curves.size() < cap;
  }

  /**
   * Visits the next bifurcation; at depth 0, without tracing its branches. Takes the settings of
   * the path, and the most branches that the diagram may have.
   */
  public Visit next(Problem problem, Settings settings, int cap) {
    Bifurcation origin = bifurcations().get(visited++);
    try (Evaluator evaluator = new Evaluator(problem, settings.solver())) {
      BranchSearch search = new BranchSearch(evaluator, origin);
      List<FirstPoint> firsts = search.firstPoints();
      if (firsts.isEmpty() || search.multiplicity() > 2) {
        Warnings.warn(
            firsts.isEmpty()
                ? "No branch was found at the bifurcation at load factor {} of branch {}."
                : "The bifurcation at load factor {} of branch {} has over two modes. Its branches"
                    + " come from a search, which may miss some.",
            origin.point().loadFactor(),
            origin.branch());
      }
      List<LocatedPoint> junctions =
          bifurcations().stream()
              .filter(other -> other.depth() <= origin.depth())
              .map(Bifurcation::located)
              .toList();
      BranchTracer tracer =
          new BranchTracer(
              problem, settings, path.extent(problem.start().loadFactor()), origin, junctions);
      List<Traced> branches =
          depth == 0 ? List.of() : traceNew(tracer, firsts, evaluator.units().weights(), cap);
      Optional<PostBuckling> koiter = firsts.isEmpty() ? Optional.empty() : search.koiter();
      return new Visit(
          origin,
          search.multiplicity(),
          firsts.size(),
          koiter,
          branches,
          EffortSum.of(evaluator.work()));
    }
  }

  /** Traces in waves of one branch for each thread, and keeps what one thread would have kept. */
  private List<Traced> traceNew(
      BranchTracer tracer, List<FirstPoint> firsts, double[] weights, int cap) {
    Predicate<FirstPoint> isNew =
        first -> {
          double[] sketch = CurveSketch.sketch(weights, first.x());
          return Stream.concat(Stream.of(path.curve()), curves.stream())
              .noneMatch(curve -> curve.distanceTo(sketch) < ON_CURVE * first.offset());
        };
    boolean isParallel =
        weights.length < MOST_PARALLEL_UNKNOWNS
            && tracer.run().solver().equals(LinearSolver.builtin());
    Queue<FirstPoint> open = new ArrayDeque<>(firsts);
    List<Traced> kept = new ArrayList<>();
    while (curves.size() < cap && !open.isEmpty()) {
      List<FirstPoint> wave = new ArrayList<>();
      while (wave.size() < (isParallel ? Tasks.threads() : 1) && !open.isEmpty()) {
        Optional.of(open.remove()).filter(isNew).ifPresent(wave::add);
      }
      List<BranchOutline> outlines =
          wave.stream().map(unused -> new BranchOutline(tracer.origin().depth() + 1)).toList();
      Traced[] traced = new Traced[wave.size()];
      Tasks.run(traced.length, i -> traced[i] = tracer.trace(wave.get(i), outlines.get(i)));
      for (int i = 0; i < traced.length; i++) {
        if (curves.size() >= cap) {
          open.add(wave.get(i));
        } else if (isNew.test(wave.get(i))) {
          kept.add(traced[i]);
          keep(outlines.get(i), traced[i].hasJoined());
        }
      }
    }
    leftOut += (int) open.stream().filter(isNew).count();
    return kept;
  }

  /** The last bifurcation of a branch that has joined another is known already. */
  private void keep(BranchOutline outline, boolean hasJoined) {
    curves.add(outline.curve());
    outline.bifurcations().stream()
        .limit(outline.bifurcations().size() - (hasJoined ? 1 : 0))
        .filter(found -> found.depth() < depth)
        .forEach(found -> onBranches.add(found.onBranch(curves.size())));
  }

  public CheckpointBlock save() {
    return new CheckpointBlock()
        .put("visited", visited)
        .put("leftOut", leftOut)
        .put("path", path.save())
        .put("bifurcations", onBranches.stream().map(Bifurcation::toBlock).toList())
        .put("curves", curves.stream().map(curve -> CheckpointBlock.ofRows(curve.rows())).toList());
  }

  /** Takes up what {@link #save} returned, before the path goes on. */
  public void restore(CheckpointBlock saved) {
    visited = saved.integer("visited");
    leftOut = saved.integer("leftOut");
    path.restore(saved.block("path"));
    saved.blocks("bifurcations").forEach(block -> onBranches.add(Bifurcation.of(block)));
    saved.blocks("curves").forEach(block -> curves.add(new CurveSketch(block.rows())));
  }
}
