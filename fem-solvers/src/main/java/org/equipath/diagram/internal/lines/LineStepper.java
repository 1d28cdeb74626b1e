package org.equipath.diagram.internal.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.equipath.diagram.internal.Bordered;
import org.equipath.equilibrium.internal.Anderson;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.linear.LinearSolver;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.slf4j.LoggerFactory;

/** Takes steps along the line of one simple critical point. Each needs about one factorization. */
final class LineStepper implements AutoCloseable {
  private static final int MOST_ITERATIONS = 40;
  private static final int USES_OF_FACTORS = 12;
  private static final double TOLERANCE = 1e-7;

  /** A bifurcation whose imbalance is more than this has been broken by the parameter. */
  private static final double BROKEN = 1e-8;

  /** A converged place, with the forward tangent and what its factors tell. */
  record Station(double[] z, double[] tangent, int otherUnstableModes, double nextEigenvalue) {
    double value() {
      return Vectors.last(z);
    }
  }

  private final Family family;
  private final Evaluator evaluator;
  private final Evaluation scratch;
  private final CriticalPoint origin;
  private final ExtendedSystem.Layout layout;
  private final double leastValue;
  private final Consumer<Effort> work;
  private ExtendedSystem system;

  /** Whether each iteration has factors of its own, as a structure of nearly rigid parts needs. */
  boolean isCareful;

  /** The sizes of u, λ and p at the last station, against which changes are measured. */
  private double[] sizes;

  /** Takes the size below which the parameter is not measured on its own scale. */
  LineStepper(
      DoubleFunction<? extends Problem> problems,
      double value,
      CriticalPoint origin,
      double leastValue,
      LinearSolver solver,
      Consumer<Effort> work) {
    this.work = work;
    this.origin = origin;
    this.leastValue = leastValue;
    family = new Family(problems, value);
    evaluator = new Evaluator(family, solver);
    scratch = new Evaluation(family);
    layout = new ExtendedSystem.Layout(family.sparsity().size());
    double[] z =
        ExtendedSystem.Layout.of(
            origin.state().unknowns(),
            origin.mode(0),
            new double[layout.size()],
            origin.loadFactor(),
            value);
    sizes = sizesAt(z);
    system = linearized(z);
  }

  private double[] sizesAt(double[] z) {
    double load = Math.max(Math.abs(layout.load(z)), 0.1 * Math.abs(origin.loadFactor()));
    double motion =
        Math.max(
            evaluator.units().size(layout.part(z, 0)),
            0.1 * evaluator.units().size(origin.state().unknowns()));
    return new double[] {
      motion > 1e-12 ? motion : 0.1,
      load > 1e-9 ? load : 1,
      Math.max(Math.abs(Vectors.last(z)), leastValue)
    };
  }

  private ExtendedSystem linearized(double[] z) {
    return new ExtendedSystem(
        evaluator,
        family,
        scratch,
        origin.state(),
        origin.kind() == CriticalPoint.Kind.LIMIT,
        z,
        sizes);
  }

  /**
   * Measures changes of u, φ, λ and p against their sizes. A parameter that doubles counts for
   * little by itself.
   */
  Metric metric() {
    double[] w = evaluator.units().weights();
    double[] weights =
        ExtendedSystem.Layout.of(
            Vectors.scaled(1 / (sizes[0] * sizes[0]), w),
            w,
            new double[w.length],
            1 / (sizes[1] * sizes[1]),
            0.1 / (sizes[2] * sizes[2]));
    return a -> Vectors.times(weights, a);
  }

  /** Returns whether the parameter destroys the bifurcation at once, as an imperfection does. */
  boolean breaksBifurcation() {
    return origin.kind() == CriticalPoint.Kind.BIFURCATION
        && system.imbalanceOf(sizes[2]) > 10 * BROKEN;
  }

  /** Returns the first station, heading toward higher values for a positive sense. */
  Station start(double sense) {
    double[] forward = new double[system.place().length];
    forward[forward.length - 1] = sense;
    return station(forward);
  }

  private Station station(double[] forward) {
    double[] tangent = metric().unit(system.tangent());
    return new Station(
        system.place(),
        Vectors.scaled(metric().dot(tangent, forward) < 0 ? -1 : 1, tangent),
        system.otherUnstableModes(),
        system.nextEigenvalue());
  }

  void accept(Station station) {
    sizes = sizesAt(station.z);
  }

  /**
   * Returns the station near a guess: at the guess's value of the parameter, or else in the plane
   * across a direction.
   */
  Optional<Station> near(double[] guess, double[] direction, boolean holdsValue, double radius) {
    Metric metric = metric();
    double[] normal = holdsValue ? new double[guess.length] : metric.weighted(direction);
    normal[normal.length - 1] += holdsValue ? 1 : 0;
    double[] z = guess;
    Anderson anderson = new Anderson(metric);
    try {
      for (int iteration = 1;
          iteration <= MOST_ITERATIONS && metric.distance(z, guess) <= radius;
          iteration++) {
        if (isCareful) {
          system = linearized(balanced(z));
          z = system.place();
          anderson = new Anderson(metric);
        }
        double[] correction = system.correction(z, normal);
        double size = metric.norm(correction);
        z = Vectors.plus(z, 1, anderson.update(correction));
        z[z.length - 1] = holdsValue ? Vectors.last(guess) : Vectors.last(z);
        if (size < TOLERANCE) {
          boolean isBroken =
              system.imbalance() > BROKEN && origin.kind() != CriticalPoint.Kind.LIMIT;
          if (isBroken) {
            break;
          }
          system = linearized(z);
          return Optional.of(station(direction));
        }
        if (iteration % USES_OF_FACTORS == 0) {
          if (isCareful) {
            break;
          }
          system = linearized(z);
          z = system.place();
          anderson = new Anderson(metric);
        }
      }
    } catch (RuntimeException e) {
      // A value that the model refuses, such as a negative thickness, only cuts the step. A deck
      // refuses with an exception of its own.
      LoggerFactory.getLogger(LineStepper.class).debug("The step along the line failed", e);
    }
    return Optional.empty();
  }

  /** Balances the forces by Newton's method, at the same load and amplitude of the mode. */
  private double[] balanced(double[] start) {
    double[] z = start;
    family.moveTo(Vectors.last(z));
    List<double[]> mode = Bordered.orthonormal(List.of(layout.part(z, 1)), evaluator.units());
    for (int iteration = 0; iteration < 8; iteration++) {
      Linearization here = evaluator.linearize(origin.state(), layout.x(z)).orElse(null);
      if (here == null) {
        break;
      }
      double[] change =
          new Bordered(here, mode).solve(Vectors.scaled(-1, here.residual())).change();
      z = Vectors.plus(z, 1, Arrays.copyOf(change, z.length));
      if (evaluator.units().size(change) < TOLERANCE * sizes[0]) {
        break;
      }
    }
    return z;
  }

  /** Goes back to the factors of a station, after a step that failed. */
  void returnTo(Station station) {
    system = linearized(station.z);
  }

  State state(Station station) {
    return new State(layout.part(station.z, 0), layout.load(station.z), origin.state().history());
  }

  double[] mode(Station station) {
    return layout.part(station.z, 1);
  }

  Problem problem(Station station) {
    family.moveTo(station.value());
    return family.current();
  }

  @Override
  public void close() {
    work.accept(EffortSum.of(evaluator.work()));
    evaluator.close();
  }
}
