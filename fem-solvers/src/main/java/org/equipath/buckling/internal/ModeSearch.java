package org.equipath.buckling.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipath.buckling.BucklingMode;
import org.equipath.equilibrium.internal.Evaluator;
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

  /** If the lowest mode is no better than this after so many vectors, a shift pays. */
  private static final double SLOW = 2e-3;

  private static final int FIRST_LOOK = 16;

  private final Evaluator evaluator;
  private final Tangent stressStiffness;
  private final int sign;

  /** The smallest factor in magnitude, and later the shift. */
  private double unit;

  private double shift;

  /**
   * With a sign of −1, the stress stiffness is that of the reversed load, and the factors are
   * negative.
   */
  public ModeSearch(Evaluator evaluator, Tangent stressStiffness, int sign) {
    this.evaluator = evaluator;
    this.sign = sign;
    this.stressStiffness = stressStiffness;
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
  }

  /**
   * Close factors, as a shell has, part once K is replaced by K + σG with σ just below the lowest.
   */
  private void shiftToward(BlockKrylov.Ritz lowest) {
    double step = 1 / (lowest.value() + Math.max(lowest.residual(), 0.01 * lowest.value()));
    evaluator.shift(step, stressStiffness);
    shift += step;
    // An estimate lies above the true factor, so the shift may have passed that.
    for (double back = step / 15; evaluator.unstableModes() > 0 && back < 0.6 * step; back *= 2) {
      evaluator.shift(-back, stressStiffness);
      shift -= back;
    }
  }

  public List<BucklingMode> lowest(int asked) {
    boolean isSymmetric = stressStiffness.isSymmetric() && evaluator.tangent().isSymmetric();
    BlockKrylov space = new BlockKrylov(evaluator, stressStiffness, isSymmetric, List.of());
    List<BlockKrylov.Ritz> first = space.grownTo(FIRST_LOOK + 2 * asked);
    unit = 1 / space.radius();
    if (!Double.isFinite(unit)) {
      return List.of();
    }
    List<BlockKrylov.Pair> pairs =
        isSymmetric ? bySymmetry(space, first, asked) : accurate(space, space.largest(asked), true);
    return pairs.stream()
        .sorted(Comparator.comparingDouble(pair -> -pair.value()))
        .limit(asked)
        .map(this::mode)
        .toList();
  }

  private List<BlockKrylov.Pair> bySymmetry(
      BlockKrylov begun, List<BlockKrylov.Ritz> first, int asked) {
    // Each Ritz value proves a factor below its own, which mostly spares the count by inertia.
    boolean areNear =
        first.stream().filter(pair -> pair.value() * unit > 1 / NEAR).count() >= asked;
    int near = areNear ? asked : factorsBelow(NEAR);
    if (near == 0) {
      shiftPastNegativeFactors();
    }
    int count = near >= asked ? asked : Math.min(asked, factorsBelow(HIGHEST));
    if (areNear && first.get(0).residual() > SLOW * first.get(0).value()) {
      shiftToward(first.get(0));
    }
    List<BlockKrylov.Pair> known = new ArrayList<>();
    for (int missing = count; missing > 0; missing = missing(known, count)) {
      BlockKrylov space =
          known.isEmpty() && shift == 0
              ? begun
              : new BlockKrylov(evaluator, stressStiffness, true, known);
      if (!known.addAll(accurate(space, space.largest(missing), false))) {
        throw new ArithmeticException(
            "the search for buckling modes found "
                + known.size()
                + " and did not converge on more");
      }
    }
    return known;
  }

  private int missing(List<BlockKrylov.Pair> known, int count) {
    double[] factors =
        known.stream().mapToDouble(pair -> (shift + 1 / pair.value()) / unit).sorted().toArray();
    if (factors.length < count) {
      return count - factors.length;
    }
    // Count in the middle of a gap, where rounding cannot move a factor across.
    int below = count - 1;
    while (below > 0 && factors[below - 1] > (1 - 2 * SEPARATION) * factors[below]) {
      below--;
    }
    return Math.min(count, factorsBelow((1 - SEPARATION) * factors[below] - shift / unit) - below);
  }

  /** Returns how many factors of the other sign are smaller in magnitude than a limit. */
  int oppositeFactorsWithin(double limit) {
    return factorsBelow(-(limit + shift) / unit);
  }

  private int factorsBelow(double scaledFactor) {
    Tangent shifted = new Tangent(stressStiffness.sparsity());
    shifted.add(1, evaluator.tangent());
    shifted.add(scaledFactor * unit, stressStiffness);
    return evaluator.unstableModesOf(shifted);
  }

  /**
   * Returns the pairs that pass a check of their own. Without a count by inertia, none may follow
   * one that fails.
   */
  private List<BlockKrylov.Pair> accurate(
      BlockKrylov space, List<BlockKrylov.Pair> pairs, boolean stopsAtFailure) {
    double[][] images = space.imagesOf(pairs.stream().map(BlockKrylov.Pair::vector).toList());
    IntPredicate passes =
        i -> {
          BlockKrylov.Pair pair = pairs.get(i);
          double error =
              evaluator.units().size(Vectors.plus(images[i], -pair.value(), pair.vector()));
          return pair.value() * unit > 0.5 / HIGHEST
              && error
                  <= (1e-3 * pair.value() + 1e-7 / unit) * evaluator.units().size(pair.vector());
        };
    IntStream all = IntStream.range(0, images.length);
    return (stopsAtFailure ? all.takeWhile(passes) : all.filter(passes))
        .mapToObj(pairs::get)
        .toList();
  }

  private BucklingMode mode(BlockKrylov.Pair pair) {
    double[] motion = evaluator.units().stripped(pair.vector());
    return new Mode(
        sign * (shift + 1 / pair.value()),
        Vectors.scaled(1 / motion[Vectors.largest(motion)], pair.vector()));
  }
}
