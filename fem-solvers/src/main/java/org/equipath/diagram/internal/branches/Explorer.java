package org.equipath.diagram.internal.branches;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equipath.diagram.PostBuckling;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.linear.LinearSolver;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.Tracing;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.policies.Departure;
import org.equipath.path.internal.policies.Junctions;
import org.equipath.path.internal.presets.Presets;
import org.equipath.path.internal.presets.Settings;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.diagnostics.Archive;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Works through the bifurcations of a diagram, breadth first.
 *
 * <p>A branch ends only on a bifurcation of a lower depth, and is dropped if it begins on a curve
 * that is known. So the diagram does not depend on the order of the branches, and those of one
 * bifurcation can be traced at once.
 */
public final class Explorer {
  private static final int MOST_INCREMENTS = 300;

  /** Larger models keep the threads busy by themselves. */
  private static final int MOST_PARALLEL_UNKNOWNS = 5000;

  /** A first point lies on a curve if it is within this share of its distance from the path. */
  private static final double ON_CURVE = 0.15;

  /** One half of a branch. The bifurcation is its point 0. */
  public record Traced(
      int number,
      Fork origin,
      boolean isFamily,
      List<PathPoint> points,
      Outcome outcome,
      String explanation,
      Effort effort,
      List<String> warnings) {}

  /** What was found at a bifurcation, with how many branches leave it. */
  public record Visit(
      Fork fork,
      int multiplicity,
      int departures,
      Optional<PostBuckling> postBuckling,
      List<Traced> branches,
      Effort searchEffort) {}

  private record Attempt(BranchSearch.Seed seed, Survey survey, Traced traced) {}

  private final int depth;
  private final Survey path = new Survey(0);
  private final List<Curve> curves = new ArrayList<>();
  private final List<Fork> further = new ArrayList<>();
  private int visited;
  private int leftOut;

  public Explorer(int depth) {
    if (depth < 0) {
      throw new InvalidModelException(
          "the depth of the branches must be 0 or more, but is " + depth);
    }
    this.depth = depth;
  }

  /** A shell has more branches than anyone can read, and each of them is dear. */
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
              further.clear();
              visited = 0;
              leftOut = 0;
              begunAnew.run();
            });
  }

  private List<Fork> forks() {
    return Stream.concat(path.forks.stream(), further.stream()).toList();
  }

  /**
   * Returns whether there is a bifurcation to visit. If not, warns of what the cap has left out. At
   * depth 0, those of the path are only examined.
   */
  public boolean goesOn(int cap) {
    int waiting = forks().size() - visited;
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
   * Visits the next bifurcation. Takes the settings of the path, and the most branches that the
   * diagram may have.
   */
  public Visit next(Problem problem, Settings settings, int cap) {
    Fork fork = forks().get(visited++);

    try (Evaluator evaluator = new Evaluator(problem, settings.solver())) {
      BranchSearch search = new BranchSearch(evaluator, fork);
      List<BranchSearch.Seed> seeds = search.seeds();
      double[] weights = evaluator.units().weights();
      if (seeds.isEmpty() || search.multiplicity() > 2) {
        Warnings.warn(
            seeds.isEmpty()
                ? "No branch was found at the bifurcation at load factor {} of branch {}."
                : "The bifurcation at load factor {} of branch {} has over two modes. Its branches"
                    + " come from a search, which may miss some.",
            fork.point().loadFactor(),
            fork.branch());
      }
      Predicate<BranchSearch.Seed> isNew =
          seed -> {
            double[] sketch = Curve.sketch(weights, seed.x());
            return Stream.concat(Stream.of(path.curve), curves.stream())
                .noneMatch(curve -> curve.distanceTo(sketch) < ON_CURVE * seed.offset());
          };
      Deque<BranchSearch.Seed> open = new ArrayDeque<>(depth == 0 ? List.of() : seeds);
      List<Traced> branches = new ArrayList<>();
      int atOnce =
          problem.sparsity().size() < MOST_PARALLEL_UNKNOWNS
                  && settings.solver().equals(LinearSolver.builtin())
              ? Tasks.threads()
              : 1;
      while (curves.size() < cap && !open.isEmpty()) {
        List<BranchSearch.Seed> wave = new ArrayList<>();
        while (wave.size() < atOnce && !open.isEmpty()) {
          Optional.of(open.remove()).filter(isNew).ifPresent(wave::add);
        }
        Attempt[] attempts = new Attempt[wave.size()];
        Tasks.run(attempts.length, i -> attempts[i] = trace(problem, settings, fork, wave.get(i)));
        for (Attempt attempt : attempts) {
          if (curves.size() >= cap) {
            open.add(attempt.seed);
          } else if (isNew.test(attempt.seed)) {
            branches.add(keep(attempt));
          }
        }
      }
      leftOut += (int) open.stream().filter(isNew).count();
      return new Visit(
          fork,
          search.multiplicity(),
          seeds.size(),
          seeds.isEmpty() ? Optional.empty() : search.koiter(),
          branches,
          EffortSum.of(evaluator.work()));
    }
  }

  private Traced keep(Attempt attempt) {
    Traced t = attempt.traced;
    curves.add(attempt.survey.curve);
    int number = curves.size();
    boolean hasJoined = t.explanation.equals(Junctions.JOINED.explanation());
    attempt.survey.forks.stream()
        .filter(fork -> fork.depth() < depth && !(hasJoined && fork.index() == t.points.size() - 1))
        .forEach(fork -> further.add(fork.on(number)));
    return new Traced(
        number, t.origin, t.isFamily, t.points, t.outcome, t.explanation, t.effort, t.warnings);
  }

  /** A branch ends where the run does, or where it leaves the window around the path. */
  private Attempt trace(Problem problem, Settings run, Fork fork, BranchSearch.Seed seed) {
    Survey survey = new Survey(fork.depth() + 1);
    State start = problem.start();
    boolean endsByLoad = run.ends().endingTargets().stream().anyMatch(Target::isOfLoad);
    double loads = (endsByLoad ? 1.01 : 2) * path.loadRange;
    Predicate<PathPoint> isOutside =
        point ->
            Math.abs(point.loadFactor() - start.loadFactor()) > loads
                || survey.motion > Math.max(2 * Math.PI, 2 * path.motion);
    boolean isOneSided =
        Double.isFinite(path.lowest)
            && (path.lowest >= start.loadFactor() || path.highest <= start.loadFactor());
    Settings settings =
        Presets.branchOf(run)
            .withObserver(survey)
            .withMaxSteps(run.ends().maxSteps().orElse(MOST_INCREMENTS))
            .until(isOutside);
    if (isOneSided) {
      settings = settings.withTarget(new Target(Gauge.LOAD_FACTOR, start.loadFactor(), 1));
    }
    Departure departure =
        new Departure(
            fork.point(),
            seed.x(),
            fork.pins(),
            seed.isFamily(),
            forks().stream()
                .filter(other -> other.depth() <= fork.depth())
                .map(Fork::located)
                .toList());
    List<PathPoint> points = new ArrayList<>();
    try (Warnings warnings = Warnings.mute();
        Tracing branch = Tracing.along(problem, settings, departure)) {
      Action.Stop end;
      try {
        branch.forEachRemaining(points::add);
        end =
            branch.outcome() == Outcome.END_REACHED && isOutside.test(points.get(points.size() - 1))
                ? new Action.Stop(Outcome.DEFAULT_END, "it leaves the range of the diagram")
                : new Action.Stop(branch.outcome(), branch.explanation());
      } catch (InvalidModelException e) {
        end = new Action.Stop(Outcome.NO_CONVERGENCE, String.valueOf(e.getMessage()));
      }
      return new Attempt(
          seed,
          survey,
          new Traced(
              0,
              fork,
              seed.isFamily(),
              points,
              end.outcome(),
              end.explanation(),
              branch.effort(),
              warnings.messages()));
    }
  }

  /** Traces from a point of which nothing else is known, without a window of load. */
  Traced traceAlone(Problem problem, Settings run, Fork fork, BranchSearch.Seed seed) {
    path.loadRange = Double.POSITIVE_INFINITY;
    path.motion = run.ends().hasEnd() ? Double.POSITIVE_INFINITY : 0;
    return trace(problem, run, fork, seed).traced;
  }

  public void save(DataOutput out) throws IOException {
    Archive.write(
        out,
        visited,
        leftOut,
        path.loadRange,
        path.motion,
        path.forks.size(),
        further.size(),
        curves.size(),
        path.lowest,
        path.highest);
    path.curve.save(out);
    for (Fork fork : forks()) {
      fork.save(out);
    }
    for (Curve curve : curves) {
      curve.save(out);
    }
  }

  public void restore(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    visited = (int) saved[0];
    leftOut = (int) saved[1];
    path.loadRange = saved[2];
    path.motion = saved[3];
    path.lowest = saved[7];
    path.highest = saved[8];
    path.curve.restore(in);
    for (int k = 0; k < saved[4] + saved[5]; k++) {
      (k < saved[4] ? path.forks : further).add(Fork.read(in));
    }
    while (curves.size() < saved[6]) {
      Curve curve = new Curve();
      curve.restore(in);
      curves.add(curve);
    }
  }
}
