package org.equipath.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipath.eigen.internal.Pencil;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.Tangent;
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

  /**
   * A mode that symmetry uncouples can be softer than any rounding, as 1e-100 of the diagonal. Two
   * passes of elimination win back only 32 digits, so K gets this share of its diagonal as a least
   * stiffness. That leaves eight digits, and is itself eight digits below rounding.
   */
  private static final double LEAST_STIFFNESS = 1e-24;

  private final Linearization tangent;
  private final List<double[]> borders;
  private final List<double[]> responses;

  /** (Φᵀ W K⁻¹ W Φ)⁻¹, the stiffness against the modes; NaN if there is none. */
  private final RealMatrix stiffness;

  /** Takes orthonormal modes. The linearization may become stale, if K has to be shifted. */
  public Bordered(Linearization at, List<double[]> modes) {
    Units units = at.units();
    borders = modes.stream().map(units::weighted).toList();
    List<double[]> unshifted = borders.stream().map(at::solve).toList();
    double least = LEAST_STIFFNESS * units.dualSize(at.forcesOfMotion(1));
    boolean isResolved = unshifted.stream().allMatch(response -> least * units.size(response) < 1);
    tangent = isResolved ? at : withSprings(at, least);
    responses = isResolved ? unshifted : borders.stream().map(tangent::solve).toList();
    double[][] columns = responses.stream().map(this::amplitudes).toArray(double[][]::new);
    DecompositionSolver flexibility =
        new LUDecomposition(MatrixUtils.createRealMatrix(columns).transpose(), Double.MIN_NORMAL)
            .getSolver();
    stiffness =
        flexibility.isNonSingular()
            ? flexibility.getInverse()
            : MatrixUtils.createRealMatrix(modes.size(), modes.size()).scalarAdd(Double.NaN);
  }

  /** Returns the linearization of K + stiffness·W. */
  private static Linearization withSprings(Linearization at, double stiffness) {
    Tangent springs = new Tangent(at.tangent().sparsity());
    double[] weights = at.units().weights();
    for (int i = 0; i < weights.length; i++) {
      springs.add(i, i, weights[i]);
    }
    return at.shifted(stiffness, springs);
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

  /** Returns the unstable modes besides the one critical mode. */
  public int otherUnstableModes() {
    return tangent.unstableModes() - (stiffness.getEntry(0, 0) < 0 ? 1 : 0);
  }

  /** Returns the eigenproblem of the tangent with the modes held. */
  public Pencil otherModes() {
    return Pencil.ofStiffness(
        force -> solve(force).change, tangent.units().weights(), tangent.tangent().isSymmetric());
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
