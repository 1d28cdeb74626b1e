package org.equipath.path.internal.points;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/**
 * How much the points of a model have yielded from one state to another.
 *
 * @param largest the largest growth of an accumulated plastic strain
 * @param total the sum over all points
 * @param before the largest accumulated strain in the first state
 */
public record PlasticFlow(double largest, double total, double before) {
  public static final PlasticFlow NONE = new PlasticFlow(0, 0, 0);

  /**
   * An increment is sized to add this strain, about the yield strain of steel, and this share of
   * the largest so far. The error of the return map is of first order in both.
   */
  private static final double STRAIN = 0.002;

  private static final double SHARE = 0.1;

  public static PlasticFlow between(Problem problem, State from, State to) {
    double[] old = problem.plasticStrains(from);
    DoubleSummaryStatistics growth =
        Arrays.stream(Vectors.minus(problem.plasticStrains(to), old)).summaryStatistics();
    return new PlasticFlow(
        Math.max(0, growth.getMax()), growth.getSum(), Arrays.stream(old).max().orElse(0));
  }

  /** Returns that up to a trial point, or nothing if the point is not admissible. */
  public static Optional<PlasticFlow> toward(Evaluator evaluator, State from, double[] x) {
    return evaluator.state(from, x).map(to -> between(evaluator.problem(), from, to));
  }

  public boolean flows() {
    return largest > 0;
  }

  /** Returns the growth over that which an increment should have. */
  public double excess() {
    return largest / (STRAIN + SHARE * before);
  }
}
