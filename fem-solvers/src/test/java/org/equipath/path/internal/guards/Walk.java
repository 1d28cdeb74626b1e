package org.equipath.path.internal.guards;

import java.util.List;
import java.util.function.DoubleFunction;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.linear.LinearSolver;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Segment;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;

/** A path along given points of plain equations, whose increments can be shown to one part. */
public final class Walk {
  public final PathState path;
  private final DoubleFunction<double[]> curve;
  private RecentPoints recent;

  /** Takes the exact path (u, λ) as a function of a parameter, and the value to start at. */
  public Walk(Problem problem, DoubleFunction<double[]> curve, double start) {
    this.curve = curve;
    Evaluator evaluator = new Evaluator(problem, LinearSolver.builtin());
    path = new PathState(evaluator, new PathScaling(evaluator.units(), curve.apply(start), 1, 1));
    ConvergedPoint first = point(problem.start(), start);
    recent = new RecentPoints(List.of(first), path.scaling(), 1, 1);
  }

  /** Returns the walk along the trivial path u = 0 of K(λ) u = 0, from λ = 0. */
  public static Walk trivial(int size, Equations.Residual equations) {
    return new Walk(
        Equations.of(equations, 0, new double[size]),
        load -> Vectors.append(new double[size], load),
        0);
  }

  private ConvergedPoint point(State from, double s) {
    double[] forward = Vectors.minus(curve.apply(s + 1e-7), curve.apply(s));
    return ConvergedPoint.at(path.evaluator().linearize(from, curve.apply(s)).orElseThrow(), 1)
        .facing(forward, path.scaling());
  }

  public Linearization headTangent() {
    return path.evaluator().linearize(recent.head().state(), recent.head().x()).orElseThrow();
  }

  /** Returns the increment to a value of the parameter, without taking it. */
  public Increment to(double s) {
    ConvergedPoint end = point(recent.head().state(), s);
    return Increment.of(path, recent, new Segment(recent.head(), end, path.scaling()), 0);
  }

  /** Takes the increment to a value if a guard accepts it, and returns whether it did. */
  public boolean passes(Guard guard, double s) {
    Increment increment = to(s);
    boolean isAccepted = guard.accepts(increment);
    recent = isAccepted ? recent.extendedTo(increment.segment().end()) : recent;
    return isAccepted;
  }
}
