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
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.PathIterator;
import org.equipath.path.PathPoint;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Figures;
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
  private final Ledger ledger;
  private final Extent extent;
  private final Stepper stepper;
  private final Sampler sampler;
  private final TargetSearch targets;
  private final Ends ends;
  private final SoftModeWatch softModes = new SoftModeWatch();
  private final Queue<PathPoint> ready = new ArrayDeque<>();
  private LoopWatch loop;
  private int published;
  private int bifurcations;
  private Ends.@Nullable Ending ending;

  private Tracing(Settings settings, Evaluator evaluator) {
    this.settings = settings;
    this.evaluator = evaluator;
    ledger = evaluator.ledger();
    State state = Start.balanced(evaluator, settings.solver);
    Start.requireLoad(evaluator, state);
    Node origin = Node.at(Start.vector(state), evaluator, 0);
    extent = LinearRange.at(origin, evaluator);
    stepper = new Stepper(settings, evaluator, extent, origin);
    sampler = new Sampler(evaluator, extent);
    targets = new TargetSearch(sampler, settings.targets);
    ends = new Ends(settings, evaluator.problem(), extent);
    loop = new LoopWatch(stepper.trail().head(), false);
    ready.add(Mark.plain(origin).toPoint(published++));
  }

  public static PathIterator start(Problem problem, Settings settings) {
    return start(problem, settings, new Ledger());
  }

  static Tracing start(Problem problem, Settings settings, Ledger ledger) {
    Evaluator evaluator = new Evaluator(problem, settings.solver, ledger);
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
      ends.after(ledger.steps).ifPresentOrElse(cap -> ending = cap, this::step);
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

  /**
   * Returns whether all points found so far have been read, so that {@link #save} may be called.
   */
  public boolean isBetweenSteps() {
    return ready.isEmpty();
  }

  public boolean hasEnded() {
    return ending != null;
  }

  /** Returns the state at the last point that was found. */
  public State state() {
    return stepper.trail().head().state();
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
    extent.save(out);
    stepper.save(out);
    softModes.save(out, stepper.trail());
    ends.save(out);
    evaluator.save(out);
    Ledger.save(out, effort());
  }

  /** Goes on where a path of the same problem and method was saved. Its ends may differ. */
  public void restore(DataInput in) throws IOException {
    double[] counts = Archive.numbers(in);
    ready.clear();
    published = (int) counts[0];
    bifurcations = (int) counts[1];
    loop = new LoopWatch(Archive.node(in), counts[2] != 0);
    extent.restore(in);
    stepper.restore(in);
    softModes.restore(in, stepper.trail());
    ends.restore(in);
    evaluator.restore(in);
    ledger.restore(in);
    ending = counts[3] != 0 ? CLOSED : ends.alreadyAt(stepper.trail().head()).orElse(null);
  }

  private void step() {
    if (!(stepper.trail().length() > 0)) {
      giveUp("no step converged beyond load factor ", stepper.trail().head());
      return;
    }
    ledger.steps++;
    Optional<Segment> step = stepper.attempt(ends.imminent());
    if (step.isEmpty() || !complete(step.get())) {
      ledger.restarts++;
      if (!stepper.isGuarded() || !turnCorner()) {
        stepper.reject();
      }
    }
  }

  /** Publishes the points of a converged step, unless a closer look shows that it went astray. */
  private boolean complete(Segment step) {
    Trail trail = stepper.trail();
    if (!evaluator.pins().isEmpty() && !NeutralModes.isBalanced(sampler, trail, step.end())) {
      evaluator.pin(Map.of());
      return false;
    }
    Optional<List<Mark>> critical = criticalPoints(trail, step);
    if (critical.isEmpty()) {
      return false;
    }
    List<Mark> marks = new ArrayList<>(critical.get());
    marks.add(Mark.plain(step.end()));
    Optional<List<Mark>> closing =
        stepper.isGuarded() ? loop.closing(sampler, trail, step, marks) : Optional.empty();
    Optional<List<Mark>> all = targets.insertInto(trail, step.start(), closing.orElse(marks));
    if (all.isEmpty()) {
      return false;
    }
    stepper.accept(step);
    if (publish(step.start(), all.get()) && closing.isPresent()) {
      ending = CLOSED;
      stepper.restartAt(all.get().get(all.get().size() - 1).node(), trail.length());
    }
    if (ending == null
        && evaluator.problem().isSmooth()
        && !Arrays.equals(step.start().state().history(), step.end().state().history())) {
      renewHead();
    }
    return true;
  }

  /** The history of a smooth problem changes where its unknowns take on a new meaning. */
  private void renewHead() {
    Trail trail = stepper.trail();
    Node old = trail.head();
    sampler
        .linearizedAt(trail, old.x())
        .map(node -> node.heading(Vectors.scaled(old.loadRises() ? 1 : -1, node.direction())))
        .filter(
            node ->
                node.unstableModes() != old.unstableModes()
                    || extent.angle(node.direction(), old.direction()) > 1e-6)
        .ifPresent(node -> stepper.restartAt(node, trail.length()));
  }

  private Optional<List<Mark>> criticalPoints(Trail trail, Segment step) {
    boolean locates = settings.locatesCriticalPoints;
    if (!locates && !stepper.isGuarded()) {
      return Optional.of(List.of());
    }
    OptionalDouble suspect =
        locates ? softModes.suspect(trail, step, evaluator) : OptionalDouble.empty();
    return new CriticalPointSearch(sampler, trail, step, locates).run(suspect);
  }

  private boolean turnCorner() {
    Trail trail = stepper.trail();
    Optional<CornerSearch.Corner> corner = new CornerSearch(sampler).within(trail);
    if (corner.isEmpty()) {
      return false;
    }
    Mark found = corner.get().before();
    Mark mark = settings.locatesCriticalPoints ? found : Mark.plain(found.node());
    boolean moved = !Arrays.equals(mark.node().x(), trail.head().x());
    if (!moved && trail.knownPoints() == 1 && ledger.steps > 1) {
      return false;
    }
    Optional<List<Mark>> marks =
        moved
            ? targets.insertInto(trail, trail.head(), List.of(mark))
            : Optional.of(mark.critical().isPresent() ? List.of(mark) : List.of());
    if (marks.isPresent()) {
      stepper.restartAt(corner.get().after(), trail.length() / 2);
      publish(trail.head(), marks.get());
    }
    return marks.isPresent();
  }

  /** Returns whether the path goes on from the last of the marks. */
  private boolean publish(Node from, List<Mark> marks) {
    for (Mark mark : marks) {
      PathPoint point = mark.toPoint(published++);
      ready.add(point);
      extent.include(mark.node().x());
      ending = ends.at(mark, point).orElse(null);
      if (ending != null) {
        // A run that is extended later goes on from this point, and not from the end of its step.
        stepper.restartAt(
            mark.node(), Math.max(stepper.trail().length(), stepper.trail().previousLength()));
        return false;
      }
      Optional<CriticalPoint> fork =
          mark.critical().filter(critical -> critical.kind() == CriticalPoint.Kind.BIFURCATION);
      if (fork.isPresent() && ++bifurcations == Math.abs(settings.branch)) {
        switchBranch(mark.node(), fork.get(), settings.branch);
        return false;
      }
      if (fork.isPresent()
          && settings.rampsLoad
          && BranchSwitch.runsAlongMode(mark.node(), fork.get(), extent)) {
        switchBranch(
            mark.node(), fork.get(), mark.node().loadFactor() > from.loadFactor() ? 1 : -1);
        return false;
      }
    }
    return true;
  }

  private void switchBranch(Node fork, CriticalPoint bifurcation, int side) {
    if (bifurcation.multiplicity() > 1) {
      LOG.warn(
          "The bifurcation at load factor {} has multiplicity {}. One of its branches is followed.",
          Figures.brief(fork.loadFactor()),
          bifurcation.multiplicity());
    }
    Trail trail = stepper.trail().restartedAt(fork);
    Optional<Segment> first = BranchSwitch.leave(sampler, trail, bifurcation, side);
    Optional<List<Mark>> marks =
        first.flatMap(
            piece -> targets.insertInto(trail, piece.start(), List.of(Mark.plain(piece.end()))));
    if (first.isEmpty() || marks.isEmpty()) {
      giveUp("no other branch was found at the bifurcation at load factor ", fork);
      return;
    }
    publish(fork, marks.get());
    loop = new LoopWatch(first.get().start(), true);
    double length = trail.metric().norm(first.get().chord());
    stepper.restartAt(first.get().end(), stepper.isGuarded() ? length / 2 : trail.length());
  }

  private void giveUp(String cause, Node where) {
    ending = new Ends.Ending(Outcome.NO_CONVERGENCE, cause + Figures.brief(where.loadFactor()));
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
    return ledger.effort();
  }

  @Override
  public void close() {
    evaluator.close();
  }
}
