package org.equipath.equilibrium.internal;

import java.util.Optional;
import java.util.function.Predicate;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/**
 * Newton's method on R(u, λ) = 0 and one scalar equation that fixes the load factor. It finds the
 * end of every increment, every sample inside one, and every move of a jump.
 *
 * @param scale measures corrections and residuals, without units
 * @param reuse how often the tangent is factored
 * @param test decides when the iteration ends
 */
public record Newton(Evaluator evaluator, Scale scale, Reuse reuse, Test test) {
  /** The lengths against which an iteration is measured. */
  public interface Scale extends Metric {
    /** Returns the largest change of the load factor so far, up to and with the point x. */
    double loadUpTo(double[] x);

    /** Returns the largest distance from the start so far, up to and with the point x. */
    double extentUpTo(double[] x);
  }

  /** How much of a factored tangent is used again. */
  public enum Reuse {
    /** Every iteration factors the tangent. */
    NONE,
    /** The same, but the load direction K⁻¹q is that of the first. */
    LOAD_DIRECTION,
    /** The factors of the first iteration serve all. */
    WHOLE_STEP,
    /** Anderson acceleration on the factors at hand, which are renewed when progress is slow. */
    ACCELERATED
  }

  /** The scalar equation. Increments are counted from the converged state. */
  public interface Control {
    /** Returns the δλ for which increment + forResidual + δλ·forLoad meets the equation. */
    double loadCorrection(
        double[] predicted, double[] increment, double[] forResidual, double[] forLoad);

    /** Returns the control that keeps the iterates in a plane through the guess. */
    static Control plane(double[] normal) {
      return (predicted, increment, forResidual, forLoad) ->
          -(Vectors.dot(normal, Vectors.minus(increment, predicted))
                  + Vectors.dot(normal, forResidual))
              / Vectors.dot(normal, forLoad);
    }
  }

  /** What a test says of an iterate. */
  public enum Verdict {
    CONVERGED,
    CONTINUE,
    FAILED
  }

  /** Judges each iterate whose residual is finite. */
  public interface Test {
    Verdict judge(NewtonIterate iterate);

    /** Returns the test that passes an iterate by a rule or at the level of rounding. */
    static Test until(Predicate<NewtonIterate> rule, int mostIterations) {
      return iterate -> {
        if (iterate.isAtRoundingLevel() || rule.test(iterate)) {
          return Verdict.CONVERGED;
        }
        return iterate.number() < mostIterations ? Verdict.CONTINUE : Verdict.FAILED;
      };
    }

    /** Bounds the relative correction by a tolerance, and the relative residual by ten times it. */
    static Test relative(double tolerance, int mostIterations) {
      return until(
          iterate ->
              iterate.relativeResidual() <= 10 * tolerance
                  && iterate.relativeCorrection() <= tolerance,
          mostIterations);
    }
  }

  /**
   * One search for equilibrium.
   *
   * @param from the converged state whose history every iterate starts from
   * @param radius how far from the guess an iterate may stray, by the scale
   * @param keepsFactors whether an accelerated search begins with the factors at hand
   */
  public record Task(
      State from, double[] guess, Control control, double radius, boolean keepsFactors) {}

  /** The point (u, λ) that was found, if any, and what the search cost. */
  public record Result(Optional<double[]> x, int iterations, int factorizations) {}

  public Result solve(Task task) {
    return new NewtonIterate(this, task).run();
  }

  /** Returns part / whole, where 0 / 0 is 0, and what is not finite is the largest number. */
  static double ratio(double part, double whole) {
    double ratio = part == 0 ? 0 : part / whole;
    return Double.isFinite(ratio) ? ratio : Double.MAX_VALUE;
  }
}
