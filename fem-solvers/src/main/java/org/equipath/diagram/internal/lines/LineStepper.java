package org.equipath.diagram.internal.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipath.diagram.internal.Bordered;
import org.equipath.diagram.internal.lines.ExtendedSystem.Change;
import org.equipath.diagram.internal.lines.ExtendedSystem.Sizes;
import org.equipath.equilibrium.internal.Anderson;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.equilibrium.internal.Units;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.Vectors;

/**
 * Takes steps along the line of one simple critical point. The factors of the last point serve the
 * whole iteration, with Anderson's acceleration, so a step needs about one factorization.
 */
final class LineStepper {
  /** A converged place, with the forward tangent of the line and what its factors tell. */
  record LinePoint(double[] z, double[] tangent, int otherUnstableModes, double nextEigenvalue) {
    double value() {
      return Places.value(z);
    }

    boolean valueRises() {
      return Places.value(tangent) > 0;
    }
  }

  /** The longest step changes the motion, the mode or the load by this share of its size. */
  private static final double LONGEST = 0.6;

  /** A failure cuts the step to a third, which it takes three successes to make up for. */
  private static final double CUT = 3;

  private static final double GROWTH = 1.5;

  /** Below this length, three cuts from the longest, each iteration gets new factors. */
  private static final double SHORTEST_ON_OLD_FACTORS = LONGEST / 20;

  /** Below this length, three cuts further, the line is given up. */
  private static final double SHORTEST = LONGEST / 300;

  /** The last correction, in the metric: the default tolerance of a path. */
  private static final double TOLERANCE = 1e-7;

  /** Factors serve so many iterations. A step that three sets cannot finish is better cut. */
  private static final int USES_OF_FACTORS = 12;

  private static final int MOST_ITERATIONS = 3 * USES_OF_FACTORS;

  /**
   * A parameter that acts as an imperfection of this share of the model's size has destroyed the
   * bifurcation. It is chosen between the rounding of a symmetric model and any real imperfection.
   */
  private static final double BROKEN = 1e-8;

  /**
   * A tenth of a size is small but still of its order. The sizes of u and λ stay above this share
   * of those at the start, since both may pass through zero.
   */
  private static final double SMALL_SHARE = 0.1;

  /** A motion or a load factor below this is the rounding of zero, and gives no size. */
  private static final double ZERO = 1e-9;

  /** The weight of p in the metric. A line that is level in u and λ may double p in one step. */
  private static final double VALUE_WEIGHT = 0.1;

  /** A step may grow by this factor to land on a listed value, which saves a tiny step after it. */
  private static final double STRETCH = 1.2;

  /** An iterate farther from the guess than this share of the step may be on another line. */
  private static final double RADIUS = 0.7;

  /** Two values may lie so close that the error of the last point exceeds their step. */
  private static final double LEAST_RADIUS = 1e-3;

  /**
   * A point may also be on another line if its tangent has turned by more than this, in radians:
   * about 45°.
   */
  private static final double MOST_TURN = 0.8;

  /** With less than this share of the tangent, p is near a turn, and cannot be held in a step. */
  private static final double LEAST_VALUE_SHARE = 0.2;

  private final Family family;
  private final CriticalPoint origin;

  private final boolean isLimit;
  private final Units units;

  /** The range of the listed values, and their least magnitude but zero. */
  private final double lowest;

  private final double highest;
  private final double leastValue;
  private Sizes sizes;
  private Optional<ExtendedSystem> system;
  private double length = LONGEST / 2;
  private boolean factorsEachIteration;

  /** Factors the tangent at a critical point. No model is built outside the range of the values. */
  LineStepper(Family family, double value, CriticalPoint origin, double[] values) {
    this.family = family;
    this.origin = origin;
    isLimit = origin.kind() == CriticalPoint.Kind.LIMIT;

    units = family.at(value).units();
    lowest = Math.min(values[0], Vectors.last(values));
    highest = Math.max(values[0], Vectors.last(values));
    leastValue = Arrays.stream(values).map(Math::abs).filter(p -> p > 0).min().orElse(1);
    double[] u = origin.state().unknowns();
    double[] z = Places.of(u, origin.loadFactor(), origin.mode(0), new double[u.length], value);
    sizes = sizesAt(z);
    system = linearized(z);
  }

  private Sizes sizesAt(double[] z) {
    double motion = Math.max(units.size(z), SMALL_SHARE * units.size(origin.state().unknowns()));
    double load = Math.max(Math.abs(Places.load(z)), SMALL_SHARE * Math.abs(origin.loadFactor()));
    return new Sizes(
        motion > ZERO ? motion : SMALL_SHARE,
        load > ZERO ? load : 1,
        Math.max(Math.abs(Places.value(z)), leastValue));
  }

  private Optional<Linearization> tangentAt(double[] z) {
    return family.at(Places.value(z)).linearize(origin.state(), Places.x(z));
  }

  private Optional<ExtendedSystem> linearized(double[] z) {
    double inward = Math.copySign(sizes.value(), (lowest + highest) / 2 - Places.value(z));
    Sizes probes = new Sizes(sizes.motion(), sizes.load(), inward);

    return tangentAt(z).map(at -> new ExtendedSystem(family, at, isLimit, z, probes));
  }

  /** Measures changes of u, λ, φ and p against their sizes at the last point that was accepted. */
  Metric metric() {
    double[] weights =
        Places.of(
            Vectors.scaled(1 / (sizes.motion() * sizes.motion()), units.weights()),
            1 / (sizes.load() * sizes.load()),
            units.weights(),
            new double[units.weights().length],
            VALUE_WEIGHT / (sizes.value() * sizes.value()));
    return a -> Vectors.times(weights, a);
  }

  /**
   * Returns the first point, heading toward higher values for a positive sense. There is none if
   * the parameter destroys the bifurcation at once, as an imperfection does.
   */
  Optional<LinePoint> start(double sense) {
    return system
        .filter(at -> !breaksAtOnce(at))
        .map(at -> point(at, alongValue(at.place().length, sense)));
  }

  private boolean breaksAtOnce(ExtendedSystem at) {
    Change tangent = at.tangent();
    double slope = at.imperfection(tangent) / Math.abs(Places.value(tangent.vector()));
    return !isLimit && slope * SMALL_SHARE * sizes.value() > BROKEN;
  }

  private static double[] alongValue(int length, double change) {
    return Vectors.append(new double[length - 1], change);
  }

  private LinePoint point(ExtendedSystem at, double[] forward) {
    double[] tangent = at.tangent().vector();
    return new LinePoint(
        at.place(),
        Vectors.scaled(metric().dot(tangent, forward) < 0 ? -1 : 1, metric().unit(tangent)),
        at.otherUnstableModes(),
        at.nextEigenvalue());
  }

  /** Returns the next point toward a listed value, cutting the step as needed; nothing if lost. */
  Optional<LinePoint> advance(LinePoint from, double target) {
    sizes = sizesAt(from.z);
    while (length > SHORTEST) {
      Optional<LinePoint> next = step(from, target);
      if (next.isPresent()) {
        length = Math.min(LONGEST, GROWTH * length);
        return next;
      }
      length /= CUT;
      if (length < SHORTEST_ON_OLD_FACTORS && !factorsEachIteration) {
        becomeCareful();
        length = LONGEST / 2;
      }
      system = linearized(from.z);
    }
    return Optional.empty();
  }

  /**
   * From now on gives each iteration factors of its own, at balanced forces, as a structure of
   * nearly rigid parts needs.
   */
  void becomeCareful() {
    factorsEachIteration = true;
  }

  /** Returns the point a step ahead, which lies on the target value if that is within reach. */
  private Optional<LinePoint> step(LinePoint from, double target) {
    Metric metric = metric();
    double[] tangent = metric.unit(from.tangent);
    double reach = Math.abs((target - from.value()) / Places.value(tangent));
    boolean isAimed = reach <= STRETCH * length;
    double taken = isAimed ? reach : Math.min(length, reach / 2);
    double[] guess = Vectors.plus(from.z, taken, tangent);
    guess[guess.length - 1] = isAimed ? target : Places.value(guess);
    // Holding p saves a new model in each iteration. But a step that has been cut far may be before
    // a sharp turn, which only a free p can follow.
    boolean holdsValue =
        length > SMALL_SHARE * LONGEST
            && metric.norm(alongValue(guess.length, Places.value(tangent))) > LEAST_VALUE_SHARE;
    return near(guess, tangent, isAimed || holdsValue, Math.max(RADIUS * taken, LEAST_RADIUS))
        .filter(next -> metric.angle(next.tangent, tangent) < MOST_TURN)
        .filter(next -> (next.value() - target) * Places.value(tangent) <= 0);
  }

  /** Returns the point near a guess: at its value of p, or else in the plane across a direction. */
  Optional<LinePoint> near(double[] guess, double[] direction, boolean holdsValue, double radius) {
    Metric metric = metric();
    double[] normal = holdsValue ? alongValue(guess.length, 1) : metric.weighted(direction);
    double[] z = guess;
    Anderson anderson = new Anderson(metric);
    for (int iteration = 0;
        iteration < (factorsEachIteration ? USES_OF_FACTORS : MOST_ITERATIONS);
        iteration++) {
      if (factorsEachIteration
          || system.isEmpty()
          || (iteration > 0 && iteration % USES_OF_FACTORS == 0)) {
        system = linearized(factorsEachIteration ? balanced(z) : z);
        if (system.isEmpty()) {
          break;
        }
        z = system.get().place();
        anderson = new Anderson(metric);
      }
      Change correction = system.get().correction(z, normal);
      z = Vectors.plus(z, 1, anderson.update(correction.vector()));
      double value = holdsValue ? Places.value(guess) : Places.value(z);
      z[z.length - 1] = value;
      if (!(metric.distance(z, guess) <= radius) || value < lowest || value > highest) {
        break;
      }
      if (metric.norm(correction.vector()) < TOLERANCE) {
        boolean isBroken = !isLimit && system.get().imperfection(correction) > BROKEN;
        system = isBroken ? Optional.empty() : linearized(z);
        return system.map(at -> point(at, direction));
      }
    }
    return Optional.empty();
  }

  private double[] balanced(double[] z) {
    List<double[]> mode = Bordered.orthonormal(List.of(Places.mode(z)), units);
    double[] place = z.clone();
    tangentAt(z)
        .map(at -> Bordered.balanced(at, mode, TOLERANCE * sizes.motion()))
        .ifPresent(x -> System.arraycopy(x, 0, place, 0, x.length));
    return place;
  }
}
