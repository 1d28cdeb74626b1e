package org.equipath.diagram.internal.lines;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.equipath.diagram.CriticalLine;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.linear.LinearSolver;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/**
 * Follows a critical point through a list of values. Where its line cannot be followed, or another
 * critical point comes first, a path at the next value finds the point anew.
 */
public final class LineTracer {
  private static final int MOST_STEPS = 300;
  private static final double LONGEST = 0.6;
  private static final double SHORTEST = 2e-3;

  /** Interpolation in a bracket of this length is good to its square. */
  private static final double NARROW = 1e-3;

  private static final int MOST_SAMPLES = 20;

  /** Finds the critical point of one value by tracing its path. */
  public interface Paths {
    Optional<CriticalPoint> at(double value);
  }

  /** Takes the points in their order, each with its problem. */
  public interface Sink {
    void add(Point point, Problem problem);
  }

  /** A point of the line. */
  public record Point(
      double value, State state, CriticalPoint.Kind kind, Event event, double[] mode)
      implements CriticalLine.Point {
    @Override
    public boolean isCusp() {
      return event == Event.TURN && kind == CriticalPoint.Kind.LIMIT;
    }

    @Override
    public boolean isCrossover() {
      return event == Event.CROSSOVER;
    }
  }

  /** What happens at a point, besides that it is critical. */
  public enum Event {
    NONE,
    TURN,
    CROSSOVER
  }

  private EffortSum work = EffortSum.ZERO;
  private final DoubleFunction<? extends Problem> problems;
  private final Paths paths;
  private final LinearSolver solver;
  private final Sink sink;
  private final BooleanSupplier stops;
  private final double[] values;
  private final Set<Double> open = new LinkedHashSet<>();

  public LineTracer(
      DoubleFunction<? extends Problem> problems,
      Paths paths,
      LinearSolver solver,
      double[] values,
      Sink sink,
      BooleanSupplier stops) {
    this.problems = problems;
    this.paths = paths;
    this.solver = solver;
    this.sink = sink;
    this.stops = stops;
    this.values = ordered(values);
    Arrays.stream(this.values).forEach(open::add);
  }

  /** Returns the values in rising order, or in falling order if the last is below the first. */
  public static double[] ordered(double[] values) {
    if (values.length == 0 || !Vectors.isFinite(values)) {
      throw new InvalidModelException("the parameter needs one or more finite values");
    }
    double sense = Vectors.last(values) < values[0] ? -1 : 1;
    return Arrays.stream(values)
        .map(value -> sense * value)
        .sorted()
        .map(value -> sense * value + 0.0)
        .distinct()
        .toArray();
  }

  public Effort effort() {
    return work;
  }

  public void run() {
    while (!open.isEmpty() && !stops.getAsBoolean()) {
      double value = open.iterator().next();
      open.remove(value);
      Optional<CriticalPoint> found = paths.at(value);
      if (found.isEmpty()) {
        continue;
      }
      CriticalPoint point = found.get();
      Problem problem = problems.apply(value);
      sink.add(new Point(value, point.state(), point.kind(), Event.NONE, point.mode(0)), problem);
      if (!open.isEmpty()
          && (!problem.isSmooth() || problem.plasticStrains(point.state()).length > 0)) {
        Warnings.warn(
            "The material has a history, so a line of critical points has no meaning. One path is"
                + " traced for each value.");
      } else if (!open.isEmpty() && point.multiplicity() > 1) {
        Warnings.warn(
            "The critical point has several modes, so one path is traced for each value.");
      } else if (!open.isEmpty()) {
        follow(value, point, problem);
      }
    }
  }

  private void follow(double value, CriticalPoint origin, Problem first) {
    double least = Arrays.stream(values).map(Math::abs).filter(size -> size > 0).min().orElse(1);
    try (LineStepper stepper =
        new LineStepper(
            p -> p == value ? first : problems.apply(p),
            value,
            origin,
            least,
            solver,
            spent -> work = work.plus(spent))) {
      if (stepper.breaksBifurcation()) {
        return;
      }
      LineStepper.Station now = stepper.start(Vectors.last(values) - values[0]);
      double length = LONGEST / 2;
      boolean hasTurned = false;
      for (int steps = 0; steps < MOST_STEPS && !stops.getAsBoolean(); steps++) {
        OptionalDouble target = ahead(now);
        if (target.isEmpty() && (hasTurned || open.isEmpty())) {
          return;
        }
        Optional<LineStepper.Station> found = step(stepper, now, length, target);
        if (found.isEmpty()) {
          length /= 3;
          if (length < LONGEST / 20 && !stepper.isCareful) {
            stepper.isCareful = true;
            length = LONGEST / 2;
          }
          if (!(length > SHORTEST)) {
            break;
          }
          stepper.returnTo(now);
          continue;
        }
        LineStepper.Station next = found.get();
        LineStepper.Station last = now;
        boolean turns = Vectors.last(next.tangent()) * Vectors.last(now.tangent()) < 0;
        if (!hasTurned && !turns && next.otherUnstableModes() != now.otherUnstableModes()) {
          LineStepper.Station crossover =
              root(
                  stepper,
                  now,
                  next,
                  at ->
                      at.nextEigenvalue()
                          * (at.otherUnstableModes() == last.otherUnstableModes() ? 1 : -1));
          publish(stepper, crossover, origin, Event.CROSSOVER);
          return;
        }
        if (turns) {
          next = root(stepper, now, next, at -> Vectors.last(at.tangent()));
          hasTurned = true;
          // The rounding of a tangent that is level must not turn the line again.
          double[] tangent = next.tangent().clone();
          tangent[tangent.length - 1] =
              -Math.copySign(Double.MIN_NORMAL, Vectors.last(now.tangent()));
          next =
              new LineStepper.Station(
                  next.z(), tangent, next.otherUnstableModes(), next.nextEigenvalue());
        }
        publish(stepper, next, origin, turns ? Event.TURN : Event.NONE);
        open.remove(next.value());
        stepper.accept(next);
        now = next;
        length = Math.min(LONGEST, 1.5 * length);
      }
      if (!open.isEmpty() && !hasTurned && !stops.getAsBoolean()) {
        Warnings.warn(
            "The line of critical points ends, or is lost, beyond the value {}. A path at the next"
                + " value takes over.",
            now.value());
      }
    }
  }

  private void publish(
      LineStepper stepper, LineStepper.Station at, CriticalPoint origin, Event event) {
    sink.add(
        new Point(at.value(), stepper.state(at), origin.kind(), event, stepper.mode(at)),
        stepper.problem(at));
  }

  /** Returns the next listed value in the direction of the line. */
  private OptionalDouble ahead(LineStepper.Station now) {
    double sense = Math.signum(Vectors.last(now.tangent()));
    return Arrays.stream(values)
        .filter(value -> sense * (value - now.value()) > 0)
        .reduce((a, b) -> sense * a < sense * b ? a : b);
  }

  /** The parameter is held where it moves briskly, since each new value costs a new model. */
  private static Optional<LineStepper.Station> step(
      LineStepper stepper, LineStepper.Station now, double length, OptionalDouble target) {
    Metric metric = stepper.metric();
    double[] tangent = metric.unit(now.tangent());
    double[] ofValue = new double[tangent.length];
    ofValue[tangent.length - 1] = Vectors.last(tangent);
    double reach =
        target.isEmpty()
            ? Double.POSITIVE_INFINITY
            : (target.getAsDouble() - now.value()) / Vectors.last(tangent);
    boolean isAimed = reach <= 1.2 * length;
    double taken = isAimed ? reach : Math.min(length, reach / 2);
    double[] guess = Vectors.plus(now.z(), taken, tangent);
    guess[guess.length - 1] = isAimed ? target.orElseThrow() : Vectors.last(guess);
    double radius = Math.max(0.7 * taken, 1e-3);
    return stepper
        .near(
            guess,
            tangent,
            isAimed || (metric.norm(ofValue) > 0.2 && length > LONGEST / 10),
            radius)
        .filter(
            next ->
                metric.angle(next.tangent(), tangent) < 0.8
                    && (target.isEmpty()
                        || (next.value() - target.getAsDouble()) * Vectors.last(tangent) <= 0));
  }

  /**
   * Returns the station between two at which a function changes its sign. The system may be
   * singular there, so samples stay a little to the far side of the nearer end, and the root is
   * interpolated.
   */
  private static LineStepper.Station root(
      LineStepper stepper,
      LineStepper.Station from,
      LineStepper.Station to,
      ToDoubleFunction<LineStepper.Station> function) {
    Metric metric = stepper.metric();
    double[] forward = metric.unit(Vectors.minus(to.z(), from.z()));
    LineStepper.Station low = from;
    LineStepper.Station high = to;
    double margin = 0.05;
    for (int trial = 0; ; trial++) {
      double[] chord = Vectors.minus(high.z(), low.z());
      double atLow = function.applyAsDouble(low);
      double share = atLow / (atLow - function.applyAsDouble(high));
      if (metric.norm(chord) < NARROW || margin > 0.5 || trial == MOST_SAMPLES) {
        return new LineStepper.Station(
            Vectors.plus(low.z(), share, chord), high.tangent(), high.otherUnstableModes(), 0);
      }
      Optional<LineStepper.Station> found =
          stepper.near(
              Vectors.plus(low.z(), share + Math.copySign(margin, 0.5 - share), chord),
              forward,
              false,
              metric.norm(chord));
      if (found.isEmpty()) {
        margin *= 2;
        stepper.isCareful = true;
      } else if (function.applyAsDouble(found.get()) * atLow > 0) {
        low = found.get();
      } else {
        high = found.get();
      }
    }
  }
}
