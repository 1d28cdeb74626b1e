package org.equipath.equilibrium.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equipath.eigen.internal.Eigenpair;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.Quantity;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/**
 * Finds the motions that a tangent does not resist, and pins those that the load does not excite.
 * Each pin gives a new linearization at the same point, and {@link #linearization} is the last.
 */
public final class FreeModes {
  /** A motion is free if its energy φᵀKφ is below this share of |φ|ᵀ|K||φ|: two roundings. */
  private static final double SINGULAR = 4e-16;

  /**
   * The same share for a mode that is neutral by symmetry, at a state that is exact to rounding.
   * The errors of the state add up to some fifty roundings.
   */
  private static final double NEUTRAL = 1e-14;

  /** The same share at a state that has only converged to the tolerance of an increment. */
  private static final double MAY_BE_NEUTRAL = 1e-7;

  /** The load excites a mode if the cosine between them is more than that tolerance. */
  private static final double EXCITED = 1e-7;

  /** Each pin costs a factorization. A mesh with more free motions than this is refused. */
  private static final int MOST_PINNED_ONE_BY_ONE = 300;

  /** A symmetry of space has at most three translations and three rotations. */
  public static final int MOST_NEUTRAL = 6;

  /**
   * A pinned mode counts as free while it is this many times softer than any other. The value is
   * empirical: it lies between modes that differ by a small factor, and one that has only the
   * stiffness of a residual.
   */
  public static final double SOFTER = 50;

  /** In a message, a translation is named unless a rotation is this many times larger. */
  private static final double TRANSLATION_FIRST = 100;

  private final Units units;
  private Linearization at;

  public FreeModes(Linearization at) {
    this.at = at;
    units = at.units();
  }

  /** Returns the linearization with all pins so far. */
  public Linearization linearization() {
    return at;
  }

  /** Returns a motion without stiffness, if there is one. */
  public Optional<double[]> find() {
    // A free motion is amplified by the inverse of rounding, so two solves bring it out.
    return SoftModes.nearest(at, 1, 2).stream()
        .map(Eigenpair::vector)
        .filter(
            motion ->
                Math.abs(energy(at.tangent(), motion)) <= SINGULAR * terms(motion)
                    || rowSizes()[units.largest(motion)] == 0)
        .findFirst();
  }

  /** Pins the free motions that a rule accepts and the load does not excite. Returns one left. */
  public Optional<double[]> pinUnexcited(Predicate<double[]> rule) {
    Optional<double[]> free = find();
    for (int round = 0;
        round < MOST_PINNED_ONE_BY_ONE
            && free.filter(mode -> !isExcited(mode) && rule.test(mode)).isPresent();
        round++) {
      double[] rows = rowSizes();
      int freest = units.largest(free.get());
      // Unknowns that nothing touches may be many, and need no search.
      IntStream unknowns =
          rows[freest] > 0
              ? IntStream.of(freest)
              : IntStream.range(0, rows.length)
                  .filter(i -> rows[i] == 0 && at.referenceLoad()[i] == 0);
      at = at.pinned(at.evaluator().pins().holding(unknowns, at.x()));
      free = find();
    }
    return free;
  }

  /**
   * Pins the modes of a converged state that are neutral by symmetry, as the plane in which a round
   * column has buckled. Returns whether there were any.
   */
  public boolean pinNeutral() {
    int most = Math.min(MOST_NEUTRAL, at.residual().length - at.evaluator().pins().size() - 1);
    int pinned = 0;
    for (; pinned < most; pinned++) {
      // There is no mode at all if constraints leave no motion.
      List<double[]> softest = SoftModes.of(at, 1);
      if (softest.stream().allMatch(mode -> isExcited(mode) || !isNeutral(mode))) {
        break;
      }
      pinAsNeutral(softest.get(0));
    }
    return pinned > 0;
  }

  /** Pins the softest mode, which is known to be neutral, and returns the new linearization. */
  public Linearization pinSoftest() {
    pinAsNeutral(SoftModes.of(at, 1).get(0));
    return at;
  }

  private void pinAsNeutral(double[] mode) {
    at = at.pinned(at.evaluator().pins().withNeutralMode(units.largest(mode)));
  }

  /**
   * Returns whether a mode has no stiffness. The eigenvalue of a neutral mode is of the size of the
   * residual, so in case of doubt two more iterations remove that first.
   */
  public boolean isNeutral(double[] mode) {
    double terms = terms(mode);
    double energy = Math.abs(at.energyWithoutPins(mode));
    if (!(energy > NEUTRAL * terms && energy <= MAY_BE_NEUTRAL * terms)) {
      return energy <= NEUTRAL * terms;
    }
    double[] x = at.x();
    for (int iteration = 0; iteration < 2; iteration++) {
      Optional<double[]> error = at.evaluator().residual(at.state(), x).map(at::solve);
      if (error.isPresent()) {
        double along =
            Vectors.dot(units.weighted(mode), error.get())
                / Vectors.dot(units.weighted(mode), mode);
        x = Vectors.minus(x, Vectors.append(Vectors.plus(error.get(), -along, mode), 0));
      }
    }
    return Math.abs(energy(at.evaluator().separateTangent(at.state(), x), mode)) <= NEUTRAL * terms;
  }

  /** Returns the error for a structure that nothing holds against a motion. */
  public static InvalidModelException refusal(Evaluator evaluator, State state, double[] mode) {
    return new InvalidModelException(
        evaluator.problem().isSpurious(state, mode)
            ? "the mesh has an hourglass mode that the load excites: "
                + describe(evaluator, mode)
                + " is free to move. Refine the mesh, or use fully integrated elements"
            : "the structure is not supported: "
                + describe(evaluator, mode)
                + " is free to move. Add a support, or an element that resists this motion");
  }

  /**
   * Names where a mode moves most. A moving node is easier to find in a model than a turning one.
   */
  public static String describe(Evaluator evaluator, double[] mode) {
    Problem problem = evaluator.problem();
    double[] favoured = evaluator.units().stripped(mode);
    for (int i = 0; i < favoured.length; i++) {
      favoured[i] *= problem.quantity(i) == Quantity.LENGTH ? TRANSLATION_FIRST : 1;
    }
    return problem.describe(Vectors.largest(favoured));
  }

  private boolean isExcited(double[] mode) {
    double[] load = at.referenceLoad();
    return Math.abs(Vectors.dot(load, mode))
        > EXCITED * units.work(load) * Vectors.norm(units.stripped(mode));
  }

  /** Returns |φ|ᵀ|K||φ|, the size of the terms that add up to φᵀKφ. */
  private double terms(double[] mode) {
    return Vectors.dot(Arrays.stream(mode).map(Math::abs).toArray(), at.absoluteProduct(mode));
  }

  private double[] rowSizes() {
    double[] ones = new double[at.residual().length];
    Arrays.fill(ones, 1);
    return at.absoluteProduct(ones);
  }

  /**
   * Returns φᵀKφ. An unsymmetric K can turn φ by a right angle, so that this is zero although Kφ is
   * not: the equations (u₂, −u₁) do so. A millionth of |φ||Kφ| is then the least that is returned,
   * which is far above rounding if K is regular.
   */
  static double energy(Tangent tangent, double[] mode) {
    double[] forces = tangent.times(mode);
    return tangent.isSymmetric()
        ? Vectors.dot(mode, forces)
        : Math.max(
            Math.abs(Vectors.dot(mode, forces)), 1e-6 * Vectors.norm(mode) * Vectors.norm(forces));
  }
}
