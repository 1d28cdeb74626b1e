package org.equipath.diagram.internal.branches;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipath.diagram.internal.Bordered;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The equations near a bifurcation, reduced to the amplitudes η of its modes and the load (Lyapunov
 * and Schmidt). η counts from the path's tangent. For a direction e and an amplitude a, all else is
 * solved with η = a e, and forces across e hold the structure there. A branch is where they vanish.
 */
final class ReducedEquations {
  private static final int MOST_ITERATIONS = 14;

  /**
   * A solution.
   *
   * @param imbalance the forces across e, as a share of those that the amplitude brings
   * @param turn Newton's change of e toward a branch
   */
  record Sample(double[] x, double[] direction, double imbalance, double[] turn) {}

  final List<double[]> modes;
  private final Evaluator evaluator;
  private final Fork fork;
  private final Units units;

  /** The change of the unknowns along the path for a unit of load. */
  private final double[] rate;

  ReducedEquations(Evaluator evaluator, Fork fork) {
    this.evaluator = evaluator.pinned(fork.pins());
    this.fork = fork;
    units = evaluator.units();
    modes = Bordered.orthonormal(fork.modes(), units);
    double[] tangent = fork.point().direction();
    rate = Vectors.scaled(1 / Vectors.last(tangent), Vectors.withoutLast(tangent));
  }

  /** Returns whether the path itself runs along a mode, with a load that turns back there. */
  boolean isOnMode() {
    double[] tangent = fork.point().direction();
    double size = units.size(tangent);
    double motion =
        Math.max(
            Units.LEAST_MOTION,
            units.size(
                Vectors.minus(
                    Vectors.withoutLast(fork.point().x()),
                    evaluator.problem().start().unknowns())));
    return Vectors.norm(
                modes.stream()
                    .mapToDouble(mode -> Vectors.dot(units.weights(), mode, tangent))
                    .toArray())
            > 0.99 * size
        && Math.abs(Vectors.last(tangent)) / fork.loadRange() < 1e-3 * size / motion;
  }

  double loadChange(double[] x) {
    return Vectors.last(x) - fork.point().loadFactor();
  }

  /** Returns the motion away from the path's tangent. */
  double[] offset(double[] x) {
    return Vectors.plus(
        Vectors.minus(Vectors.withoutLast(x), fork.point().x()), -loadChange(x), rate);
  }

  /** Takes a solution to start from, or null. */
  Optional<Sample> at(double amplitude, double[] direction, @Nullable Sample near) {
    double[] x = (near == null ? fork.point().x() : near.x).clone();
    for (int i = 0; i < modes.size(); i++) {
      Vectors.addTo(
          x,
          amplitude * (direction[i] - (near == null ? 0 : near.direction[i])),
          Vectors.append(modes.get(i), 0));
    }
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Linearization here = evaluator.linearize(fork.point().state(), x).orElse(null);
      if (here == null) {
        break;
      }
      Bordered system = new Bordered(here, modes);
      Bordered.Answer balance = system.solve(Vectors.scaled(-1, here.residual()));
      Bordered.Answer byLoad = system.solve(here.referenceLoad());
      List<Bordered.Answer> byMode =
          IntStream.range(0, modes.size()).mapToObj(system::along).toList();
      double[] missing =
          Vectors.minus(Vectors.scaled(amplitude, direction), system.amplitudes(offset(x)));
      balance = combined(balance, missing, byMode);
      byLoad = combined(byLoad, system.amplitudes(rate), byMode);
      double load =
          -Vectors.dot(direction, balance.forces()) / Vectors.dot(direction, byLoad.forces());
      double[] change = Vectors.append(Vectors.plus(balance.change(), load, byLoad.change()), load);
      double size =
          Math.max(units.size(change) / amplitude, Math.abs(load) / (1e-3 * fork.loadRange()));
      x = Vectors.plus(x, 1, change);
      // Rounding may stop the corrections from falling further.
      if (size < 1e-6 || (size < 1e-3 && size > before / 2)) {
        return Optional.of(
            sample(
                x,
                amplitude,
                direction,
                Vectors.plus(balance.forces(), load, byLoad.forces()),
                byLoad.forces(),
                byMode));
      }
      if (!(units.size(offset(x)) < 10 * amplitude) || (iteration > 4 && size > before)) {
        break;
      }
      before = size;
    }
    return Optional.empty();
  }

  private static Bordered.Answer combined(
      Bordered.Answer start, double[] shares, List<Bordered.Answer> byMode) {
    double[] change = start.change().clone();
    double[] forces = start.forces().clone();
    for (int i = 0; i < shares.length; i++) {
      Vectors.addTo(change, shares[i], byMode.get(i).change());
      Vectors.addTo(forces, shares[i], byMode.get(i).forces());
    }
    return new Bordered.Answer(change, forces);
  }

  /**
   * The turn solves [G w; eᵀ 0] (δe, δλ) = (−ν, 0) by least squares, since a family makes that
   * singular.
   */
  private Sample sample(
      double[] x,
      double amplitude,
      double[] direction,
      double[] forces,
      double[] byLoad,
      List<Bordered.Answer> byMode) {
    int m = direction.length;
    double scale =
        Vectors.norm(byLoad) * Math.max(Math.abs(loadChange(x)), 1e-7 * fork.loadRange());
    if (m == 1 || !(scale > 0)) {
      return new Sample(x, direction, 0, new double[m]);
    }
    RealMatrix columns = MatrixUtils.createRealMatrix(m + 1, m + 1);
    for (int i = 0; i < m; i++) {
      columns.setColumn(
          i,
          Vectors.append(Vectors.scaled(amplitude / scale, byMode.get(i).forces()), direction[i]));
    }
    columns.setColumn(m, Vectors.append(Vectors.scaled(1 / Vectors.norm(byLoad), byLoad), 0));
    RealMatrix normal =
        columns
            .transposeMultiply(columns)
            .add(MatrixUtils.createRealIdentityMatrix(m + 1).scalarMultiply(1e-11));
    double[] turn =
        new LUDecomposition(normal, 0)
            .getSolver()
            .getInverse()
            .operate(columns.preMultiply(Vectors.append(Vectors.scaled(-1 / scale, forces), 0)));
    return new Sample(x, direction, Vectors.norm(forces) / scale, Vectors.withoutLast(turn));
  }

  /** For a path that runs along a mode: the point of the other branch at a change of the load. */
  Optional<double[]> atLoad(double change) {
    double[] x = fork.point().x().clone();
    x[x.length - 1] += change;
    boolean isHeld = true;
    for (int iteration = 0; iteration < 2 * MOST_ITERATIONS; iteration++) {
      Linearization here = evaluator.linearize(fork.point().state(), x).orElse(null);
      if (here == null) {
        break;
      }
      // The modes are held at first, since the tangent is still singular along them.
      double[] force = Vectors.scaled(-1, here.residual());
      double[] step = isHeld ? new Bordered(here, modes).solve(force).change() : here.solve(force);
      x = Vectors.plus(x, 1, Vectors.append(step, 0));
      boolean isSettled =
          here.rounding().explains(here.residual())
              || units.size(step)
                  <= (isHeld ? 1e-3 : 1e-6) * units.size(Vectors.minus(x, fork.point().x()));
      if (isSettled && !isHeld) {
        return Optional.of(x);
      }
      isHeld &= !isSettled;
    }
    return Optional.empty();
  }

  /** Returns whether a mode is neutral at a point of a branch. */
  boolean hasNeutralMode(double[] x) {
    return evaluator
        .linearize(fork.point().state(), x)
        .map(FreeModes::new)
        .filter(FreeModes::pinNeutral)
        .isPresent();
  }
}
