package org.equipath.analysis.internal.procedures;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Newton;
import org.equipath.equilibrium.internal.Units;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.ResultFields;
import org.equipath.model.internal.results.Results;
import org.equipath.path.internal.events.BracketSearch;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.stepping.Corrector;
import org.equipath.problem.Gauge;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/**
 * Finds the load of first yield between an elastic point and a later one. It is approached from the
 * elastic side, since past it the stress no longer tells how far off it is.
 */
final class YieldSearch extends BracketSearch<Solution> {
  /** Within this share of the yield stress, the rest of the way is straight to about its square. */
  private static final double NEAR = 0.02;

  /** Samples aim at this share of the estimated way, and so at the middle of that range. */
  private static final double SHORT_OF_YIELD = 1 - NEAR / 2;

  /** The first sample, which only gives the slope of the stress, is at this share of the way. */
  private static final double FIRST_SAMPLE = 0.25;

  /**
   * A material point may yield before the stress at any node does. Bisection then narrows the
   * bracket to this share of the load, for the four digits that are shown.
   */
  private static final double NARROW = 1e-4;

  /** Equilibrium is needed only to the digits that the load is given with. */
  private static final double TOLERANCE = 1e-6;

  /** A sample may lie twice as far from its guess as the two points are from each other. */
  private static final double RADIUS = 2;

  private final Model model;
  private final Newton newton;
  private final Solution before;
  private final Solution beyond;
  private double found;

  YieldSearch(Model model, Evaluator evaluator, Solution before, Solution beyond) {
    this.model = model;
    this.before = before;
    this.beyond = beyond;
    double[] x = Vectors.of(before.state());
    double[] change = Vectors.minus(Vectors.of(beyond.state()), x);
    double motion = Math.max(Units.LEAST_MOTION, evaluator.units().size(change));
    newton =
        new Newton(
            evaluator,
            new PathScaling(evaluator.units(), x, motion, Math.abs(Vectors.last(change))),
            Newton.Reuse.ACCELERATED,
            Newton.Test.relative(TOLERANCE, Corrector.MOST_ITERATIONS));
  }

  /**
   * Returns the load factor. It is that of the earlier point if that lies on the yield surface, as
   * a located corner does. The load may turn there, so the way on would say nothing of it.
   */
  double loadFactor() {
    found = load(before);
    if (fields(before).utilization < 1 - NEAR * NEAR) {
      search(before, beyond);
    }
    return found;
  }

  static boolean isElastic(Solution solution) {
    return fields(solution).utilization < 1 && !fields(solution).hasYielded();
  }

  private static ResultFields fields(Solution solution) {
    return Results.of(solution).fields();
  }

  private static double load(Solution solution) {
    return solution.state().loadFactor();
  }

  @Override
  protected double length(Bracket<Solution> bracket) {
    return Math.abs(load(bracket.end()) - load(bracket.start()));
  }

  @Override
  protected boolean holdsEvent(Bracket<Solution> bracket) {
    return isElastic(bracket.start()) && !isElastic(bracket.end());
  }

  @Override
  protected boolean isNarrow(Bracket<Solution> bracket) {
    boolean isNear =
        Stream.of(bracket.start(), bracket.end())
            .map(YieldSearch::fields)
            .anyMatch(end -> !end.hasYielded() && Math.abs(end.utilization - 1) < NEAR);
    return (isNear && yieldFraction(bracket).isPresent())
        || length(bracket) <= NARROW * Math.abs(load(bracket.end()));
  }

  @Override
  protected double estimate(Bracket<Solution> bracket) {
    OptionalDouble straight = yieldFraction(bracket);
    if (straight.isPresent()) {
      return SHORT_OF_YIELD * straight.getAsDouble();
    }
    return bracket.depth() == 0 ? FIRST_SAMPLE : 0.5;
  }

  /**
   * Returns where in a bracket the line through two stresses reaches yield, if it does. They are
   * the one at the start of a bracket, and that at its end or else at the point before. A point
   * where anything has yielded is of no use.
   */
  private static OptionalDouble yieldFraction(Bracket<Solution> bracket) {
    Solution start = bracket.start();
    double used = fields(start).utilization;
    return Stream.concat(Stream.of(bracket.end()), bracket.outside().stream())
        .filter(other -> !fields(other).hasYielded())
        .mapToDouble(
            other ->
                (1 - used)
                    / (fields(other).utilization - used)
                    * (load(other) - load(start))
                    / (load(bracket.end()) - load(start)))
        .filter(fraction -> fraction > 0 && fraction <= 1)
        .findFirst();
  }

  @Override
  protected Optional<Solution> sample(Bracket<Solution> bracket, double fraction) {
    State from = bracket.start().state();
    double[] x = Vectors.of(from);
    double[] guess = Vectors.plus(x, fraction, Vectors.minus(Vectors.of(bracket.end().state()), x));
    Newton.Control atLoad = Newton.Control.plane(Gauge.LOAD_FACTOR.gradient(x.length - 1));
    return newton
        .solve(new Newton.Task(from, guess, atLoad, RADIUS, true))
        .x()
        .flatMap(point -> newton.evaluator().state(from, point))
        .map(model::solution);
  }

  @Override
  protected boolean settle(Bracket<Solution> bracket, boolean isNarrow) {
    double start = load(bracket.start());
    found =
        start + yieldFraction(bracket).orElse(isNarrow ? 0.5 : 1) * (load(bracket.end()) - start);
    return false;
  }
}
