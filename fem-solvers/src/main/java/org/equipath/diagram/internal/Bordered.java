package org.equipath.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Solves with a tangent that is bordered by its critical modes Φ. That system stays regular where
 * the tangent is singular, and needs no other factors. W holds the weights of {@link Units}.
 *
 * <pre>K δ + W Φ ν = r     Φᵀ W δ = c</pre>
 */
public final class Bordered {
  /** A change δ of the unknowns, and the forces ν along the modes that hold it. */
  public record Solution(double[] change, double[] forces) {
    public Solution plus(double factor, Solution other) {
      return new Solution(
          Vectors.plus(change, factor, other.change), Vectors.plus(forces, factor, other.forces));
    }
  }

  /** A mode that keeps less than this share of its size beside the others repeats one of them. */
  private static final double REPEATED = 0.1;

  /** Newton's method needs about four iterations from a good guess. */
  private static final int MOST_ITERATIONS = 8;

  private final Linearization tangent;
  private final List<double[]> borders;
  private final List<double[]> responses;

  /** (Φᵀ W K⁻¹ W Φ)⁻¹, the stiffness against the modes; NaN if there is none. */
  private final RealMatrix stiffness;

  /** Takes orthonormal modes. */
  public Bordered(Linearization tangent, List<double[]> modes) {
    this.tangent = tangent;
    borders = modes.stream().map(tangent.units()::weighted).toList();
    responses = borders.stream().map(tangent::solve).toList();
    double[][] columns = responses.stream().map(this::amplitudes).toArray(double[][]::new);
    DecompositionSolver flexibility =
        new LUDecomposition(MatrixUtils.createRealMatrix(columns).transpose(), Double.MIN_NORMAL)
            .getSolver();
    stiffness =
        flexibility.isNonSingular()
            ? flexibility.getInverse()
            : MatrixUtils.createRealMatrix(modes.size(), modes.size()).scalarAdd(Double.NaN);
  }

  /** Returns modes of size 1 that are orthogonal, without any that repeats the others. */
  public static List<double[]> orthonormal(List<double[]> modes, Units units) {
    List<double[]> basis = new ArrayList<>();
    for (double[] mode : modes) {
      double[] rest = units.orthonormalTo(basis, mode);
      if (Vectors.dot(units.weights(), rest, mode) > REPEATED * units.size(mode)) {
        basis.add(rest);
      }
    }
    return basis;
  }

  /**
   * Balances all forces but those along the modes, at the same load and amplitudes of the modes.
   * Returns the point (u, λ) once a correction is below a size, or else the last iterate.
   */
  public static double[] balanced(Linearization start, List<double[]> modes, double tolerance) {
    double[] x = start.x();
    Optional<Linearization> at = Optional.of(start);
    for (int iteration = 1; at.isPresent(); iteration++) {
      double[] error = new Bordered(at.get(), modes).solve(at.get().residual()).change;
      x = Vectors.minus(x, Vectors.append(error, 0));
      boolean ends = start.units().size(error) < tolerance || iteration == MOST_ITERATIONS;
      at = ends ? Optional.empty() : start.evaluator().linearize(start.from(), x);
    }
    return x;
  }

  /** Returns Φᵀ W δ. */
  public double[] amplitudes(double[] change) {
    return borders.stream().mapToDouble(border -> Vectors.dot(border, change)).toArray();
  }

  /** Returns the stiffness against the first mode, with all else free to follow. */
  public double stiffness() {
    return stiffness.getEntry(0, 0);
  }

  /** Returns the solution for a unit amplitude of one mode, without forces. */
  public Solution along(int mode) {
    double[] amplitudes = new double[borders.size()];
    amplitudes[mode] = 1;
    return solve(new double[borders.get(0).length], amplitudes);
  }

  /** Returns the solution for forces r, with the modes held. */
  public Solution solve(double[] force) {
    return solve(force, new double[borders.size()]);
  }

  /**
   * Returns the solution for forces r and amplitudes c. Block elimination loses as many digits as
   * the tangent is near to singular, and one step of iterative refinement wins them back.
   */
  public Solution solve(double[] force, double[] amplitudes) {
    Solution first = eliminate(force, amplitudes);
    double[] left = Vectors.minus(force, tangent.tangent().times(first.change));
    for (int i = 0; i < borders.size(); i++) {
      Vectors.addTo(left, -first.forces[i], borders.get(i));
    }
    return first.plus(1, eliminate(left, Vectors.minus(amplitudes, amplitudes(first.change))));
  }

  private Solution eliminate(double[] force, double[] amplitudes) {
    double[] change = Vectors.norm(force) == 0 ? force.clone() : tangent.solve(force);
    double[] forces = stiffness.operate(Vectors.minus(amplitudes(change), amplitudes));
    for (int i = 0; i < forces.length; i++) {
      Vectors.addTo(change, -forces[i], responses.get(i));
    }
    return new Solution(change, forces);
  }
}
