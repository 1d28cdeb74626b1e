package org.equipath.buckling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipath.buckling.BucklingMode;
import org.equipath.eigen.internal.Eigenpair;
import org.equipath.eigen.internal.KrylovSpace.Ritz;
import org.equipath.eigen.internal.LowestModes;
import org.equipath.eigen.internal.Pencil;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.Vectors;

/**
 * Finds the lowest buckling factors λ = σ + μ from (K + σG) φ = −μ G φ, with a shift σ where that
 * helps. If K and G are symmetric, it proves by inertia that none is missing: K + λG has one
 * negative eigenvalue for each factor below λ.
 */
final class ModeSearch {
  private record Mode(double factor, double[] vector) implements BucklingMode {
    @Override
    public double[] shape() {
      return vector.clone();
    }
  }

  /** Factors up to this many units converge without a shift, despite smaller negative ones. */
  private static final double NEAR = 1e3;

  /** A factor of this many units is taken for infinite. It keeps two digits of a 1e-9 residual. */
  private static final double HIGHEST = 1e7;

  /** Beyond this many units, a factor could come from the last three digits of G. */
  private static final double RESOLVED = 1e13;

  /** A load whose linear response is this many times the structure's size is of no interest. */
  private static final double ABSURD_MOTION = 1e3;

  /** To the count by inertia, factors that differ by less than this share are one repeated one. */
  private static final double SEPARATION = 1e-4;

  /**
   * If the lowest mode still has this relative residual after the first vectors, the factors lie so
   * close that the factorization for a shift costs less than the solves that it saves.
   */
  private static final double SLOW = 2e-3;

  private static final int FIRST_VECTORS = 16;

  /** A shift stays at least this share below the estimate of the lowest factor. */
  private static final double SHIFT_MARGIN = 0.01;

  /** A residual above this share of θ = 1/μ marks a false pair; true ones have about 1e-9. */
  private static final double FALSE_PAIR = 1e-3;

  /** That of K + σG, with the shift σ so far. */
  private Linearization tangent;

  private final Units units;
  private final Tangent stressStiffness;
  private final int sign;
  private final Pencil pencil;

  /** The smallest factor in magnitude, or the shift once that has passed the negative factors. */
  private double unit;

  private double shift;

  /**
   * With a sign of −1, the stress stiffness is that of the reversed load, and the factors are
   * negative.
   */
  ModeSearch(Linearization base, Tangent stressStiffness, int sign) {
    tangent = base;
    this.sign = sign;
    this.stressStiffness = stressStiffness;
    units = base.units();
    boolean isSymmetric = stressStiffness.isSymmetric() && base.tangent().isSymmetric();
    double[] scales = new double[stressStiffness.sparsity().size()];
    Arrays.fill(scales, 1);
    pencil =
        new Pencil(
            this::images,
            isSymmetric ? x -> tangent.tangent().times(x) : units::weighted,
            isSymmetric,
            scales);
  }

  /** Returns −(K + σG)⁻¹ G x for each x. */
  private double[][] images(double[][] vectors) {
    double[][] block = new double[vectors.length][];
    Tasks.run(block.length, r -> block[r] = Vectors.scaled(-1, stressStiffness.times(vectors[r])));
    tangent.solveAll(block);
    return block;
  }

  /** Returns the modes by rising factor; fewer than asked for if there are no more. */
  List<BucklingMode> lowest(int asked) {
    LowestModes search = new LowestModes(pencil, List.of());
    List<Ritz> first = search.estimates(FIRST_VECTORS + 2 * asked);
    unit = 1 / search.radius();
    if (!Double.isFinite(unit)) {
      return List.of();
    }
    List<Eigenpair> pairs =
        pencil.isSymmetric() ? proven(search, first, asked) : checked(search.find(asked));
    return pairs.stream()
        .sorted(Comparator.comparingDouble(Eigenpair::value))
        .limit(asked)
        .map(this::mode)
        .toList();
  }

  /** Searches until the count by inertia shows that no lower factor is left. */
  private List<Eigenpair> proven(LowestModes begun, List<Ritz> first, int asked) {
    // Each Ritz value proves a factor below its own, which mostly spares a count by inertia.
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
    List<Eigenpair> known = new ArrayList<>();
    for (int missing = count; missing > 0; missing = missing(known, count)) {
      LowestModes search = known.isEmpty() && shift == 0 ? begun : new LowestModes(pencil, known);
      if (!known.addAll(checked(search.find(missing)))) {
        throw new ArithmeticException(
            "the search for buckling modes found "
                + known.size()
                + " and did not converge on more");
      }
    }
    return known;
  }

  /**
   * A slender tie has tiny negative factors, beside which the positive ones cannot be resolved.
   * They fade with a shift of 1/8 to 1/2 of the lowest positive factor, which bisection by inertia
   * finds.
   */
  private void shiftPastNegativeFactors() {
    double absurd = ABSURD_MOTION / (unit * units.largestMotion(tangent.loadDirection()));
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
    tangent = tangent.shifted(shift, stressStiffness);
  }

  /** Close factors, as a shell has, part with a shift just below the lowest. */
  private void shiftToward(Ritz lowest) {
    double step = 1 / (lowest.value() + Math.max(lowest.residual(), SHIFT_MARGIN * lowest.value()));
    tangent = tangent.shifted(step, stressStiffness);
    shift += step;
    // An estimate lies above the true factor, so the shift may have passed that. It then retreats
    // by 1, 2, 4 and 8 fifteenths, which add up to the whole step.
    for (int parts = 1; tangent.unstableModes() > 0 && parts <= 8; parts *= 2) {
      tangent = tangent.shifted(-step / 15 * parts, stressStiffness);
      shift -= step / 15 * parts;
    }
  }

  /** Returns how many of the lowest factors are not yet known. */
  private int missing(List<Eigenpair> known, int count) {
    double[] factors =
        known.stream().mapToDouble(pair -> (shift + pair.value()) / unit).sorted().toArray();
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

  /** Returns how many factors lie between the shift and so many units beyond it. */
  private int factorsBelow(double multiple) {
    return tangent.unstableModesWith(multiple * unit, stressStiffness);
  }

  /**
   * Returns the pairs whose factor is positive and finite, and whose residual is small when it is
   * computed anew. Without a count by inertia, none may follow one that fails.
   */
  private List<Eigenpair> checked(List<Eigenpair> pairs) {
    double[][] images = images(pairs.stream().map(Eigenpair::vector).toArray(double[][]::new));
    IntPredicate passes =
        i -> {
          double theta = 1 / pairs.get(i).value();
          double[] mode = pairs.get(i).vector();
          double residual = units.size(Vectors.plus(images[i], -theta, mode)) / units.size(mode);
          return 2 * theta * unit > 1 / HIGHEST
              && residual <= FALSE_PAIR * theta + 1 / (HIGHEST * unit);
        };
    IntStream all = IntStream.range(0, images.length);
    return (pencil.isSymmetric() ? all.filter(passes) : all.takeWhile(passes))
        .mapToObj(pairs::get)
        .toList();
  }

  private BucklingMode mode(Eigenpair pair) {
    double[] motion = units.stripped(pair.vector());
    return new Mode(
        sign * (shift + pair.value()),
        Vectors.scaled(1 / motion[Vectors.largest(motion)], pair.vector()));
  }
}
