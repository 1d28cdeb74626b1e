package org.equipath.buckling.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equipath.buckling.BucklingMode;
import org.equipath.buckling.LinearBuckling;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.linear.LinearSolver;
import org.equipath.path.Effort;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.path.internal.start.Start;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/**
 * The buckling modes of a problem.
 *
 * @param response the change of the unknowns per unit load factor, before buckling
 * @param leftOut how many negative factors are smaller in magnitude than the last mode's, if they
 *     were counted
 */
public record BucklingSolution(
    State base, double[] response, List<BucklingMode> modes, int leftOut, Effort effort)
    implements LinearBuckling.Result {
  /** Negative factors below this share of the lowest positive one belong to slender ties. */
  private static final double TINY = 1e-3;

  /** Of factors that are equal in magnitude to this share, the positive one comes first. */
  private static final double TIED = 1e-4;

  /**
   * Finds the lowest modes.
   *
   * @param preload a further stress stiffness, which acts on the modes and not on the response
   * @param countsNegative whether to count the factors at which the reversed load buckles
   * @param listsNegative whether those are listed among the modes, in the order of magnitude
   */
  public static BucklingSolution of(
      Problem problem,
      Optional<Tangent> preload,
      int count,
      LinearSolver solver,
      boolean countsNegative,
      boolean listsNegative) {
    try (Evaluator evaluator = new Evaluator(problem, solver)) {
      Start start = Start.of(evaluator, solver, false);
      State base = start.state();
      double[] response = Vectors.withoutLast(start.tangent().loadDirection());
      Tangent stress = start.tangent().stressStiffness(base);
      UnaryOperator<Linearization> preloaded =
          bare -> preload.map(g -> bare.shifted(1, g)).orElse(bare);
      Linearization tangent = preloaded.apply(start.tangent());
      if (tangent.unstableModes() > 0) {
        throw new InvalidModelException(
            "the structure has already buckled under its preload, so it has no buckling factors");
      }
      ModeSearch search = new ModeSearch(tangent, stress, 1);
      List<BucklingMode> modes = search.lowest(count);
      int leftOut =
          countsNegative && !modes.isEmpty()
              ? search.oppositeFactorsWithin(modes.get(modes.size() - 1).factor() * (1 - TIED))
              : 0;
      if (listsNegative
          && (leftOut > 0 || modes.size() < count)
          && (modes.isEmpty() || search.oppositeFactorsWithin(TINY * modes.get(0).factor()) == 0)) {
        tangent = preloaded.apply(tangent.evaluator().linearize(base, tangent.x()).orElseThrow());
        stress.add(-2, stress);
        modes =
            Stream.concat(
                    modes.stream(),
                    new ModeSearch(tangent, stress, -1)
                        .lowest(modes.size() < count ? count : Math.min(count, leftOut)).stream())
                .sorted(
                    Comparator.comparingDouble(
                        mode -> Math.max(mode.factor(), -(1 + TIED) * mode.factor())))
                .limit(count)
                .toList();
        leftOut = 0;
      }
      return new BucklingSolution(
          base, response, modes, leftOut, start.preloading().plus(EffortSum.of(evaluator.work())));
    }
  }
}
