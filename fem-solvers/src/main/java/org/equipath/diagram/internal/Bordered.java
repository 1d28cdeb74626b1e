package org.equipath.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Solves with a tangent, bordered by its critical modes Φ. That system stays regular where the
 * tangent is singular, and needs no other factors.
 *
 * <pre>K δ + W Φ ν = r     Φᵀ W δ = c</pre>
 */
public final class Bordered {
  /** A change δ of the unknowns, and the forces ν along the modes that hold it. */
  public record Answer(double[] change, double[] forces) {
    Answer plus(Answer other) {
      return new Answer(
          Vectors.plus(change, 1, other.change), Vectors.plus(forces, 1, other.forces));
    }
  }

  private final Linearization linearization;
  private final List<double[]> borders;
  private final List<double[]> responses;
  private final RealMatrix inverse;

  public Bordered(Linearization linearization, List<double[]> modes) {
    this.linearization = linearization;
    borders =
        modes.stream().map(mode -> Vectors.times(linearization.units().weights(), mode)).toList();
    responses = borders.stream().map(linearization::solve).toList();
    DecompositionSolver flexibility =
        new LUDecomposition(
                MatrixUtils.createRealMatrix(
                        responses.stream().map(this::amplitudes).toArray(double[][]::new))
                    .transpose(),
                Double.MIN_NORMAL)
            .getSolver();
    inverse =
        flexibility.isNonSingular()
            ? flexibility.getInverse()
            : MatrixUtils.createRealMatrix(modes.size(), modes.size()).scalarAdd(Double.NaN);
  }

  /** Returns modes of size 1 that are orthogonal, without any that repeats the others. */
  public static List<double[]> orthonormal(List<double[]> modes, Units units) {
    List<double[]> basis = new ArrayList<>();
    for (double[] mode : modes) {
      double[] rest = Vectors.scaled(1 / units.size(mode), mode);
      for (double[] other : basis) {
        rest = Vectors.plus(rest, -Vectors.dot(units.weights(), other, rest), other);
      }
      if (units.size(rest) > 0.1) {
        basis.add(Vectors.scaled(1 / units.size(rest), rest));
      }
    }
    return basis;
  }

  /** Returns Φᵀ W δ. */
  public double[] amplitudes(double[] change) {
    return borders.stream().mapToDouble(border -> Vectors.dot(border, change)).toArray();
  }

  /** Returns the stiffness against the first mode, with all else free to follow. */
  public double stiffness() {
    return inverse.getEntry(0, 0);
  }

  public Answer solve(double[] force) {
    return solve(force, new double[borders.size()]);
  }

  /** Returns the answer to a unit amplitude of one mode. */
  public Answer along(int mode) {
    double[] amplitudes = new double[borders.size()];
    amplitudes[mode] = 1;
    return solve(new double[borders.get(0).length], amplitudes);
  }

  /**
   * Elimination loses the digits by which the tangent is singular. A second pass wins them back.
   */
  private Answer solve(double[] force, double[] amplitudes) {
    Answer first = eliminate(force, amplitudes);
    double[] left = Vectors.minus(force, linearization.tangent().times(first.change));
    for (int i = 0; i < borders.size(); i++) {
      Vectors.addTo(left, -first.forces[i], borders.get(i));
    }
    return first.plus(eliminate(left, Vectors.minus(amplitudes, amplitudes(first.change))));
  }

  private Answer eliminate(double[] force, double[] amplitudes) {
    double[] change = Vectors.norm(force) == 0 ? force.clone() : linearization.solve(force);
    double[] forces = inverse.operate(Vectors.minus(amplitudes(change), amplitudes));
    for (int i = 0; i < forces.length; i++) {
      Vectors.addTo(change, -forces[i], responses.get(i));
    }
    return new Answer(change, forces);
  }
}
