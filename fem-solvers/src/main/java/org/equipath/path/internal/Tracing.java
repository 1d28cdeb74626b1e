package org.equipath.path.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Start;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.PathIterator;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.branching.BranchSwitch;
import org.equipath.path.internal.branching.NeutralModes;
import org.equipath.path.internal.checkpoint.Archive;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.CornerSearch;
import org.equipath.path.internal.events.CriticalPointSearch;
import org.equipath.path.internal.events.LoopWatch;
import org.equipath.path.internal.events.SoftModeWatch;
import org.equipath.path.internal.events.TargetSearch;
import org.equipath.path.internal.stepping.LinearRange;
import org.equipath.path.internal.stepping.Stepper;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The loop of every method: attempt a step, find what lies inside it, publish its points. */
public final class Tracing implements PathIterator {
  private static final Logger LOG = LoggerFactory.getLogger(Tracing.class);

  private static final Ends.Ending CLOSED =
      new Ends.Ending(Outcome.CLOSED_LOOP, "the path is a closed loop, and was followed once");

  private final Settings settings;
  private final Evaluator evaluator;
  private final WorkCounters counters;
  private final PathScaling scaling;
  private final Stepper stepper;
  private final Sampler sampler;
  private final TargetSearch targets;
  private final Ends ends;
  private final SoftModeWatch softModes = new SoftModeWatch();
  private final Queue<PathPoint> ready = new ArrayDeque<>();
  private final double[] firstResponse;
  private LoopWatch loop;
  private int published;
  private int bifurcations;
  private Ends.@Nullable Ending ending;

  private Tracing(Settings settings, Evaluator evaluator) {
    this.settings = settings;
    this.evaluator = evaluator;
    counters = evaluator.counters();
    State state = Start.balanced(evaluator, settings.solver);
    Start.requireLoad(evaluator, state);
    ConvergedPoint origin = ConvergedPoint.at(Start.vector(state), evaluator, 0);
    firstResponse = Vectors.withoutLast(origin.direction());
    scaling = LinearRange.at(origin, evaluator);
    stepper = new Stepper(settings, evaluator, scaling, origin);
    sampler = new Sampler(evaluator, scaling);
    targets = new TargetSearch(sampler, settings.targets);
    ends = new Ends(settings, evaluator.problem(), scaling);
    loop = new LoopWatch(stepper.recent().head(), false);
    ready.add(LocatedPoint.plain(origin).toPoint(published++));
  }

  public static Tracing start(Problem problem, Settings settings) {
    settings.gauges().forEach(gauge -> Contracts.requireReadable(gauge, problem));
    Evaluator evaluator = new Evaluator(problem, settings.solver, new WorkCounters());
    try {
      return new Tracing(settings, evaluator);
    } catch (RuntimeException e) {
      evaluator.close();
      throw e;
    }
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && ending == null) {
      ends.after(counters.steps).ifPresentOrElse(cap -> ending = cap, this::step);
    }
    return !ready.isEmpty();
  }

  @Override
  public PathPoint next() {
    if (!hasNext()) {
      throw new NoSuchElementException("the path has ended");
    }
    PathPoint pathPoint = ready.remove();
    settings.listeners.forEach(listener -> listener.accept(pathPoint));
    return pathPoint;
  }

  /**
   * Returns whether all points found so far have been read, so that {@link #save} may be called.
   */
  public boolean isBetweenSteps() {
    return ready.isEmpty();
  }

  /** Returns the change of the unknowns per unit load factor at the start. */
  public double[] firstResponse() {
    return firstResponse;
  }

  public boolean hasEnded() {
    return ending != null;
  }

  /** Returns the state at the last point that was found. */
  public State state() {
    return stepper.recent().head().state();
  }

  /** Writes all that decides the rest of the path, to the last bit. */
  public void save(DataOutput out) throws IOException {
    Archive.write(
        out,
        published,
        bifurcations,
        loop.isBifurcation() ? 1 : 0,
        ending != null && ending.outcome() == Outcome.CLOSED_LOOP ? 1 : 0);
    Archive.write(out, loop.anchor());
    scaling.save(out);
    stepper.save(out);
    softModes.save(out, stepper.recent());
    ends.save(out);
    evaluator.save(out);
    WorkCounters.save(out, effort());
  }

  /** Goes on where a path of the same problem and method was saved. Its ends may differ. */
  public void restore(DataInput in) throws IOException {
    double[] counts = Archive.numbers(in);
    ready.clear();
    published = (int) counts[0];
    bifurcations = (int) counts[1];
    loop = new LoopWatch(Archive.point(in), counts[2] != 0);
    scaling.restore(in);
    stepper.restore(in);
    softModes.restore(in, stepper.recent());
    ends.restore(in);
    evaluator.restore(in);
    counters.restore(in);
    ending = counts[3] != 0 ? CLOSED : ends.alreadyAt(stepper.recent().head()).orElse(null);
  }

  private void step() {
    if (!(stepper.recent().length() > 0)) {
      giveUp("no increment converged beyond load factor ", stepper.recent().head());
      return;
    }
    counters.steps++;
    Optional<Segment> step = stepper.attempt(ends.imminent());
    if (step.isEmpty() || !complete(step.get())) {
      counters.restarts++;
      if (!stepper.isGuarded() || !turnCorner()) {
        stepper.reject();
      }
    }
  }

  /** Publishes the points of a converged step, unless a closer look shows that it went astray. */
  private boolean complete(Segment step) {
    RecentPoints recent = stepper.recent();
    if (!evaluator.pins().isEmpty() && !NeutralModes.isBalanced(sampler, recent, step.end())) {
      evaluator.pin(Map.of());
      return false;
    }
    Optional<List<LocatedPoint>> critical = criticalPoints(recent, step);
    if (critical.isEmpty()) {
      return false;
    }
    List<LocatedPoint> locatedPoints = new ArrayList<>(critical.get());
    locatedPoints.add(LocatedPoint.plain(step.end()));
    Optional<List<LocatedPoint>> closing =
        stepper.isGuarded() ? loop.closing(sampler, recent, step, locatedPoints) : Optional.empty();
    Optional<List<LocatedPoint>> all =
        targets.insertInto(recent, step.start(), closing.orElse(locatedPoints));
    if (all.isEmpty()) {
      return false;
    }
    stepper.accept(step);
    if (publish(step.start(), all.get()) && closing.isPresent()) {
      ending = CLOSED;
      stepper.restartAt(all.get().get(all.get().size() - 1).point(), recent.length());
    }
    if (ending == null
        && evaluator.problem().isSmooth()
        && !Arrays.equals(step.start().state().history(), step.end().state().history())) {
      renewHead();
    }
    return true;
  }

  /** When a rotation vector has been wrapped by a full turn, the tangent must be evaluated anew. */
  private void renewHead() {
    RecentPoints recent = stepper.recent();
    ConvergedPoint old = recent.head();
    sampler
        .linearizedAt(recent, old.x())
        .map(point -> point.heading(Vectors.scaled(old.loadRises() ? 1 : -1, point.direction())))
        .filter(
            point ->
                point.unstableModes() != old.unstableModes()
                    || scaling.angle(point.direction(), old.direction()) > 1e-6)
        .ifPresent(point -> stepper.restartAt(point, recent.length()));
  }

  private Optional<List<LocatedPoint>> criticalPoints(RecentPoints recent, Segment step) {
    boolean locates = settings.locatesCriticalPoints;
    if (!locates && !stepper.isGuarded()) {
      return Optional.of(List.of());
    }
    OptionalDouble suspect =
        locates ? softModes.suspect(recent, step, evaluator) : OptionalDouble.empty();
    return new CriticalPointSearch(sampler, recent, step, locates).run(suspect);
  }

  private boolean turnCorner() {
    RecentPoints recent = stepper.recent();
    Optional<CornerSearch.Corner> corner = new CornerSearch(sampler).within(recent);
    if (corner.isEmpty()) {
      return false;
    }
    LocatedPoint found = corner.get().before();
    LocatedPoint located =
        settings.locatesCriticalPoints ? found : LocatedPoint.plain(found.point());
    boolean moved = !Arrays.equals(located.point().x(), recent.head().x());
    if (!moved && recent.knownPoints() == 1 && counters.steps > 1) {
      return false;
    }
    Optional<List<LocatedPoint>> locatedPoints =
        moved
            ? targets.insertInto(recent, recent.head(), List.of(located))
            : Optional.of(located.critical().isPresent() ? List.of(located) : List.of());
    if (locatedPoints.isPresent()) {
      stepper.restartAt(corner.get().after(), recent.length() / 2);
      publish(recent.head(), locatedPoints.get());
    }
    return locatedPoints.isPresent();
  }

  /** Returns whether the path goes on from the last of the marks. */
  private boolean publish(ConvergedPoint from, List<LocatedPoint> locatedPoints) {
    for (LocatedPoint located : locatedPoints) {
      PathPoint pathPoint = located.toPoint(published++);
      ready.add(pathPoint);
      scaling.include(located.point().x());
      ending = ends.at(located, pathPoint).orElse(null);
      if (ending != null) {
        // A run that is extended later goes on from this point, and not from the end of its step.
        stepper.restartAt(
            located.point(),
            Math.max(stepper.recent().length(), stepper.recent().previousLength()));
        return false;
      }
      Optional<CriticalPoint> fork =
          located.critical().filter(critical -> critical.kind() == CriticalPoint.Kind.BIFURCATION);
      if (fork.isPresent() && ++bifurcations == Math.abs(settings.branch)) {
        switchBranch(located.point(), fork.get(), settings.branch);
        return false;
      }
      if (fork.isPresent()
          && settings.rampsLoad
          && BranchSwitch.runsAlongMode(located.point(), fork.get(), scaling)) {
        switchBranch(
            located.point(), fork.get(), located.point().loadFactor() > from.loadFactor() ? 1 : -1);
        return false;
      }
    }
    return true;
  }

  private void switchBranch(ConvergedPoint fork, CriticalPoint bifurcation, int side) {
    if (bifurcation.multiplicity() > 1) {
      LOG.warn(
          "The bifurcation at load factor {} has multiplicity {}. One of its branches is followed.",
          NumberText.brief(fork.loadFactor()),
          bifurcation.multiplicity());
    }
    RecentPoints recent = stepper.recent().restartedAt(fork);
    Optional<Segment> first = BranchSwitch.leave(sampler, recent, bifurcation, side);
    Optional<List<LocatedPoint>> locatedPoints =
        first.flatMap(
            piece ->
                targets.insertInto(
                    recent, piece.start(), List.of(LocatedPoint.plain(piece.end()))));
    if (first.isEmpty() || locatedPoints.isEmpty()) {
      giveUp("no other branch was found at the bifurcation at load factor ", fork);
      return;
    }
    publish(fork, locatedPoints.get());
    loop = new LoopWatch(first.get().start(), true);
    double length = recent.metric().norm(first.get().chord());
    stepper.restartAt(first.get().end(), stepper.isGuarded() ? length / 2 : recent.length());
  }

  private void giveUp(String cause, ConvergedPoint where) {
    ending = new Ends.Ending(Outcome.NO_CONVERGENCE, cause + NumberText.brief(where.loadFactor()));
  }

  private Ends.Ending ending() {
    if (hasNext() || ending == null) {
      throw new IllegalStateException("the path has not ended yet");
    }
    return ending;
  }

  @Override
  public Outcome outcome() {
    return ending().outcome();
  }

  @Override
  public String explanation() {
    return ending().explanation();
  }

  @Override
  public Effort effort() {
    return counters.effort();
  }

  @Override
  public void close() {
    evaluator.close();
  }
}
