package org.equipath.path.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.equipath.path.Constraint;
import org.equipath.path.StepReport;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one step after another: predicts, corrects, and sizes the next. */
final class Stepper {
  private record Report(
      double length,
      double firstLength,
      boolean accepted,
      boolean previousAccepted,
      int iterations,
      int factorizations,
      double turn,
      double predictorError)
      implements StepReport {}

  private static final Logger LOG = LoggerFactory.getLogger(Stepper.class);

  /** The first step, as a share of the range in which the response is roughly linear. */
  private static final double FIRST_STEP = 0.15;

  /** A step that turns by more, in radians, may have reversed or changed branch. */
  private static final double MAX_TURN = 0.75;

  private static final double MAX_PREDICTOR_ERROR = 0.5;
  private static final int MAX_HALVINGS_OF_FIRST_STEP = 40;

  /** After so many steps in a row that needed new factors, the old ones are seldom tried first. */
  private static final int PATIENCE = 3;

  private static final int STEPS_BETWEEN_RETRIES = 5;

  private final Settings settings;
  private final Extent extent;
  private final Corrector corrector;
  private final Ledger ledger;
  private final boolean isSmooth;
  private Trail trail;
  private double firstLength;
  private boolean previousAccepted = true;
  private int renewingSteps;

  /** The Δλ of the paper's first step, until that has converged; 0 otherwise. */
  private double openingLoad;

  private double[] guess = new double[0];
  private Corrector.Result result = new Corrector.Result(Optional.empty(), 0, 0);

  Stepper(Settings settings, Evaluator evaluator, Extent extent, Node origin) {
    this.settings = settings;
    this.extent = extent;
    ledger = evaluator.ledger();
    isSmooth = evaluator.problem().isSmooth();
    corrector = new Corrector(evaluator, extent, settings.reuse, settings.test);
    Metric metric =
        switch (settings.measure) {
          case RELATIVE -> extent;
          case PAPER -> Metric.paper(evaluator.units(), evaluator.referenceLoad(), settings.psi);
          case CONTROL -> Metric.of(settings.control, origin.x().length - 1);
        };
    double load = firstLoadIncrement(origin);
    double[] first = Vectors.scaled(load, origin.direction());
    firstLength = metric.norm(first);
    openingLoad = settings.measure == Settings.Measure.PAPER ? load : 0;
    trail = new Trail(List.of(origin.heading(first)), metric, firstLength, firstLength);
  }

  private double firstLoadIncrement(Node origin) {
    double natural = FIRST_STEP / extent.norm(origin.direction());
    if (settings.measure != Settings.Measure.CONTROL) {
      double given = settings.firstIncrement.orElse(natural);
      return isGuarded() ? Math.copySign(Math.min(Math.abs(given), natural), given) : given;
    }
    Gauge control = settings.control;
    double[] gradient = control.gradient(origin.x().length - 1);
    double speed = Vectors.dot(gradient, origin.direction());
    double[] alone = Vectors.scaled(speed / Vectors.dot(gradient, gradient), gradient);
    if (!(extent.norm(alone) > 1e-10 * extent.norm(origin.direction()))) {
      throw new InvalidModelException(
          "the load does not move "
              + control.name()
              + " at the start, so it cannot control the path");
    }
    if (settings.firstIncrement.isPresent()) {
      return settings.firstIncrement.getAsDouble() / speed;
    }
    return settings.targets.stream()
        .filter(end -> end.endingCrossing() == 1 && end.gauge().name().equals(control.name()))
        .mapToDouble(end -> -end.excess(origin.x()) / (20 * speed))
        .filter(increment -> increment != 0)
        .findFirst()
        .orElse(natural);
  }

  Trail trail() {
    return trail;
  }

  boolean isGuarded() {
    return settings.measure == Settings.Measure.RELATIVE;
  }

  /**
   * Attempts a step. It ends on a target instead, if the prediction passes one.
   *
   * @param ends the targets that end the path when they are next crossed
   */
  Optional<Segment> attempt(List<Target> ends) {
    Node head = trail.head();
    Constraint constraint = settings.constraint;
    if (openingLoad != 0) {
      guess = head.x().clone();
      guess[guess.length - 1] += openingLoad;
      constraint = Constraint.holding(Gauge.LOAD_FACTOR);
    } else {
      guess = predicted();
    }
    if (settings.measure != Settings.Measure.PAPER) {
      Optional<Target> aim = aimAtNearest(ends);
      constraint = aim.map(target -> Constraint.holding(target.gauge())).orElse(constraint);
    }
    double radius = isGuarded() ? MAX_PREDICTOR_ERROR * trail.length() : Double.POSITIVE_INFINITY;
    boolean inherits =
        previousAccepted
            && isSmooth
            && (renewingSteps < PATIENCE || renewingSteps % STEPS_BETWEEN_RETRIES == 0);
    result = corrector.correct(new Corrector.Task(trail, guess, constraint, radius, inherits));
    renewingSteps = result.factorizations() > 0 ? renewingSteps + 1 : 0;
    ledger.iterations += result.iterations();
    return result.node().map(this::segmentTo).filter(this::isAdmissible);
  }

  private double[] predicted() {
    return Vectors.plus(trail.head().x(), 1, settings.predictor.increment(trail));
  }

  /** Shortens the guess to the first end or bound on the load that it reaches, if any. */
  private Optional<Target> aimAtNearest(List<Target> ends) {
    List<Target> stops = new ArrayList<>(ends);
    if (Double.isFinite(settings.maxLoadIncrement)) {
      double load = trail.head().loadFactor();
      double bound = Math.copySign(settings.maxLoadIncrement, Vectors.last(guess) - load);
      stops.add(new Target(Gauge.LOAD_FACTOR, load + bound, Target.NEVER_ENDS));
    }
    double stretch = isGuarded() ? 1.1 : 1 + 1e-9;
    Optional<Target> nearest =
        stops.stream()
            .filter(stop -> shareUpTo(stop) > 0 && shareUpTo(stop) <= stretch)
            .min(Comparator.comparingDouble(this::shareUpTo));
    if (nearest.isPresent()) {
      for (int refinement = 0; refinement < 3; refinement++) {
        double share = shareUpTo(nearest.get());
        trail = trail.withLength(trail.length() * (share > 0 && share < 2 ? share : 1));
        guess = predicted();
      }
      double[] increment = Vectors.minus(guess, trail.head().x());
      guess =
          nearest.get().snap(Vectors.plus(trail.head().x(), shareUpTo(nearest.get()), increment));
    }
    return nearest;
  }

  private double shareUpTo(Target target) {
    double excess = target.excess(trail.head().x());
    return excess / (excess - target.excess(guess));
  }

  private Segment segmentTo(Node node) {
    double[] chord = Vectors.minus(node.x(), trail.head().x());
    return new Segment(trail.head(), node.facing(chord, trail.metric()), extent);
  }

  private boolean isAdmissible(Segment step) {
    double loadChange = Math.abs(Vectors.last(step.chord()));
    if (settings.measure == Settings.Measure.PAPER) {
      return true;
    }
    return loadChange <= (1 + 1e-9) * settings.maxLoadIncrement
        && (!isGuarded() || step.turn() <= MAX_TURN);
  }

  void accept(Segment step) {
    if (settings.measure == Settings.Measure.CONTROL && hasJumped(step)) {
      LOG.warn(
          "The structure may have snapped to a distant state between load factors {} and {}."
              + " An arc-length method shows the path between them.",
          step.start().loadFactor(),
          step.end().loadFactor());
    }
    if (openingLoad != 0) {
      openingLoad = 0;
      firstLength = trail.metric().norm(step.chord());
      trail = trail.withLength(firstLength);
    }
    double error = extent.distance(step.end().x(), guess) / step.length();
    double next = nextLength(true, step.turnAhead(), error);
    trail = trail.extendedTo(step.end()).withLength(next);
  }

  /** A smooth step is about as long as the tangent at one of its ends lets expect. */
  private boolean hasJumped(Segment step) {
    double[] fromStart = Vectors.scaled(trail.length(), trail.tangent(0));
    double[] fromEnd = Vectors.scaled(trail.length(), trail.metric().unit(step.end().direction()));
    return step.length() > 1.5 * Math.max(extent.norm(fromStart), extent.norm(fromEnd))
        || step.turn() > 2;
  }

  void reject() {
    if (openingLoad != 0) {
      openingLoad /= 2;
      trail = trail.withLength(ledger.steps < MAX_HALVINGS_OF_FIRST_STEP ? firstLength : 0);
    } else {
      trail = trail.withLength(nextLength(false, 0, 0));
    }
  }

  /** Goes on from a node as if the path began there. */
  void restartAt(Node node, double length) {
    trail = trail.restartedAt(node).withLength(length);
    previousAccepted = false;
  }

  private double nextLength(boolean accepted, double turn, double predictorError) {
    Report report =
        new Report(
            trail.length(),
            firstLength,
            accepted,
            previousAccepted,
            result.iterations(),
            result.factorizations(),
            turn,
            predictorError);
    LOG.debug("Step {} from load factor {}: {}", ledger.steps, trail.head().loadFactor(), report);
    previousAccepted = accepted;
    return settings.stepSize.nextLength(report);
  }

  void save(DataOutput out) throws IOException {
    Archive.write(
        out,
        trail.knownPoints(),
        trail.length(),
        trail.previousLength(),
        firstLength,
        openingLoad,
        previousAccepted ? 1 : 0,
        renewingSteps);
    for (Node node : trail.nodes()) {
      Archive.write(out, node);
    }
  }

  void restore(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    List<Node> nodes = new ArrayList<>();
    while (nodes.size() < saved[0]) {
      nodes.add(Archive.node(in));
    }
    trail = new Trail(nodes, trail.metric(), saved[1], saved[2]);
    firstLength = saved[3];
    openingLoad = saved[4];
    previousAccepted = saved[5] != 0;
    // The number is optional in format 1.
    renewingSteps = saved.length > 6 ? (int) saved[6] : 0;
  }
}
