package org.equipath.buckling.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipath.buckling.BucklingMode;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.linear.internal.unsymmetric.Arnoldi;
import org.equipath.path.internal.stepping.LinearRange;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/**
 * Finds the lowest buckling factors, and proves by inertia that none is missing: K + λG has one
 * negative eigenvalue for each factor below λ.
 */
public final class ModeSearch {
  private record Mode(double factor, double[] vector) implements BucklingMode {
    @Override
    public double[] shape() {
      return vector.clone();
    }
  }

  /** Factors up to this many times the smallest in magnitude are found without a shift. */
  private static final double NEAR = 1e3;

  /** A factor this many times the smallest in magnitude, or the shift, is taken for infinite. */
  private static final double HIGHEST = 1e7;

  /** Beyond this many times the smallest in magnitude, a factor could come from rounding in G. */
  private static final double RESOLVED = 1e13;

  /** Factors closer than this are one repeated factor to the count by inertia. */
  private static final double SEPARATION = 1e-4;

  private final Evaluator evaluator;
  private final Tangent stressStiffness;
  private double unit;
  private double shift;
  private Tangent scaled;

  private final int sign;

  /**
   * With a sign of −1, the stress stiffness is that of the reversed load, and the factors are
   * negative.
   */
  public ModeSearch(Evaluator evaluator, Tangent stressStiffness, int sign) {
    this.evaluator = evaluator;
    this.sign = sign;
    this.stressStiffness = stressStiffness;
    unit = 1 / LinearRange.spectralRadius(evaluator, stressStiffness);
    scaled = scaledBy(unit);
  }

  private Tangent scaledBy(double factor) {
    Tangent product = new Tangent(stressStiffness.sparsity());
    product.add(Double.isFinite(factor) ? -factor : 0, stressStiffness);
    return product;
  }

  /**
   * A slender tie has tiny negative factors, beside which the positive ones cannot be resolved.
   * They fade once K is replaced by K + σG, with a shift σ just below the lowest positive factor.
   */
  private void shiftPastNegativeFactors() {
    double[] motion = evaluator.units().stripped(evaluator.loadDirection());
    // A load that would move the structure by a thousand times its size is of no interest.
    double absurd = 1e3 / (unit * Math.abs(motion[Vectors.largest(motion)]));
    double low = NEAR;
    double high = Math.min(RESOLVED, Math.max(HIGHEST, absurd));
    if (factorsBelow(high) == 0) {
      return;
    }
    while (high > 4 * low) {
      double middle = Math.sqrt(low * high);
      if (factorsBelow(middle) == 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    shift = unit * low / 2;
    unit = shift;
    evaluator.shift(shift, stressStiffness);
    scaled = scaledBy(unit);
  }

  public List<BucklingMode> lowest(int count) {
    boolean symmetric = scaled.isSymmetric() && evaluator.tangent().isSymmetric();
    return (symmetric ? bySymmetry(count) : byArnoldi(count))
        .stream()
            .sorted(Comparator.comparingDouble(pair -> -pair.value()))
            .limit(count)
            .map(this::mode)
            .toList();
  }

  private List<Pencil.Pair> bySymmetry(int asked) {
    int near = factorsBelow(NEAR);
    if (near == 0 && Double.isFinite(unit)) {
      shiftPastNegativeFactors();
    }
    int count = near >= asked ? asked : Math.min(asked, factorsBelow(HIGHEST));
    Pencil pencil = new Pencil(evaluator, scaled);
    for (int missing = count; missing > 0; missing = missing(pencil, count)) {
      int room = 3 * Lanczos.basisSize(missing);
      List<Pencil.Pair> found = pencil.size() > room ? Lanczos.largest(pencil, missing) : List.of();
      found =
          (found.isEmpty() ? Projection.all(pencil, room) : found)
              .stream()
                  .filter(pair -> pair.value() > 0.5 / HIGHEST && isAccurate(pencil, pair))
                  .toList();
      if (found.isEmpty()) {
        throw new ArithmeticException(
            "the search for buckling modes found "
                + pencil.known().size()
                + " and did not converge on more");
      }
      found.forEach(pencil::remember);
    }
    return pencil.known();
  }

  private int missing(Pencil pencil, int count) {
    double[] factors =
        pencil.known().stream().mapToDouble(pair -> 1 / pair.value()).sorted().toArray();
    if (factors.length < count) {
      return count - factors.length;
    }
    // Count in the middle of a gap, where rounding cannot move a factor across.
    int below = count - 1;
    while (below > 0 && factors[below - 1] > (1 - 2 * SEPARATION) * factors[below]) {
      below--;
    }
    return Math.min(count, factorsBelow((1 - SEPARATION) * factors[below]) - below);
  }

  /** Returns how many factors of the other sign are smaller in magnitude than a limit. */
  int oppositeFactorsWithin(double limit) {
    return factorsBelow(-(limit + shift) / unit);
  }

  private int factorsBelow(double scaledFactor) {
    Tangent shifted = new Tangent(scaled.sparsity());
    shifted.add(1, evaluator.tangent());
    shifted.add(-scaledFactor, scaled);
    return evaluator.unstableModesOf(shifted);
  }

  private boolean isAccurate(Pencil pencil, Pencil.Pair pair) {
    double[] image = pencil.solve(pencil.loadTimes(pair.vector()));
    double error = evaluator.units().size(Vectors.plus(image, -pair.value(), pair.vector()));
    return error <= (1e-3 * pair.value() + 1e-7) * evaluator.units().size(pair.vector());
  }

  /** A follower load with a free rim makes G unsymmetric. Only real eigenvalues mean buckling. */
  private List<Pencil.Pair> byArnoldi(int count) {
    Pencil pencil = new Pencil(evaluator, scaled);
    UnaryOperator<double[]> operator = x -> pencil.solve(pencil.loadTimes(x));
    Arnoldi ritz = new Arnoldi(operator, pencil.size(), 5 * Lanczos.basisSize(count));
    return IntStream.range(0, ritz.count())
        .filter(i -> ritz.isReal(i) && ritz.realPart(i) > 1 / HIGHEST)
        .mapToObj(i -> new Pencil.Pair(ritz.realPart(i), ritz.vector(i)))
        .sorted(Comparator.comparingDouble(pair -> -pair.value()))
        .takeWhile(pair -> isAccurate(pencil, pair))
        .toList();
  }

  private BucklingMode mode(Pencil.Pair pair) {
    double[] motion = evaluator.units().stripped(pair.vector());
    return new Mode(
        sign * (shift + unit / pair.value()),
        Vectors.scaled(1 / motion[Vectors.largest(motion)], pair.vector()));
  }
}
