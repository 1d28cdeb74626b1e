package org.equipath.path.internal.stepping;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.path.Constraint;
import org.equipath.path.StepReport;
import org.equipath.path.internal.Contracts;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.Metric;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.Target;
import org.equipath.path.internal.corrector.Corrector;
import org.equipath.path.internal.yielding.YieldWatch;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Archive;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one step after another: predicts, corrects, and sizes the next. */
public final class Stepper {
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

  private static final double MAX_PREDICTOR_ERROR = 0.5;
  private static final int MAX_HALVINGS_OF_FIRST_STEP = 40;

  /** After so many increments in a row that needed a new factorization, each begins with one. */
  private static final int PATIENCE = 3;

  /** Even then, every so many increments try the old factorization again. */
  private static final int STEPS_BETWEEN_RETRIES = 5;

  private final Settings settings;
  private final PathScaling scaling;
  private final Corrector corrector;
  private final WorkCounters counters;
  private final Evaluator evaluator;
  private RecentPoints recent;
  private double firstLength;
  private boolean previousAccepted = true;
  private int renewingSteps;

  /** The Δλ of the paper's first step, until that has converged; 0 otherwise. */
  private double openingLoad;

  private double[] guess = new double[0];
  private Corrector.Result result = new Corrector.Result(Optional.empty(), 0, 0);

  public Stepper(
      Settings settings, Evaluator evaluator, PathScaling scaling, ConvergedPoint origin) {
    this.settings = settings;
    this.scaling = scaling;
    counters = evaluator.counters();
    this.evaluator = evaluator;
    corrector = new Corrector(evaluator, scaling, settings.reuse, settings.test);
    Metric metric =
        switch (settings.measure) {
          case RELATIVE -> scaling;
          case PAPER -> Metric.paper(evaluator.units(), evaluator.referenceLoad(), settings.psi);
          case CONTROL -> Metric.of(settings.control, origin.x().length - 1);
        };
    double load = firstLoadIncrement(origin);
    double[] first = Vectors.scaled(load, origin.direction());
    firstLength = metric.norm(first);
    openingLoad = settings.measure == Settings.Measure.PAPER ? load : 0;
    recent = new RecentPoints(List.of(origin.heading(first)), metric, firstLength, firstLength);
  }

  private double firstLoadIncrement(ConvergedPoint origin) {
    double natural = FIRST_STEP / scaling.norm(origin.direction());
    if (settings.measure != Settings.Measure.CONTROL) {
      double given = (settings.startsBackward ? -1 : 1) * settings.firstIncrement.orElse(natural);
      return isGuarded() ? Math.copySign(Math.min(Math.abs(given), natural), given) : given;
    }
    Gauge control = settings.control;
    double[] gradient = control.gradient(origin.x().length - 1);
    double speed = Vectors.dot(gradient, origin.direction());
    double[] alone = Vectors.scaled(speed / Vectors.dot(gradient, gradient), gradient);
    if (!(scaling.norm(alone) > 1e-10 * scaling.norm(origin.direction()))) {
      throw new InvalidModelException(
          "the load does not move "
              + control.name()
              + " at the start, so it cannot control the path");
    }
    if (settings.firstIncrement.isPresent()) {
      return settings.firstIncrement.getAsDouble() / speed;
    }
    return settings.targets.stream()
        .filter(end -> end.endingCrossing() == 1 && end.gauge().equals(control))
        .mapToDouble(end -> -end.excess(origin.x()) / (20 * speed))
        .filter(increment -> increment != 0)
        .findFirst()
        .orElse(natural);
  }

  public RecentPoints recent() {
    return recent;
  }

  private boolean isGuarded() {
    return settings.isGuarded();
  }

  public boolean hasJustFailed() {
    return !previousAccepted;
  }

  /**
   * Attempts a step. It ends on a target instead, if the prediction passes one.
   *
   * @param ends the targets that end the path when they are next crossed
   */
  public Optional<Segment> attempt(List<Target> ends) {
    ConvergedPoint head = recent.head();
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
    boolean isAmongKinks = evaluator.yieldsWidely() && recent.length() < YieldWatch.AMONG_KINKS;
    double radius =
        isGuarded()
            ? (isAmongKinks ? 4 : 1) * MAX_PREDICTOR_ERROR * recent.length()
            : Double.POSITIVE_INFINITY;
    boolean inherits =
        previousAccepted
            && (evaluator.isSmooth() || evaluator.isFlowing())
            && (renewingSteps < PATIENCE || renewingSteps % STEPS_BETWEEN_RETRIES == 0);
    result = corrector.correct(new Corrector.Task(recent, guess, constraint, radius, inherits));
    renewingSteps = result.factorizations() > 0 ? renewingSteps + 1 : 0;
    counters.iterations += result.iterations();
    return result.point().map(this::segmentTo).filter(this::isAdmissible);
  }

  private double[] predicted() {
    // While material flows, the tangents of earlier points are too rough to extrapolate from.
    RecentPoints known =
        isGuarded() && evaluator.isFlowing() ? recent.restartedAt(recent.head()) : recent;
    double[] increment =
        Contracts.requirePathVector(
            "the predictor's increment", settings.predictor.increment(known), recent);
    if (Arrays.stream(increment).allMatch(change -> change == 0)) {
      throw new InvalidModelException(
          "the predictor's increment is zero. It must have about the length of the step");
    }
    // Nothing corrects a drift along a neutral mode, and extrapolation would amplify it.
    return Vectors.plus(
        recent.head().x(),
        1,
        Vectors.append(
            evaluator.withoutNeutralModes(Vectors.withoutLast(increment)),
            Vectors.last(increment)));
  }

  /** Shortens the guess to the first end or bound on the load that it reaches, if any. */
  private Optional<Target> aimAtNearest(List<Target> ends) {
    List<Target> stops = new ArrayList<>(ends);
    if (Double.isFinite(settings.maxLoadIncrement)) {
      double load = recent.head().loadFactor();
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
        recent = recent.withLength(recent.length() * (share > 0 && share < 2 ? share : 1));
        guess = predicted();
      }
      double[] increment = Vectors.minus(guess, recent.head().x());
      guess =
          nearest.get().snap(Vectors.plus(recent.head().x(), shareUpTo(nearest.get()), increment));
    }
    return nearest;
  }

  private double shareUpTo(Target target) {
    double excess = target.excess(recent.head().x());
    return excess / (excess - target.excess(guess));
  }

  private Segment segmentTo(ConvergedPoint point) {
    double[] chord = Vectors.minus(point.x(), recent.head().x());
    return new Segment(recent.head(), point.facing(chord, recent.metric()), scaling);
  }

  private boolean isAdmissible(Segment step) {
    double loadChange = Math.abs(Vectors.last(step.chord()));
    if (settings.measure == Settings.Measure.PAPER) {
      return true;
    }
    return loadChange <= (1 + 1e-9) * settings.maxLoadIncrement;
  }

  public double predictorError(Segment step) {
    return scaling.distance(step.end().x(), guess) / step.length();
  }

  /** Takes a bound on the length of the next increment. */
  public void accept(Segment step, double longest) {
    if (settings.measure == Settings.Measure.CONTROL && hasJumped(step)) {
      Warnings.warn(
          "The structure may have snapped to a distant state between load factors {} and {}."
              + " An arc-length method shows the path between them.",
          step.start().loadFactor(),
          step.end().loadFactor());
    }
    if (openingLoad != 0) {
      openingLoad = 0;
      firstLength = recent.metric().norm(step.chord());
      recent = recent.withLength(firstLength);
    }

    // A kink turns a short increment as much as a long one, so it is no reason to go on shortening.
    double kinks = Math.min(1, step.length() / YieldWatch.AMONG_KINKS);
    double next =
        Math.min(
            longest,
            evaluator.isFlowing()
                ? nextLength(true, kinks * step.turn(), kinks * predictorError(step) / 3)
                : nextLength(true, step.turnAhead(), predictorError(step)));
    recent = recent.extendedTo(step.end()).withLength(next);
  }

  /** A smooth step is about as long as the tangent at one of its ends lets expect. */
  private boolean hasJumped(Segment step) {
    double[] fromStart = Vectors.scaled(recent.length(), recent.tangent(0));
    double[] fromEnd =
        Vectors.scaled(recent.length(), recent.metric().unit(step.end().direction()));
    return step.length() > 1.5 * Math.max(scaling.norm(fromStart), scaling.norm(fromEnd))
        || step.turn() > 2;
  }

  public void reject() {
    if (openingLoad != 0) {
      openingLoad /= 2;
      recent = recent.withLength(counters.steps < MAX_HALVINGS_OF_FIRST_STEP ? firstLength : 0);
    } else {
      recent = recent.withLength(nextLength(false, 0, 0));
    }
  }

  /** Goes on from a point as if the path began there. */
  public void restartAt(ConvergedPoint point, double length) {
    recent = recent.restartedAt(point).withLength(length);
    previousAccepted = false;
  }

  private double nextLength(boolean accepted, double turn, double predictorError) {
    Report report =
        new Report(
            recent.length(),
            firstLength,
            accepted,
            previousAccepted,
            result.iterations(),
            result.factorizations(),
            turn,
            predictorError);
    LOG.debug(
        "Step {} from load factor {}: {}", counters.steps, recent.head().loadFactor(), report);
    previousAccepted = accepted;
    double length = settings.stepSize.nextLength(report);
    if (!(length >= 0 && Double.isFinite(length)) && Double.isFinite(turn + predictorError)) {
      throw new InvalidModelException(
          "the step-size rule returned "
              + length
              + ". It must return a finite length, or 0 to give up");
    }
    return length;
  }

  public void save(DataOutput out) throws IOException {
    Archive.write(
        out,
        recent.knownPoints(),
        recent.length(),
        recent.previousLength(),
        firstLength,
        openingLoad,
        previousAccepted ? 1 : 0,
        renewingSteps);
    for (ConvergedPoint point : recent.points()) {
      point.save(out);
    }
  }

  public void restore(DataInput in) throws IOException {
    double[] saved = Archive.numbers(in);
    List<ConvergedPoint> points = new ArrayList<>();
    while (points.size() < saved[0]) {
      points.add(ConvergedPoint.read(in));
    }
    recent = new RecentPoints(points, recent.metric(), saved[1], saved[2]);
    firstLength = saved[3];
    openingLoad = saved[4];
    previousAccepted = saved[5] != 0;
    // The number is optional in format 1.
    renewingSteps = saved.length > 6 ? (int) saved[6] : 0;
  }
}
