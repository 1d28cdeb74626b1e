package org.equipath.diagram.internal.branches;

import java.util.List;
import java.util.Optional;
import org.equipath.diagram.internal.Bordered;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Newton;
import org.equipath.equilibrium.internal.Units;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The equations near a bifurcation, reduced to the amplitudes η of its modes and the load (Lyapunov
 * and Schmidt). η counts from the path's tangent. For a direction e and an amplitude a, all else is
 * solved with η = a e, and forces across e hold the structure there. A branch is where they vanish.
 */
final class ReducedEquations {
  /**
   * A solution x = (u, λ) for the direction e.
   *
   * @param imbalance the forces across e, as a share of those that the change of load brings
   * @param turn Newton's change of e toward a branch
   */
  record Sample(double[] x, double[] direction, double imbalance, double[] turn) {}

  /** An iterate this many amplitudes from the path has diverged. */
  private static final double DIVERGED = 10;

  /** About three times what Newton's method needs from a good guess. */
  private static final int MOST_ITERATIONS = 14;

  /** The last correction over the amplitude. Koiter's fit of six points needs these digits. */
  private static final double TOLERANCE = 1e-6;

  /** Corrections that stall below this are at the level of rounding, and still start a branch. */
  private static final double LOOSE_TOLERANCE = 1e-3;

  /** A typical change of the load at a first point, as a share of its range. */
  private static final double LOAD_CHANGE = 1e-3;

  /** A smaller change of the load than this share of its range is the error of the bifurcation. */
  private static final double LEAST_LOAD_CHANGE = 1e-7;

  /** The path runs along the modes if the cosine between them is more than this: within 8°. */
  private static final double PARALLEL = 0.99;

  /** The load turns if its slope is below this share of the mean slope of the path so far. */
  private static final double LEVEL = 1e-3;

  /** Keeps the normal equations, whose entries are about 1, five digits clear of singular. */
  private static final double REGULARIZATION = 1e-11;

  private final Evaluator evaluator;
  private final Units units;
  private final ConvergedPoint point;
  private final double loadRange;
  private final List<double[]> modes;

  /** The change of the unknowns along the path for a unit of load. */
  private final double[] rate;

  /** How far the structure has moved up to the bifurcation. */
  private final double motion;

  ReducedEquations(Evaluator bare, Bifurcation bifurcation) {
    evaluator = bare.pinned(bifurcation.pins());
    units = evaluator.units();
    point = bifurcation.point();
    loadRange = bifurcation.loadRange();
    modes = Bordered.orthonormal(bifurcation.modes(), units);
    rate =
        Vectors.scaled(1 / Vectors.last(point.direction()), Vectors.withoutLast(point.direction()));
    double[] moved = Vectors.minus(point.state().unknowns(), bare.problem().start().unknowns());
    motion = Math.max(Units.LEAST_MOTION, units.size(moved));
  }

  List<double[]> modes() {
    return modes;
  }

  /** Returns whether the path itself runs along a mode, with a load that turns back there. */
  boolean runsAlongMode() {
    double[] tangent = point.direction();
    double[] amplitudes =
        modes.stream().mapToDouble(mode -> Vectors.dot(units.weights(), mode, tangent)).toArray();
    return Vectors.norm(amplitudes) > PARALLEL * units.size(tangent)
        && Math.abs(Vectors.last(tangent)) / loadRange < LEVEL * units.size(tangent) / motion;
  }

  double loadChange(double[] x) {
    return Vectors.last(x) - point.loadFactor();
  }

  /** Returns the motion away from the path's tangent. */
  double[] offset(double[] x) {
    return Vectors.plus(Vectors.minus(Vectors.withoutLast(x), point.x()), -loadChange(x), rate);
  }

  /** Solves for an amplitude and a direction, from the bifurcation. */
  Optional<Sample> at(double amplitude, double[] direction) {
    return at(amplitude, direction, new Sample(point.x(), new double[modes.size()], 0, direction));
  }

  /** Solves by Newton's method, from the solution for the same amplitude in another direction. */
  Optional<Sample> at(double amplitude, double[] direction, Sample near) {
    double[] x = near.x.clone();
    for (int i = 0; i < modes.size(); i++) {
      Vectors.addTo(
          x, amplitude * (direction[i] - near.direction[i]), Vectors.append(modes.get(i), 0));
    }
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Linearization at = evaluator.linearize(point.state(), x).orElse(null);
      if (at == null) {
        break;
      }
      Bordered system = new Bordered(at, modes);
      double[] missing =
          Vectors.minus(Vectors.scaled(amplitude, direction), system.amplitudes(offset(x)));
      Bordered.Solution balance = system.solve(Vectors.scaled(-1, at.residual()), missing);
      Bordered.Solution byLoad = system.solve(at.referenceLoad(), system.amplitudes(rate));
      // The load changes so that no force is left along e.
      double load =
          -Vectors.dot(direction, balance.forces()) / Vectors.dot(direction, byLoad.forces());
      Bordered.Solution step = balance.plus(load, byLoad);
      double size =
          Math.max(
              units.size(step.change()) / amplitude, Math.abs(load) / (LOAD_CHANGE * loadRange));
      x = Vectors.plus(x, 1, Vectors.append(step.change(), load));
      if (size < TOLERANCE || (size < LOOSE_TOLERANCE && size > before / 2)) {
        return Optional.of(sample(x, amplitude, direction, step.forces(), byLoad.forces(), system));
      }
      if (!(units.size(offset(x)) < DIVERGED * amplitude)) {
        break;
      }
      before = size;
    }
    return Optional.empty();
  }

  /**
   * The turn δe removes the forces ν to first order: ∂ν/∂e δe + ∂ν/∂λ δλ = −ν, with eᵀδe = 0. That
   * is solved by least squares, since a family of branches makes it singular.
   */
  private Sample sample(
      double[] x,
      double amplitude,
      double[] direction,
      double[] forces,
      double[] byLoad,
      Bordered system) {
    int m = direction.length;
    double scale =
        Vectors.norm(byLoad) * Math.max(Math.abs(loadChange(x)), LEAST_LOAD_CHANGE * loadRange);
    if (m == 1 || !(scale > 0)) {
      return new Sample(x, direction, 0, new double[m]);
    }
    RealMatrix columns = MatrixUtils.createRealMatrix(m + 1, m + 1);
    for (int i = 0; i < m; i++) {
      double[] byDirection = Vectors.scaled(amplitude / scale, system.along(i).forces());
      columns.setColumn(i, Vectors.append(byDirection, direction[i]));
    }
    columns.setColumn(m, Vectors.append(Vectors.scaled(1 / Vectors.norm(byLoad), byLoad), 0));
    RealMatrix shift = MatrixUtils.createRealIdentityMatrix(m + 1).scalarMultiply(REGULARIZATION);
    double[] turn =
        new LUDecomposition(columns.transposeMultiply(columns).add(shift), 0)
            .getSolver()
            .getInverse()
            .operate(columns.preMultiply(Vectors.append(Vectors.scaled(-1 / scale, forces), 0)));
    return new Sample(x, direction, Vectors.norm(forces) / scale, Vectors.withoutLast(turn));
  }

  /**
   * For a path that runs along a mode: the point of the other branch at a share of the load's
   * range.
   */
  Optional<double[]> atLoad(double share) {
    double[] byLoad = Vectors.append(new double[rate.length], 1);
    PathScaling scale = new PathScaling(units, point.x(), motion, loadRange);
    Newton newton =
        new Newton(
            evaluator, scale, Newton.Reuse.NONE, Newton.Test.relative(TOLERANCE, MOST_ITERATIONS));
    // The modes are held at first, since the tangent is still singular along them.
    return evaluator
        .linearize(point.state(), Vectors.plus(point.x(), share * loadRange, byLoad))
        .map(at -> Bordered.balanced(at, modes, LOOSE_TOLERANCE * Math.abs(share) * motion))
        .map(
            x ->
                new Newton.Task(
                    point.state(), x, Newton.Control.plane(byLoad), Double.MAX_VALUE, false))
        .flatMap(task -> newton.solve(task).x());
  }

  /** Returns whether a mode is neutral at a point of a branch. */
  boolean hasNeutralMode(double[] x) {
    return evaluator
        .linearize(point.state(), x)
        .filter(at -> new FreeModes(at).pinNeutral())
        .isPresent();
  }
}
