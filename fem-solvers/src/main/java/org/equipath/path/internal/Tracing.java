package org.equipath.path.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Queue;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Start;
import org.equipath.equilibrium.internal.Units;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.PathIterator;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.branching.Departure;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.Action;
import org.equipath.path.internal.events.Increment;
import org.equipath.path.internal.events.LoopWatch;
import org.equipath.path.internal.stability.SlackStart;
import org.equipath.path.internal.stepping.LinearRange;
import org.equipath.path.internal.stepping.Stepper;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Archive;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The loop of every method: attempt an increment, let the detectors inspect it, publish its points.
 */
public final class Tracing implements PathIterator {
  private final Settings settings;
  private final Evaluator evaluator;
  private final WorkCounters counters;
  private final PathScaling scaling;
  private final Stepper stepper;
  private final Sampler sampler;
  private final Detectors detectors;
  private final double[] firstResponse;
  private final Queue<PathPoint> ready = new ArrayDeque<>();
  private int published;
  private Action.@Nullable Stop ending;

  private Tracing(Settings settings, Evaluator evaluator) {
    this.settings = settings;
    this.evaluator = evaluator;
    counters = evaluator.counters();
    if (settings.isLinear) {
      evaluator.expectRepeats();
    }
    Start.Balanced start =
        Start.balanced(evaluator, settings.solver, settings.measure != Settings.Measure.PAPER);
    Start.requireLoad(evaluator, start.state());
    ConvergedPoint rest = ConvergedPoint.at(Start.vector(start.state()), evaluator, 0);
    ConvergedPoint origin =
        start.freeMode().map(mode -> SlackStart.from(rest, mode, evaluator, settings)).orElse(rest);
    if (origin.loadFactor() != rest.loadFactor()) {
      ready.add(LocatedPoint.plain(rest.withUnstableModes(0)).toPoint(published++));
    }
    firstResponse = Vectors.withoutLast(origin.direction());
    scaling =
        settings.isLinear
            ? new PathScaling(
                evaluator.units(),
                origin.x(),
                Math.max(Units.LEAST_MOTION, evaluator.units().size(origin.direction())),
                1)
            : LinearRange.at(origin, evaluator);
    stepper = new Stepper(settings, evaluator, scaling, origin);
    sampler = new Sampler(evaluator, scaling);
    detectors = new Detectors(settings, sampler, stepper.recent().head());
    ready.add(detectors.counted(LocatedPoint.plain(origin)).toPoint(published++));
  }

  public static Tracing start(Problem problem, Settings settings) {
    settings.gauges().forEach(gauge -> Contracts.requireReadable(gauge, problem));
    WorkCounters counters = new WorkCounters();
    Tracing path = open(problem, settings, counters);
    if (!Scouting.endsLieBehind(settings, path.stepper.recent().head())) {
      return path;
    }
    path.close();
    if (!Scouting.mustStartBackward(problem, settings, counters)) {
      return open(problem, settings, counters);
    }
    Warnings.warn(
        "A rising load never reaches the end that was asked for, so the load factor starts by"
            + " falling.");
    return open(problem, settings.changed(s -> s.startsBackward = true), counters);
  }

  /** Returns the path along a branch. Its point 0 is the bifurcation. */
  public static Tracing along(Problem problem, Settings settings, Departure departure) {
    Tracing path =
        open(problem, settings.changed(s -> s.departure = departure), new WorkCounters());
    path.depart(departure);
    return path;
  }

  private void depart(Departure departure) {
    ConvergedPoint fork = departure.fork();
    scaling.include(fork.x());
    scaling.include(departure.first());
    evaluator.restraints().pin(departure.pins());
    RecentPoints atFork = RecentPoints.at(fork, scaling);
    if (sampler.linearizedAt(atFork, departure.first()).isPresent() && departure.isFamily()) {
      new FreeModes(evaluator).pinSoftest();
    }
    Optional<Segment> first =
        sampler
            .linearizedAt(atFork, departure.first())
            .map(
                point ->
                    Segment.parabola(
                        fork, point.facing(Vectors.minus(point.x(), fork.x()), scaling), scaling));
    LocatedPoint start =
        LocatedPoint.plain(
            first
                .map(piece -> piece.start().withUnstableModes(piece.end().unstableModes()))
                .orElse(fork));
    ready.clear();
    ready.add(start.toPoint(0));
    published = 1;
    settings.observer.see(start, 0, departure.pins(), scaling);
    act(detectors.branches.enter(atFork, first));
  }

  static Tracing open(Problem problem, Settings settings, WorkCounters counters) {
    Evaluator evaluator = new Evaluator(problem, settings.solver, counters);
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
      detectors.ends.after(counters.steps).ifPresentOrElse(cap -> ending = cap, this::step);
    }
    return !ready.isEmpty();
  }

  @Override
  public PathPoint next() {
    if (!hasNext()) {
      throw new NoSuchElementException("the path has ended");
    }
    PathPoint point = ready.remove();
    settings.listeners.forEach(listener -> listener.accept(point));
    return point;
  }

  private void step() {
    if (counters.steps == 0) {
      detectors.atStart().ifPresent(this::act);
    }
    RecentPoints recent = stepper.recent();
    if (ending != null) {
      return;
    }
    if (!(recent.length() > 0)) {
      act(
          new Action.Stop(
              Outcome.NO_CONVERGENCE,
              "no increment converged beyond load factor "
                  + NumberText.brief(recent.head().loadFactor())));
      return;
    }
    counters.steps++;
    Optional<Increment> increment =
        stepper
            .attempt(detectors.ends.imminent())
            .flatMap(
                segment ->
                    detectors.locate(
                        new Increment(stepper.recent(), segment, stepper.predictorError(segment))));
    if (increment.isEmpty()) {
      counters.restarts++;
      detectors
          .failed(stepper.recent(), stepper.hasJustFailed())
          .ifPresentOrElse(this::act, stepper::reject);
      return;
    }
    Segment segment = increment.get().segment();
    stepper.accept(segment, detectors.yielding.longestAfter(stepper.recent().length()));
    if (publish(increment.get().points(), increment.get().recent())
        && evaluator.isSmooth()
        && !Arrays.equals(segment.start().state().history(), segment.end().state().history())) {
      renewHead();
    }
  }

  /** Returns whether all the points were published without any action. */
  private boolean publish(List<LocatedPoint> points, RecentPoints recent) {
    for (LocatedPoint located : points) {
      PathPoint point = located.toPoint(published++);
      ready.add(point);
      scaling.include(located.point().x());
      settings.observer.see(located, point.index(), evaluator.restraints().pins(), scaling);
      Optional<Action> action =
          detectors.reached(located, point, recent.withLength(stepper.recent().length()));
      if (action.isPresent()) {
        // A run that is extended later goes on from this point, and not from the end of its
        // increment.
        stepper.restartAt(
            located.point(),
            Math.max(stepper.recent().length(), stepper.recent().previousLength()));
        act(action.get());
        return false;
      }
    }
    return true;
  }

  private void act(Action action) {
    if (action instanceof Action.Redirect redirect) {
      RecentPoints before = stepper.recent();
      stepper.restartAt(redirect.next(), redirect.length());
      publish(redirect.points().stream().map(detectors::counted).toList(), before);
    } else if (action instanceof Action.Stop stop) {
      detectors.rescue(stop, stepper.recent()).ifPresentOrElse(this::act, () -> ending = stop);
    }
  }

  /** When a rotation vector has been wrapped by a full turn, the tangent must be evaluated anew. */
  private void renewHead() {
    RecentPoints recent = stepper.recent();
    ConvergedPoint old = recent.head();
    sampler
        .linearizedAt(recent, old.x())
        .map(point -> point.withLoadSense(old.loadRises() ? 1 : -1))
        .filter(
            point ->
                point.unstableModes() != old.unstableModes()
                    || scaling.angle(point.direction(), old.direction()) > 1e-6)
        .ifPresent(point -> stepper.restartAt(point, recent.length()));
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

  /**
   * For a linear problem whose path has ended: whether the stress at the last point makes it
   * unstable.
   */
  public boolean isPastBuckling() {
    Tangent stress = evaluator.stressStiffness(state(), state().unknowns());
    // Far below the first buckling load, a few solves spare the count by inertia.
    if (LinearRange.spectralRadius(evaluator, stress, 3) < 0.3) {
      return false;
    }
    int before = evaluator.unstableModes();
    evaluator.shift(1, stress);
    return evaluator.unstableModes() > before;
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
        detectors.branches.bifurcations(),
        detectors.loop.isAtBifurcation() ? 1 : 0,
        LoopWatch.CLOSED.equals(ending) ? 1 : 0,
        detectors.spurious.count(),
        evaluator.isSmooth() ? 0 : 1);
    detectors.loop.anchor().save(out);
    scaling.save(out);
    stepper.save(out);
    detectors.ends.save(out);
    evaluator.save(out);
    WorkCounters.save(out, effort());
    scaling.saveMagnified(out);
    detectors.stability.save(out);
    detectors.softModes.save(out, stepper.recent());
    detectors.yielding.save(out);
  }

  /** Goes on where a path of the same problem and method was saved. Its ends may differ. */
  public void restore(DataInput in) throws IOException {
    double[] counts = Archive.numbers(in);
    ready.clear();
    published = (int) counts[0];
    detectors.branches.restore((int) counts[1]);
    detectors.loop.anchorAt(ConvergedPoint.read(in), counts[2] != 0);
    scaling.restore(in);
    stepper.restore(in);
    // Format 1 has four counts, eigenvalues here that are of no use now, and nothing after the
    // work.
    boolean isFormatOne = counts.length == 4;
    if (isFormatOne) {
      Archive.numbers(in);
    }
    detectors.ends.restore(in);
    evaluator.restore(in);
    counters.restore(in);
    if (!isFormatOne) {
      detectors.spurious.restore((int) counts[4]);
      if (counts[5] != 0) {
        evaluator.noteCorner();
      }
      scaling.restoreMagnified(in);
      detectors.stability.restore(in);
      detectors.softModes.restore(in, stepper.recent());
      detectors.yielding.restore(in);
    }
    ending =
        counts[3] != 0
            ? LoopWatch.CLOSED
            : detectors.ends.alreadyAt(stepper.recent().head()).orElse(null);
  }

  private Action.Stop ending() {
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
