package org.equipath.path.internal.corrector;

import java.util.Optional;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Units;
import org.equipath.path.Constraint;
import org.equipath.path.ConvergenceTest;
import org.equipath.path.Iteration;
import org.equipath.path.TangentReuse;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** Newton's method on R(u, λ) = 0 with one scalar constraint: the corrector of every method. */
public final class Corrector {
  /**
   * One search for equilibrium, starting from the history at the latest converged point.
   *
   * @param radius how far from the guess an iterate may stray, as a share of the path's extent
   * @param inherits whether to begin with the latest factorization, and not with a new one
   */
  public record Task(
      RecentPoints recent,
      double[] guess,
      Constraint constraint,
      double radius,
      boolean inherits) {}

  /** The point that was found, if any, and what the search cost. */
  public record Result(Optional<ConvergedPoint> point, int iterations, int factorizations) {}

  private static final int MAX_USES_OF_FACTORS = 20;

  /**
   * With a residual of this many times the load, the stress in the tangent is far from the true
   * one.
   */
  private static final double OVERSTRESSED = 1000;

  private static final int MAX_USES_IF_OVERSTRESSED = 3;
  private static final int MAX_RENEWALS = 5;
  private static final double DIVERGENCE = 30;
  private static final double CANCELLATION = 1e4;
  private static final double SHORT_INCREMENT = 1e-3;
  private static final double TIGHTEST = 1e-3;
  private static final double FIELD_CONTRACTION = 0.2;
  private static final int ENDLESS = 10_000;

  private final Evaluator evaluator;
  private final PathScaling scaling;
  private final TangentReuse reuse;
  private final ConvergenceTest test;

  public Corrector(
      Evaluator evaluator, PathScaling scaling, TangentReuse reuse, ConvergenceTest test) {
    this.evaluator = evaluator;
    this.scaling = scaling;
    this.reuse = reuse;
    this.test = test;
  }

  public Result correct(Task task) {

    Search search = new Search(task);
    boolean converged = search.run();

    return new Result(
        converged ? search.point() : Optional.empty(), search.number, search.factorizations);
  }

  /** Returns whether the search converges, without the factorization that a point would need. */
  public boolean converges(Task task) {
    return new Search(task).run();
  }

  /** The iterate of one task. */
  private final class Search implements Iteration {
    private final Task task;
    private final double[] predicted;

    /** The iterate, kept as an increment: a difference of two points would lose digits. */
    private double[] increment;

    private double[] x;
    private int number;
    private int factorizations;
    private boolean hasOwnTangent;
    private double @Nullable [] correction;
    private double @Nullable [] keptLoadDirection;
    private Anderson anderson = new Anderson(scaling);
    private int uses;
    private int maxUses = MAX_USES_OF_FACTORS;
    private int renewals;
    private double[] best;
    private double bestSize;
    private double lastFieldChange = Double.POSITIVE_INFINITY;

    Search(Task task) {
      this.task = task;
      x = task.guess();
      predicted = Vectors.minus(x, task.recent().head().x());
      increment = predicted;
      best = predicted;
    }

    boolean run() {
      boolean renew = reuse != TangentReuse.ACCELERATED || !task.inherits();
      while (true) {
        number++;
        hasOwnTangent = renew;
        correction = null;
        if (!evaluator.evaluate(task.recent().head().state(), x, renew)) {
          return false;
        }
        ConvergenceTest.Verdict verdict = test.judge(this);

        if (verdict == null || number > ENDLESS) {
          throw new InvalidModelException(
              verdict == null
                  ? "the convergence test returned null, and not a verdict"
                  : "the convergence test has let "
                      + ENDLESS
                      + " iterations pass. It must return FAILED at some point");
        }
        if (verdict != ConvergenceTest.Verdict.CONTINUE) {
          return verdict == ConvergenceTest.Verdict.CONVERGED;
        }
        if (reuse == TangentReuse.ACCELERATED) {
          renew = accelerate();
        } else {
          moveTo(Vectors.plus(increment, 1, correction()));
          renew = reuse != TangentReuse.WHOLE_STEP;
        }
        if (renewals > MAX_RENEWALS || !(scaling.distance(x, task.guess()) <= task.radius())) {
          return false;
        }
      }
    }

    /** Moves the iterate, and returns whether the next iteration needs new factors. */
    private boolean accelerate() {
      if (hasOwnTangent) {
        anderson = new Anderson(scaling);
        uses = 0;
        renewals++;
        maxUses =
            relativeResidual() > OVERSTRESSED ? MAX_USES_IF_OVERSTRESSED : MAX_USES_OF_FACTORS;
      }
      uses++;
      double size = scaling.norm(correction());
      double[] next = Vectors.plus(increment, 1, anderson.update(correction()));
      boolean strays = !(scaling.distance(next, predicted) <= task.radius());
      if (!hasOwnTangent && (strays || (uses > 1 && size > DIVERGENCE * bestSize))) {
        // The old factorization diverged. The increment may be fine, so retry with a new one.
        moveTo(best);
        return true;
      }
      // Anderson's method does not see a field outside the arc length, so only Newton's speeds it
      // up.
      double fieldChange = fieldCorrection();
      boolean fieldLags =
          !hasOwnTangent
              && fieldChange
                  > Math.max(10 * motionCorrection(), FIELD_CONTRACTION * lastFieldChange);
      lastFieldChange = fieldChange;
      boolean slow = fieldLags || (uses > 4 && size > bestSize);
      if (uses == 1 || size < bestSize) {
        best = hasOwnTangent ? next : increment;
        bestSize = size;
      }
      moveTo(next);
      return slow || uses >= maxUses;
    }

    /** The stability of a point needs the tangent at that very point. */
    Optional<ConvergedPoint> point() {
      if (!hasOwnTangent && !evaluator.evaluate(task.recent().head().state(), x, true)) {
        return Optional.empty();
      }
      return Optional.of(ConvergedPoint.at(x, evaluator, number));
    }

    private void moveTo(double[] next) {
      increment = next;
      x = Vectors.plus(task.recent().head().x(), 1, next);
    }

    private double[] correction() {
      if (correction == null) {
        factorizations += hasOwnTangent ? 1 : 0;
        double[] first = bordered(0);
        // On a limit point both parts of the correction are huge and cancel. With the load
        // correction in the right-hand side, they no longer are.
        double loadPart = Math.abs(Vectors.last(first)) * scaling.norm(loadDirection());
        correction =
            loadPart > CANCELLATION * scaling.norm(first) ? bordered(Vectors.last(first)) : first;
      }
      return correction;
    }

    /** Solves K δu − q δλ = −R with the constraint, given a part of δλ beforehand. */
    private double[] bordered(double knownLoadCorrection) {
      double[] imbalance = Vectors.scaled(knownLoadCorrection, evaluator.referenceLoad());
      Vectors.addTo(imbalance, -1, evaluator.residual());
      double[] forResidual = Vectors.append(evaluator.solve(imbalance), knownLoadCorrection);
      double loadCorrection =
          task.constraint()
              .loadCorrection(task.recent(), predicted, increment, forResidual, loadDirection());
      return Vectors.plus(forResidual, loadCorrection, loadDirection());
    }

    private double[] loadDirection() {
      if (keptLoadDirection == null || reuse != TangentReuse.LOAD_DIRECTION) {
        keptLoadDirection = evaluator.loadDirection();
      }
      return keptLoadDirection;
    }

    @Override
    public int number() {
      return number;
    }

    @Override
    public double residualNorm() {
      return Vectors.norm(evaluator.residual());
    }

    @Override
    public double constraintValue() {
      return task.constraint().value(task.recent(), predicted, increment);
    }

    @Override
    public double relativeResidual() {
      Units units = evaluator.units();
      double load = scaling.loadUpTo(x) * units.loadWork(evaluator.referenceLoad(), x);
      return ratio(units.work(evaluator.residual()), load);
    }

    @Override
    public boolean isAtRoundingLevel() {
      return evaluator.isAtRoundingLevel();
    }

    @Override
    public double relativeCorrection() {
      return Math.max(motionCorrection(), fieldCorrection());
    }

    private double motionCorrection() {
      // The error must also be small beside the increment, or a short one would be mostly error.
      // Beside a neutral mode, the tangent of the path is only as good as the residual is small.
      double increments =
          evaluator.restraints().gliding().length > 0 ? 0 : task.radius() / SHORT_INCREMENT;
      return ratio(
          scaling.norm(correction()),
          Math.min(scaling.filledUpTo(x), Math.max(increments, TIGHTEST * scaling.filledUpTo(x))));
    }

    private double fieldCorrection() {
      return evaluator.fieldCorrection(correction(), x, task.recent().head().x());
    }
  }

  private static double ratio(double part, double whole) {
    double ratio = part == 0 ? 0 : part / whole;
    return Double.isFinite(ratio) ? ratio : Double.MAX_VALUE;
  }
}
