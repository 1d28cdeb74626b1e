package org.equipath.path.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.corrector.Corrector;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets a structure creep downhill at constant load until it rests.
 *
 * <p>Each move solves R(u) + μ W (u − u₀) = 0: a step of the backward Euler method for motion in a
 * viscous fluid. μ is kept large enough for the move to be short and its tangent positive definite,
 * so the energy falls. The last move has μ = 0, and so no viscous force is left in the result.
 */
final class Descent {
  private static final Logger LOG = LoggerFactory.getLogger(Descent.class);

  private static final int MOST_MOVES = 1000;
  private static final int MOST_ITERATIONS = 25;

  /** The first moves, and the push off a saddle, as shares of the motion along the path so far. */
  private static final double FIRST_MOVE = 0.1;

  private static final double PUSH = 0.02;

  /** Later moves are longer, up to this share of the model's size. */
  private static final double LONGEST_MOVE = 0.03;

  private static final Constraint CONSTANT_LOAD = Constraint.holding(Gauge.LOAD_FACTOR);

  private final Sampler sampler;
  private final Evaluator evaluator;
  private final PathScaling scaling;
  private final FreeModes freeModes;
  private double damping;

  Descent(Sampler sampler) {
    this.sampler = sampler;
    evaluator = sampler.evaluator();
    scaling = sampler.scaling();
    freeModes = new FreeModes(evaluator);
  }

  /**
   * Returns the equilibrium, stable or not, at which the structure stops under a load. Returns
   * nothing if it moves by more than {@code farthest} times the model's size.
   */
  Optional<ConvergedPoint> toRest(ConvergedPoint from, double loadFactor, double farthest) {
    double[] x = from.x().clone();
    x[x.length - 1] = loadFactor;
    if (!evaluator.evaluate(from.state(), x, false)) {
      return Optional.empty();
    }
    damping =
        evaluator.units().dualSize(evaluator.residual()) / (FIRST_MOVE * scaling.motionRange());
    return damping == 0 ? equilibriumNear(from.movedTo(x), FIRST_MOVE) : flow(from, x, farthest);
  }

  /** Pushes the structure off an unstable equilibrium along its worst mode, to one side. */
  Optional<ConvergedPoint> offSaddle(ConvergedPoint saddle, int side, double farthest) {
    sampler.linearizedAt(RecentPoints.at(saddle, scaling), saddle.x());
    damping = SoftModes.leastStiffness(evaluator);
    try {
      do {
        damping *= 2;
        evaluator.restraints().damp(damping, saddle.x());
        evaluator.relinearize();
      } while (evaluator.unstableModes() > 0 && Double.isFinite(damping));
      // The softest mode of the damped tangent is the most negative one of the tangent itself.
      double[] mode = Vectors.append(SoftModes.of(evaluator, 1, 15).get(0), 0);
      double[] motion = evaluator.units().stripped(mode);
      double push = side * PUSH * scaling.motionRange() / Math.abs(motion[Vectors.largest(motion)]);
      damping *= 2;
      return flow(saddle, Vectors.plus(saddle.x(), push, mode), farthest);
    } finally {
      evaluator.restraints().damp(0, saddle.x());
    }
  }

  private Optional<ConvergedPoint> flow(ConvergedPoint from, double[] start, double farthest) {
    ConvergedPoint now = from.movedTo(start);
    double lastForce = Double.NaN;
    double tooLittle = 0;
    List<double[]> creep = new ArrayList<>();
    for (int moves = 0; moves < MOST_MOVES; moves++) {
      double travelled = scaling.distance(now.x(), start);
      double limit =
          Math.min(
              Math.max(FIRST_MOVE, travelled / 2),
              Math.max(LONGEST_MOVE / scaling.motionRange(), travelled / 10));
      Optional<ConvergedPoint> next = move(now, ahead(creep, now.x(), limit), limit);
      LOG.debug(
          "Descent at load factor {} with damping {}: {}",
          now.loadFactor(),
          damping,
          next.isPresent() ? scaling.distance(next.get().x(), now.x()) / limit : "failed");
      if (next.isEmpty()) {
        tooLittle = damping;
        damping *= 3;
        continue;
      }
      double length = scaling.distance(next.get().x(), now.x());
      creep.add(Vectors.append(Vectors.minus(next.get().x(), now.x()), 1 / damping));
      if (creep.size() > 2) {
        creep.remove(0);
      }
      now = next.get();
      double[] motion = evaluator.units().stripped(Vectors.minus(now.x(), start));
      if (Math.abs(motion[Vectors.largest(motion)]) > farthest) {
        break;
      }
      // The viscous force falls on the way into an equilibrium, and rises on the way out of a
      // saddle.
      if (length < 1e-12 || (length < 0.1 * limit && damping * length < 0.7 * lastForce)) {
        Optional<ConvergedPoint> rest = equilibriumNear(now, limit / 2);
        if (rest.isPresent()) {
          return rest;
        }
      }
      lastForce = damping * length;
      damping =
          Math.max(
              1.5 * tooLittle,
              damping / (length > 0.6 * limit ? 1 : length > 0.2 * limit ? 1.5 : 3));
      tooLittle *= 0.7;
    }
    return Optional.empty();
  }

  /**
   * Returns the guess for a move. Dimples of a shell creep along a curved valley, off which a
   * straight guess would stretch the wall. So two like moves, each with its time 1/μ at the end,
   * are continued as a parabola.
   */
  private double[] ahead(List<double[]> creep, double[] x, double limit) {
    if (creep.size() < 2) {
      return x;
    }
    double earlier = Vectors.last(creep.get(0));
    double later = Vectors.last(creep.get(1));
    double time = 1 / damping;
    double[] before = Vectors.scaled(1 / earlier, Vectors.withoutLast(creep.get(0)));
    double[] speed = Vectors.scaled(1 / later, Vectors.withoutLast(creep.get(1)));
    boolean isSteady =
        scaling.distance(before, speed) < 0.3 * scaling.norm(speed)
            && time * scaling.norm(speed) < limit;
    return isSteady
        ? Vectors.plus(
            Vectors.plus(x, time, speed),
            time * (time + later) / (earlier + later),
            Vectors.minus(speed, before))
        : x;
  }

  private Optional<ConvergedPoint> move(ConvergedPoint from, double[] guess, double limit) {
    double[] first = {0};
    ConvergenceTest roughly =
        iteration -> {
          first[0] = iteration.number() == 1 ? iteration.relativeCorrection() : first[0];
          if (iteration.isAtRoundingLevel() || iteration.relativeCorrection() <= 1e-3 * first[0]) {
            return ConvergenceTest.Verdict.CONVERGED;
          }
          return iteration.number() < MOST_ITERATIONS
              ? ConvergenceTest.Verdict.CONTINUE
              : ConvergenceTest.Verdict.FAILED;
        };
    evaluator.restraints().damp(damping, from.x());
    try {
      return correct(from, guess, roughly, limit, false)
          .filter(point -> point.unstableModes() == 0);
    } finally {
      evaluator.restraints().damp(0, from.x());
    }
  }

  private Optional<ConvergedPoint> equilibriumNear(ConvergedPoint guess, double radius) {
    RecentPoints recent = RecentPoints.at(guess, scaling);
    if (sampler.linearizedAt(recent, guess.x()).isEmpty()
        || freeModes.pinUnexcited(guess.state(), mode -> true).isPresent()) {
      return Optional.empty();
    }
    Optional<ConvergedPoint> rest =
        correct(guess, guess.x(), ConvergenceTest.relative(1e-8, 40), radius, true);
    if (rest.isPresent()
        && !evaluator.restraints().pins().isEmpty()
        && !sampler.isBalanced(recent, rest.get())) {
      evaluator.restraints().pin(Map.of());
      return Optional.empty();
    }
    return rest.flatMap(
        point ->
            freeModes.pinNeutral(point.state()) ? sampler.linearizedAt(recent, point.x()) : rest);
  }

  private Optional<ConvergedPoint> correct(
      ConvergedPoint from, double[] guess, ConvergenceTest test, double radius, boolean inherits) {
    return new Corrector(evaluator, scaling, TangentReuse.ACCELERATED, test)
        .correct(
            new Corrector.Task(
                RecentPoints.at(from, scaling), guess, CONSTANT_LOAD, radius, inherits))
        .point();
  }
}
