package org.equipath.diagram.internal.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipath.diagram.internal.Bordered;
import org.equipath.eigen.internal.Eigenpair;
import org.equipath.eigen.internal.NearestModes;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.Evaluation;
import org.equipath.problem.internal.Vectors;

/**
 * The equations of a critical point, linearized at one place with the factors of the ordinary
 * tangent K. With the mode φ, the border b = Wφ₀, the load q and the rate v = du/dλ of the path:
 *
 * <pre>R + b μ = 0     K φ + b g = 0     K v − q + b h = 0     bᵀφ = 1     bᵀv = 0</pre>
 *
 * <p>The three defects are the force μ along the mode, the stiffness g against it, and the part h
 * of the load that excites it. A limit point has g = μ = 0. A bifurcation has g = h = 0, and lasts
 * only as long as μ stays 0 too (Moore). The bordered solver eliminates all unknowns but three: the
 * amplitude of the mode in u, λ and the parameter p.
 */
final class ExtendedSystem {
  /** The sizes of u, λ and p, against which changes count. That of p points into its range. */
  record Sizes(double motion, double load, double value) {}

  /** A change of z, and the defects (μ, g, h) that go with it. */
  record Change(double[] vector, double[] defects) {}

  private static final int FORCE = 0;
  private static final int STIFFNESS = 1;
  private static final int EXCITATION = 2;

  /** The relative step of a difference: about ε^(1/3), where rounding and truncation balance. */
  private static final double PROBE = 1e-5;

  /** Enough where it counts: near a crossover, the next eigenvalue is far below all others. */
  private static final int EIGENVALUE_SOLVES = 4;

  private final Family family;
  private final Linearization at;

  private final Bordered system;
  private final double[] z;

  /** The defect that must vanish beside the stiffness. */
  private final int condition;

  /** What a unit change of the amplitude, of λ and of p brings. */
  private final List<Change> freedoms;

  /** Takes the tangent at a place. */
  ExtendedSystem(Family family, Linearization at, boolean isLimit, double[] place, Sizes sizes) {
    this.family = family;
    this.at = at;

    condition = isLimit ? FORCE : EXCITATION;
    Units units = at.units();
    system = new Bordered(at, Bordered.orthonormal(List.of(Places.mode(place)), units));
    Bordered.Solution byMode = system.along(0);
    Bordered.Solution byLoad = system.solve(at.referenceLoad());
    double value = Places.value(place);
    z =
        Places.of(
            at.state().unknowns(), Places.load(place), byMode.change(), byLoad.change(), value);
    double loadStep = PROBE * Math.min(sizes.load, sizes.motion / units.size(byLoad.change()));
    double valueStep = PROBE * sizes.value;
    double[] forces = Vectors.minus(at.residual(), residual(at.x(), value + valueStep));
    freedoms =
        List.of(
            derivative(byMode, 0, 0, PROBE * sizes.motion),
            derivative(byLoad, 1, 0, loadStep),
            derivative(system.solve(Vectors.scaled(1 / valueStep, forces)), 0, 1, valueStep));
  }

  /** Returns R, or NaN where that is not finite. */
  private double[] residual(double[] x, double value) {
    Optional<double[]> forces = family.at(value).residual(at.from(), x);
    return forces.orElseGet(() -> Vectors.scaled(Double.NaN, at.residual()));
  }

  /** Returns K φ and K v − q at a place. */
  private double[][] criticalForces(double[] place) {
    Evaluation out = family.separately(Places.value(place), at.from(), Places.x(place));
    return new double[][] {
      out.tangent().times(Places.mode(place)),
      Vectors.minus(out.tangent().times(Places.rate(place)), out.referenceLoad())
    };
  }

  /**
   * Returns all that goes with a change of u, λ and p. The difference is central, since in a thin
   * structure the second order is huge, but one-sided for p, where each side costs a model.
   */
  private Change derivative(Bordered.Solution motion, double load, double value, double step) {
    double[] none = new double[motion.change().length];
    double[] direction = Places.of(motion.change(), load, none, none, value);
    double back = value == 0 ? step : 0;
    double[][] behind = criticalForces(Vectors.plus(z, -back, direction));
    double[][] slopes = criticalForces(Vectors.plus(z, step, direction));
    Arrays.setAll(
        slopes, k -> Vectors.scaled(1 / (step + back), Vectors.minus(slopes[k], behind[k])));
    return completed(motion, slopes, load, value);
  }

  /** Adds the changes of φ and v that balance two forces. A limit point has no use for v. */
  private Change completed(Bordered.Solution motion, double[][] forces, double load, double value) {
    Bordered.Solution mode = system.solve(Vectors.scaled(-1, forces[0]));
    Bordered.Solution rate = system.solve(Vectors.scaled(condition == FORCE ? 0 : -1, forces[1]));
    return new Change(
        Places.of(motion.change(), load, mode.change(), rate.change(), value),
        new double[] {motion.forces()[0], mode.forces()[0], rate.forces()[0]});
  }

  /** Returns the place, with φ and v as these factors have them. */
  double[] place() {
    return z;
  }

  /** Returns the derivatives of a defect by the three freedoms. */
  private double[] row(int defect) {
    return freedoms.stream().mapToDouble(freedom -> freedom.defects[defect]).toArray();
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private Change plusFreedoms(Change start, double[] shares) {
    Change sum = new Change(start.vector.clone(), start.defects.clone());
    for (int k = 0; k < 3; k++) {
      Vectors.addTo(sum.vector, shares[k], freedoms.get(k).vector);
      Vectors.addTo(sum.defects, shares[k], freedoms.get(k).defects);
    }
    return sum;
  }

  /** Returns the tangent of the line, of any length and sense. */
  Change tangent() {
    Change none = new Change(new double[z.length], new double[3]);
    return plusFreedoms(none, cross(row(STIFFNESS), row(condition)));
  }

  /** Returns the correction of a nearby place that is orthogonal to a vector, or NaN. */
  Change correction(double[] place, double[] normal) {
    Bordered.Solution balance =
        system.solve(Vectors.scaled(-1, residual(Places.x(place), Places.value(place))));
    // The tangent of a thin structure means little until the stresses are in balance.
    double[] balanced = Vectors.plus(place, 1, Arrays.copyOf(balance.change(), z.length));
    Change held = completed(balance, criticalForces(balanced), 0, 0);
    double[] across = new double[3];
    Arrays.setAll(across, k -> Vectors.dot(normal, freedoms.get(k).vector));
    double[][] rows = {row(STIFFNESS), row(condition), across};
    double[] left = {
      held.defects[STIFFNESS], held.defects[condition], Vectors.dot(normal, held.vector)
    };
    // Cramer's rule gives the shares of the freedoms that remove what is left.
    double[] shares = new double[3];
    double determinant = Vectors.dot(rows[0], cross(rows[1], rows[2]));
    for (int k = 0; k < 3; k++) {
      Vectors.addTo(shares, -left[k] / determinant, cross(rows[(k + 1) % 3], rows[(k + 2) % 3]));
    }
    return plusFreedoms(held, shares);
  }

  /**
   * Returns the force μ of a change as an imperfection: the share of the model's size by which it
   * would move the unloaded structure, whose stiffness against the mode is about λ ∂g/∂λ.
   */
  double imperfection(Change change) {
    return Math.abs(change.defects[FORCE] / (row(STIFFNESS)[1] * Places.load(z)));
  }

  /** Returns the unstable modes besides the critical one. */
  int otherUnstableModes() {
    return system.otherUnstableModes();
  }

  /** Returns the magnitude of the eigenvalue next to the critical one. */
  double nextEigenvalue() {
    List<Eigenpair> nearest =
        NearestModes.upTo(1, system.otherModes(), List.of(), EIGENVALUE_SOLVES);
    return nearest.isEmpty() ? Double.MAX_VALUE : nearest.get(0).magnitude();
  }
}
