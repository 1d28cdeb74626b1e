package org.equipath.path.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Newton;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets a structure creep downhill at constant load until it rests.
 *
 * <p>Each move solves R(u) + μ W (u − u₀) = 0: a step of the backward Euler method, of the time
 * 1/μ, for motion in a viscous fluid. μ is kept large enough for the move to be short and its
 * tangent positive definite, so the energy falls. The last move has μ = 0, and so no viscous force
 * is left in the result.
 *
 * <p>The numbers here only steer the way down, and so its cost. Whether the end is an equilibrium,
 * and a stable one, is decided without them.
 */
public final class Descent {
  private static final Logger LOG = LoggerFactory.getLogger(Descent.class);

  /**
   * Enough moves to fall by ten times the model's size, where the structure counts as collapsed.
   */
  private static final int MOST_MOVES = 1000;

  /**
   * A move only leads to the next, so it ends when its first correction has shrunk to this share.
   */
  private static final double MOVE_TOLERANCE = 1e-3;

  private static final int MOST_ITERATIONS = 25;

  /** The landing is ten times more exact than an increment, since the path restarts from it. */
  private static final double LANDING_TOLERANCE = 1e-8;

  /**
   * The first moves, and the push off a saddle, as shares of the motion along the path so far. They
   * are shorter than an increment, so that they stay in the nearest valley.
   */
  private static final double FIRST_MOVE = 0.1;

  private static final double PUSH = 0.02;

  /** Later moves grow with the way behind them, up to this share of the model's size. */
  private static final double LONGEST_MOVE = 0.03;

  /**
   * The damping changes by the smaller of these factors when it is nearly right, else the larger.
   */
  private static final double FINE_CHANGE = 1.5;

  private static final double COARSE_CHANGE = 3;

  /** A damping that was too little counts for this much after each move, so it is tried again. */
  private static final double FADING = 0.7;

  /**
   * Rest is near when a move fills less than this share of its limit, and the viscous force has
   * fallen to the next share. Both are empirical: a wrong guess costs one factorization.
   */
  private static final double SLOW = 0.1;

  private static final double FALLING_FORCE = 0.7;

  /** Two velocities are alike if they differ by less than this share, the turn of an increment. */
  private static final double STEADY = 0.3;

  /** A move, with the time 1/μ that it took. */
  private record Move(double[] change, double time) {
    double[] velocity() {
      return Vectors.scaled(1 / time, change);
    }
  }

  private final PathState path;
  private final PathScaling scaling;
  private double damping;

  public Descent(PathState path) {
    this.path = path;
    scaling = path.scaling();
  }

  /**
   * Returns the equilibrium, stable or not, at which the structure stops under a load. Returns
   * nothing if it moves by more than {@code farthest} times the model's size.
   */
  public Optional<ConvergedPoint> toRest(ConvergedPoint from, double loadFactor, double farthest) {
    double[] x = from.x().clone();
    x[x.length - 1] = loadFactor;
    Optional<double[]> force = path.evaluator().residual(from.state(), x);
    if (force.isEmpty()) {
      return Optional.empty();
    }
    damping = path.units().dualSize(force.get()) / (FIRST_MOVE * scaling.motionRange());
    return damping == 0 ? equilibriumNear(from.movedTo(x), FIRST_MOVE) : flow(from, x, farthest);
  }

  /** Pushes the structure off an unstable equilibrium along its worst mode, to one side. */
  public Optional<ConvergedPoint> offSaddle(ConvergedPoint saddle, int side, double farthest) {
    Linearization tangent = path.evaluator().linearize(saddle.state(), saddle.x()).orElseThrow();
    damping = SoftModes.leastStiffness(tangent);
    while (tangent.unstableModes() > 0) {
      damping *= 2;
      Optional<Linearization> damped =
          path.evaluator().damped(damping, saddle.x()).linearize(saddle.state(), saddle.x());
      if (damped.isEmpty()) {
        return Optional.empty();
      }
      tangent = damped.get();
    }
    // The softest mode of the damped tangent is the most negative one of the tangent itself.
    double[] mode = Vectors.append(SoftModes.of(tangent, 1, 15).get(0), 0);
    double push = side * PUSH * scaling.motionRange() / path.units().largestMotion(mode);
    damping *= 2;
    return flow(saddle, Vectors.plus(saddle.x(), push, mode), farthest);
  }

  private Optional<ConvergedPoint> flow(ConvergedPoint from, double[] start, double farthest) {
    ConvergedPoint now = from.movedTo(start);
    double lastForce = Double.NaN;
    // The damping with which a move last failed.
    double tooLittle = 0;
    List<Move> past = new ArrayList<>();
    for (int moves = 0; moves < MOST_MOVES; moves++) {
      double travelled = scaling.distance(now.x(), start);
      // The limit is half the way so far, and a tenth of it once moves have their full length.
      double limit =
          Math.min(
              Math.max(FIRST_MOVE, travelled / 2),
              Math.max(LONGEST_MOVE / scaling.motionRange(), travelled / 10));
      Optional<ConvergedPoint> next = move(now, ahead(past, now.x(), limit), limit);
      LOG.debug("Descent with damping {}: {}", damping, next.isPresent() ? "moved" : "failed");
      if (next.isEmpty()) {
        tooLittle = damping;
        damping *= COARSE_CHANGE;
        continue;
      }
      double length = scaling.distance(next.get().x(), now.x());
      past.add(new Move(Vectors.minus(next.get().x(), now.x()), 1 / damping));
      if (past.size() > 2) {
        past.remove(0);
      }
      now = next.get();
      if (path.units().largestMotion(Vectors.minus(now.x(), start)) > farthest) {
        break;
      }
      // The viscous force falls on the way into an equilibrium, and rises off a saddle.
      if (length < SLOW * limit && damping * length <= FALLING_FORCE * lastForce) {
        Optional<ConvergedPoint> rest = equilibriumNear(now, limit / 2);
        if (rest.isPresent()) {
          return rest;
        }
      }
      lastForce = damping * length;
      // A move is inversely proportional to the damping, and the next is to stay in its limit.
      double share = length / limit;
      double relief = share > 0.6 ? 1 : share > 0.2 ? FINE_CHANGE : COARSE_CHANGE;
      damping = Math.max(FINE_CHANGE * tooLittle, damping / relief);
      tooLittle *= FADING;
    }
    return Optional.empty();
  }

  /**
   * Returns the guess for a move. Dimples of a shell creep along a curved valley, off which a
   * straight guess would stretch the wall. So two moves with like velocities are continued as a
   * parabola in time.
   */
  private double[] ahead(List<Move> past, double[] x, double limit) {
    if (past.size() < 2) {
      return x;
    }
    double[] before = past.get(0).velocity();
    double[] velocity = past.get(1).velocity();
    double time = 1 / damping;
    boolean isSteady =
        scaling.distance(before, velocity) < STEADY * scaling.norm(velocity)
            && time * scaling.norm(velocity) < limit;
    double bend = time * (time + past.get(1).time) / (past.get(0).time + past.get(1).time);
    return isSteady
        ? Vectors.plus(Vectors.plus(x, time, velocity), bend, Vectors.minus(velocity, before))
        : x;
  }

  private Optional<ConvergedPoint> move(ConvergedPoint from, double[] guess, double limit) {
    double[] first = {0};
    Newton.Test test =
        Newton.Test.until(
            iterate -> {
              first[0] = iterate.number() == 1 ? iterate.relativeCorrection() : first[0];
              return iterate.relativeCorrection() <= MOVE_TOLERANCE * first[0];
            },
            MOST_ITERATIONS);
    Evaluator damped = path.evaluator().damped(damping, from.x());
    Newton newton = new Newton(damped, scaling, Newton.Reuse.ACCELERATED, test);
    Newton.Task task =
        new Newton.Task(from.state(), guess, Newton.Control.plane(loadAxis(guess)), limit, false);
    return ConvergedPoint.found(newton, task, newton.solve(task))
        .filter(point -> point.unstableModes() == 0);
  }

  private static double[] loadAxis(double[] x) {
    return Gauge.LOAD_FACTOR.gradient(x.length - 1);
  }

  /** Looks for an equilibrium without damping, and pins the motions that are free there. */
  private Optional<ConvergedPoint> equilibriumNear(ConvergedPoint guess, double radius) {
    Sampler sampler = Sampler.beyond(path, guess);
    FreeModes free = sampler.tangentAt(guess.x()).map(FreeModes::new).orElse(null);
    if (free == null) {
      return Optional.empty();
    }
    boolean isHeld = free.pinUnexcited(mode -> true).isEmpty();
    path.adoptPins(free.linearization());
    Optional<ConvergedPoint> rest =
        isHeld
            ? sampler.roughly(guess.x(), loadAxis(guess.x()), radius, LANDING_TOLERANCE, true)
            : Optional.empty();
    if (rest.isEmpty()) {
      return rest;
    }
    Linearization tangent = sampler.tangentAt(rest.get().x()).orElseThrow();
    if (!path.pins().isEmpty() && !sampler.isBalanced(tangent)) {
      path.setPins(Pins.NONE);
      return Optional.empty();
    }
    FreeModes neutral = new FreeModes(tangent);
    neutral.pinNeutral();
    return Optional.of(
        ConvergedPoint.at(path.adoptPins(neutral.linearization()), rest.get().iterations()));
  }
}
