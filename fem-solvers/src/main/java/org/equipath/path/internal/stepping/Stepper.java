package org.equipath.path.internal.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.Newton;
import org.equipath.path.Constraint;
import org.equipath.path.StepReport;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.strategies.Contracts;
import org.equipath.problem.Gauge;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Checkpointed;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one increment after another: predicts, corrects, and sizes the next. */
public final class Stepper implements Checkpointed {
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

  /** An opening under load control is given up once its load is 1e-12 of the first. */
  private static final int MOST_HALVINGS = 40;

  /** After so many increments in a row that needed new factors, each begins with new ones. */
  private static final int PATIENCE = 3;

  /** Even then, every so many increments try the old factors again. */
  private static final int STEPS_BETWEEN_RETRIES = 5;

  /**
   * Among many corners the predictor is a mere tangent, and one corner can throw it far off. So the
   * radius of the corrector is this many times wider in a short increment, and the error of the
   * predictor counts this many times less in sizing the next.
   */
  private static final double ROUGH_RADIUS = 4;

  private static final double ROUGH_PREDICTOR = 3;

  /** A load increment that has been aimed at its bound may pass it by this share, by rounding. */
  public static final double ROUNDING = 1e-9;

  private final StepPlan plan;
  private final PathState path;
  private final PathScaling scaling;
  private RecentPoints recent;
  private double firstLength;
  private boolean previousAccepted = true;

  /** How many increments in a row have needed new factors. */
  private int renewingSteps;

  /** The Δλ of an opening under load control, until that has converged; 0 otherwise. */
  private double openingLoad;

  private double[] guess = {};
  private Newton.Result result = new Newton.Result(Optional.empty(), 0, 0);

  public Stepper(StepPlan plan, PathState path, ConvergedPoint origin) {
    this.plan = plan;
    this.path = path;
    scaling = path.scaling();
    double[] first = Vectors.scaled(plan.opening().load(), origin.direction());
    firstLength = plan.metric().norm(first);
    openingLoad = plan.opening().isByLoad() ? plan.opening().load() : 0;
    recent =
        new RecentPoints(List.of(origin.heading(first)), plan.metric(), firstLength, firstLength);
  }

  public RecentPoints recent() {
    return recent;
  }

  public boolean hasJustFailed() {
    return !previousAccepted;
  }

  /** Returns the iterations of the last attempt. */
  public int iterations() {
    return result.iterations();
  }

  /**
   * Attempts an increment, and returns it if it has converged.
   *
   * @param ends the targets that end the path when they are next crossed
   */
  public Optional<Increment> attempt(List<Target> ends) {
    if (openingLoad != 0) {
      guess = recent.head().x().clone();
      guess[guess.length - 1] += openingLoad;
      return correct(Constraint.holding(Gauge.LOAD_FACTOR));
    }
    guess = predicted();
    return correct(
        aimAtNearest(ends).map(end -> Constraint.holding(end.gauge())).orElse(plan.constraint()));
  }

  private double[] predicted() {
    double[] increment =
        Contracts.requirePathVector(
                "the predictor's increment", plan.predictor().apply(recent), recent)
            .clone();
    if (Arrays.stream(increment).allMatch(change -> change == 0)) {
      throw new InvalidModelException(
          "the predictor's increment is zero. It must have about the length of the step");
    }
    // Nothing corrects a drift along a neutral mode, and extrapolation would amplify it.
    path.evaluator()
        .latest()
        .filter(tangent -> tangent.evaluator().pins().equals(path.pins()))
        .ifPresent(tangent -> tangent.removeNeutralModes(increment));
    return Vectors.plus(recent.head().x(), 1, increment);
  }

  /** Moves the guess onto the first end, or bound on the load, that is within reach. */
  private Optional<Target> aimAtNearest(List<Target> ends) {
    List<Target> stops = new ArrayList<>(ends);
    if (Double.isFinite(plan.bounds().load())) {
      double load = recent.head().loadFactor();
      stops.add(
          Target.atLoad(load + Math.copySign(plan.bounds().load(), Vectors.last(guess) - load)));
    }
    Optional<Target> nearest =
        stops.stream()
            .filter(stop -> shareUpTo(stop) > 0 && shareUpTo(stop) <= plan.bounds().reach())
            .min(Comparator.comparingDouble(this::shareUpTo));
    if (nearest.isPresent()) {
      // A curved prediction is not proportional to its length, so that is refined a few times.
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

  /** Returns the share of the way to the guess at which a target is crossed. */
  private double shareUpTo(Target target) {
    double excess = target.excess(recent.head().x());
    return excess / (excess - target.excess(guess));
  }

  private Optional<Increment> correct(Constraint constraint) {
    ConvergedPoint head = recent.head();
    double[] predicted = Vectors.minus(guess, head.x());
    boolean isRough = path.yieldsWidely() && recent.length() < Regime.ONE_CORNER;
    boolean keepsFactors =
        previousAccepted
            && path.regime() != Regime.FEW_CORNERS
            && (renewingSteps < PATIENCE || renewingSteps % STEPS_BETWEEN_RETRIES == 0);
    Newton.Task task =
        new Newton.Task(
            head.state(),
            guess,
            (first, increment, forResidual, forLoad) ->
                constraint.loadCorrection(recent, first, increment, forResidual, forLoad),
            (isRough ? ROUGH_RADIUS : 1) * plan.bounds().radius() * recent.length(),
            keepsFactors);
    Newton newton =
        plan.corrector().newton(path, increment -> constraint.value(recent, predicted, increment));
    result = newton.solve(task);
    renewingSteps = result.factorizations() > 0 ? renewingSteps + 1 : 0;
    return ConvergedPoint.found(newton, task, result)
        .filter(
            end ->
                Math.abs(end.loadFactor() - head.loadFactor())
                    <= (1 + ROUNDING) * plan.bounds().load())
        .map(end -> end.facing(Vectors.minus(end.x(), head.x()), recent.metric()))
        .map(end -> new Segment(head, end, scaling))
        .map(
            segment ->
                Increment.of(
                    path,
                    recent,
                    segment,
                    scaling.distance(segment.end().x(), guess) / segment.length()));
  }

  /** Goes on from the end of an increment. The next is at most a multiple of this one. */
  public void accept(Increment increment, double mostGrowth) {
    Segment segment = increment.segment();
    if (openingLoad != 0) {
      openingLoad = 0;
      firstLength = recent.metric().norm(segment.chord());
      recent = recent.withLength(firstLength);
    }
    // A corner turns a short increment as much as a long one, so shortening does not help.
    double weight = Math.min(1, segment.length() / Regime.ONE_CORNER);
    double error = increment.predictorError();
    double next =
        increment.regime() == Regime.MANY_CORNERS
            ? nextLength(true, weight * segment.turn(), weight * error / ROUGH_PREDICTOR)
            : nextLength(true, segment.turnAhead(), error);
    recent =
        recent.extendedTo(segment.end()).withLength(Math.min(mostGrowth * recent.length(), next));
  }

  /** Shortens the next attempt. Its length is 0 once the rule gives up. */
  public void reject() {
    if (openingLoad == 0) {
      recent = recent.withLength(nextLength(false, 0, 0));
      return;
    }
    openingLoad /= 2;
    boolean goesOn = openingLoad / plan.opening().load() > Math.scalb(1.0, -MOST_HALVINGS);
    recent = recent.withLength(goesOn ? firstLength : 0);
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
    LOG.debug("Increment from load factor {}: {}", recent.head().loadFactor(), report);
    previousAccepted = accepted;
    double length = plan.stepSize().nextLength(report);
    if (!(length >= 0 && Double.isFinite(length)) && Double.isFinite(turn + predictorError)) {
      throw new InvalidModelException(
          "the step-size rule returned "
              + length
              + ". It must return a finite length, or 0 to give up");
    }
    return length;
  }

  @Override
  public String tag() {
    return "stepper";
  }

  @Override
  public CheckpointBlock save() {
    return new CheckpointBlock()
        .put("points", recent.points().stream().map(ConvergedPoint::toBlock).toList())
        .put("length", recent.length())
        .put("previousLength", recent.previousLength())
        .put("firstLength", firstLength)
        .put("openingLoad", openingLoad)
        .put("previousAccepted", previousAccepted)
        .put("renewingSteps", renewingSteps);
  }

  @Override
  public void restore(CheckpointBlock saved) {
    recent =
        new RecentPoints(
            saved.blocks("points").stream().map(ConvergedPoint::of).toList(),
            recent.metric(),
            saved.number("length"),
            saved.number("previousLength"));
    firstLength = saved.number("firstLength");
    openingLoad = saved.number("openingLoad");
    previousAccepted = saved.flag("previousAccepted");
    renewingSteps = saved.integer("renewingSteps");
  }
}
