package org.equipath.equilibrium.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Quantity;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.Vectors;

/**
 * Motions that the latest tangent does not resist. One that the load does not excite is held by a
 * pin on its largest unknown. The pin takes no force, so the state is still an equilibrium.
 */
public final class FreeModes {
  /** A motion is free if its energy φᵀKφ is below this share of |φ|ᵀ|K||φ|: mere rounding. */
  private static final double SINGULAR = 4e-16;

  /** The same share for a state that is known to rounding, and for one that has just converged. */
  private static final double NEUTRAL = 1e-14;

  private static final double MAY_BE_NEUTRAL = 1e-7;

  /** The load excites a mode if the cosine between them is more than this. */
  private static final double EXCITED = 1e-7;

  private static final int MOST_PINNED_ONE_BY_ONE = 300;

  private static final int MOST_NEUTRAL = 6;

  private final Evaluator evaluator;
  private final Units units;

  public FreeModes(Evaluator evaluator) {
    this.evaluator = evaluator;
    units = evaluator.units();
  }

  /** Returns a motion without stiffness, if there is one. */
  public Optional<double[]> find() {
    int size = evaluator.residual().length;
    if (size == 0) {
      return Optional.empty();
    }
    double[] motion = Vectors.random(size, 0);
    for (int sweep = 0; sweep < 2; sweep++) {
      motion = evaluator.solve(units.weighted(motion));
      motion = Vectors.scaled(1 / Math.abs(motion[Vectors.largest(motion)]), motion);
    }
    boolean isFree =
        Math.abs(energy(evaluator.tangent(), motion)) <= SINGULAR * terms(motion)
            || rowSizes()[largest(motion)] == 0;
    return isFree ? Optional.of(motion) : Optional.empty();
  }

  /**
   * Pins the free motions that a rule accepts and the load does not excite. Returns one that is
   * left.
   */
  public Optional<double[]> pinUnexcited(State state, Predicate<double[]> rule) {
    Optional<double[]> free = find();
    for (int round = 0;
        round < MOST_PINNED_ONE_BY_ONE
            && free.filter(mode -> !isExcited(mode) && rule.test(mode)).isPresent();
        round++) {
      double[] rows = rowSizes();
      int freest = largest(free.get());
      // Unknowns that nothing touches may be many, and need no search.
      pin(
          state::unknown,
          rows[freest] > 0
              ? IntStream.of(freest)
              : IntStream.range(0, rows.length)
                  .filter(i -> rows[i] == 0 && evaluator.referenceLoad()[i] == 0));
      free = find();
    }
    return free;
  }

  /**
   * Pins the modes of a converged state that are neutral by symmetry, as the plane in which a round
   * column has buckled. Returns whether there were any. The evaluator must be linearized there.
   */
  public boolean pinNeutral(State state) {
    int before = evaluator.restraints().pins().size();
    for (int round = 0;
        round < Math.min(MOST_NEUTRAL, evaluator.residual().length - before - 1);
        round++) {
      double[] mode = SoftModes.of(evaluator, 1).get(0);
      if (isExcited(mode) || !isNeutral(state, mode)) {
        break;
      }
      pin(unknown -> Restraints.GLIDES, IntStream.of(largest(mode)));
    }
    return evaluator.restraints().pins().size() > before;
  }

  /** Pins the softest mode, which is known to be neutral. */
  public void pinSoftest() {
    pin(unknown -> Restraints.GLIDES, IntStream.of(largest(SoftModes.of(evaluator, 1).get(0))));
  }

  /** The eigenvalue of a neutral mode is of the size of the residual, so that is removed first. */
  public boolean isNeutral(State state, double[] mode) {
    double terms = terms(mode);
    double energy = Math.abs(bareEnergy(mode));
    if (!(energy > NEUTRAL * terms && energy <= MAY_BE_NEUTRAL * terms)) {
      return energy <= NEUTRAL * terms;
    }
    double[] x = Start.vector(state);
    for (int iteration = 0; iteration < 2 && evaluator.evaluate(state, x, false); iteration++) {
      double[] error = evaluator.solve(evaluator.residual());
      double along =
          Vectors.dot(units.weighted(mode), error) / Vectors.dot(units.weighted(mode), mode);
      x = Vectors.minus(x, Vectors.append(Vectors.plus(error, -along, mode), 0));
    }
    boolean isNeutral = Math.abs(energy(evaluator.tangentAt(state, x), mode)) <= NEUTRAL * terms;
    evaluator.evaluate(state, Start.vector(state), false);
    return isNeutral;
  }

  /** Returns φᵀKφ without the pins. */
  public double bareEnergy(double[] mode) {
    return energy(evaluator.tangent(), mode) - evaluator.restraints().energyOf(mode);
  }

  /** Returns the error for a structure that nothing holds against this motion. */
  public InvalidModelException refusal(State state, double[] mode) {
    return new InvalidModelException(
        evaluator.problem().isSpurious(state, mode)
            ? "the mesh has an hourglass mode that the load excites: "
                + describe(mode)
                + " is free to move. Refine the mesh, or use fully integrated elements"
            : "the structure is not supported: "
                + describe(mode)
                + " is free to move. Add a support, or an element that resists this motion");
  }

  /** Prefers a translation to a rotation, since a moving node is easier to find in a model. */
  public String describe(double[] mode) {
    double[] favoured = units.stripped(mode);
    for (int i = 0; i < favoured.length; i++) {
      favoured[i] *= evaluator.problem().quantity(i) == Quantity.LENGTH ? 100 : 1;
    }
    return evaluator.problem().describe(Vectors.largest(favoured));
  }

  private void pin(IntToDoubleFunction value, IntStream unknowns) {
    Map<Integer, Double> pins = new TreeMap<>(evaluator.restraints().pins());
    unknowns.forEach(unknown -> pins.put(unknown, value.applyAsDouble(unknown)));
    evaluator.restraints().pin(pins);
    evaluator.relinearize();
  }

  private boolean isExcited(double[] mode) {
    double[] load = evaluator.referenceLoad();
    return Math.abs(Vectors.dot(load, mode))
        > EXCITED * units.work(load) * Vectors.norm(units.stripped(mode));
  }

  private int largest(double[] mode) {
    return Vectors.largest(units.stripped(mode));
  }

  private double terms(double[] mode) {
    return Vectors.dot(
        Arrays.stream(mode).map(Math::abs).toArray(), evaluator.absoluteProduct(mode));
  }

  private double[] rowSizes() {
    double[] ones = new double[evaluator.residual().length];
    Arrays.fill(ones, 1);
    return evaluator.absoluteProduct(ones);
  }

  /** Plain equations in another order have a tangent with φᵀKφ = 0 that is far from singular. */
  private static double energy(Tangent tangent, double[] mode) {
    double[] forces = tangent.times(mode);
    return tangent.isSymmetric()
        ? Vectors.dot(mode, forces)
        : Math.max(
            Math.abs(Vectors.dot(mode, forces)), 1e-6 * Vectors.norm(mode) * Vectors.norm(forces));
  }
}
