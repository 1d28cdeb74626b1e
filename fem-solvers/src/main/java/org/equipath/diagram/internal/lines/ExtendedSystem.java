package org.equipath.diagram.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipath.diagram.internal.Bordered;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.Evaluation;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.State;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * The equations of a critical point, linearized at one place with the factors of the ordinary
 * tangent. With the border b = Wφ₀ and the load q:
 *
 * <pre>R + b μ = 0     K φ + b g = 0     K v − q + b h = 0     bᵀφ = 1     bᵀv = 0</pre>
 *
 * A limit point has g = μ = 0. A bifurcation has g = h = 0, and lasts only as long as μ stays 0 too
 * (Moore). The bordered solver leaves three unknowns: the amplitude of the mode, λ and the
 * parameter p.
 */
final class ExtendedSystem {
  /** Places and changes are vectors of u, φ and v, and then of λ and p. */
  record Layout(int size) {
    double[] part(double[] z, int which) {
      return Arrays.copyOfRange(z, which * size, (which + 1) * size);
    }

    double load(double[] z) {
      return z[3 * size];
    }

    double[] x(double[] z) {
      return Vectors.append(part(z, 0), load(z));
    }

    static double[] of(double[] u, double[] mode, double[] rate, double load, double value) {
      return MathArrays.concatenate(u, mode, rate, new double[] {load, value});
    }
  }

  /** A change of the whole vector, and what it leaves of μ, g and h. */
  private record Change(double[] vector, double[] defects) {}

  private static final double PROBE = 1e-5;

  private final Evaluator evaluator;
  private final Linearization tangent;
  private final Family family;
  private final State history;
  private final Layout layout;
  private final boolean isLimit;
  private final Bordered system;
  private final Evaluation scratch;
  private final double[] z;
  private final List<Change> freedoms = new ArrayList<>();

  /**
   * The force μ as an imperfection: the share of the model's size by which it would move the mode
   * without load.
   */
  private double imbalance;

  /**
   * Factors the tangent at z. Takes the sizes of u, λ and p, by which the derivatives are probed.
   */
  ExtendedSystem(
      Evaluator evaluator,
      Family family,
      Evaluation scratch,
      State history,
      boolean isLimit,
      double[] place,
      double[] sizes) {
    this.evaluator = evaluator;
    this.family = family;
    this.scratch = scratch;
    this.history = history;
    this.isLimit = isLimit;
    layout = new Layout(family.sparsity().size());
    family.moveTo(Vectors.last(place));
    tangent =
        evaluator
            .linearize(history, layout.x(place))
            .orElseThrow(() -> new InvalidModelException("the forces are not finite"));
    system =
        new Bordered(
            tangent, Bordered.orthonormal(List.of(layout.part(place, 1)), evaluator.units()));
    Bordered.Answer byMode = system.along(0);
    Bordered.Answer byLoad = system.solve(tangent.referenceLoad());
    z =
        Layout.of(
            layout.part(place, 0),
            byMode.change(),
            byLoad.change(),
            layout.load(place),
            Vectors.last(place));
    double[] residual = tangent.residual();
    double[][] here = nullForces(z);
    freedoms.add(change(byMode, 0, 0, PROBE * sizes[0], here));
    freedoms.add(
        change(
            byLoad,
            1,
            0,
            PROBE * Math.min(sizes[1], sizes[0] / evaluator.units().size(byLoad.change())),
            here));
    double step = PROBE * sizes[2];
    family.moveTo(Vectors.last(z) + step);
    double[] moved =
        evaluator.residual(history, layout.x(z)).orElse(Vectors.scaled(Double.NaN, residual));
    freedoms.add(
        change(
            system.solve(Vectors.scaled(1 / step, Vectors.minus(residual, moved))),
            0,
            1,
            step,
            here));
  }

  /** Returns K φ and K v − q at a place. */
  private double[][] nullForces(double[] at) {
    family.moveTo(Vectors.last(at));
    scratch.reset(true);
    long began = System.nanoTime();
    family.evaluate(history, layout.part(at, 0), layout.load(at), scratch);
    evaluator.work().addEvaluation(System.nanoTime() - began);
    return new double[][] {
      scratch.tangent().times(layout.part(at, 1)),
      Vectors.minus(scratch.tangent().times(layout.part(at, 2)), scratch.referenceLoad())
    };
  }

  /**
   * A central difference, since in a thin structure the second order is huge. For p it would cost
   * one more model.
   */
  private Change change(
      Bordered.Answer motion, double load, double value, double step, double[][] here) {
    double[] none = new double[layout.size];
    double[] direction = Layout.of(motion.change(), none, none, load, value);
    double[][] ahead = nullForces(Vectors.plus(z, step, direction));
    double[][] behind = value == 0 ? nullForces(Vectors.plus(z, -step, direction)) : here;
    double[][] slopes = new double[2][];
    Arrays.setAll(
        slopes,
        k -> Vectors.scaled((value == 0 ? 0.5 : 1) / step, Vectors.minus(ahead[k], behind[k])));
    return completed(motion, slopes, load, value);
  }

  private Change completed(Bordered.Answer motion, double[][] forces, double load, double value) {
    Bordered.Answer mode = system.solve(Vectors.scaled(-1, forces[0]));
    Bordered.Answer rate =
        isLimit
            ? new Bordered.Answer(new double[layout.size], new double[1])
            : system.solve(Vectors.scaled(-1, forces[1]));
    return new Change(
        Layout.of(motion.change(), mode.change(), rate.change(), load, value),
        new double[] {motion.forces()[0], mode.forces()[0], rate.forces()[0]});
  }

  /** Returns the place with its mode and its v as these factors have them. */
  double[] place() {
    return z;
  }

  private double[] row(int defect) {
    return freedoms.stream().mapToDouble(freedom -> freedom.defects[defect]).toArray();
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private double[] combined(double[] start, double[] shares) {
    double[] sum = start.clone();
    for (int k = 0; k < 3; k++) {
      Vectors.addTo(sum, shares[k], freedoms.get(k).vector);
    }
    return sum;
  }

  /** Returns the tangent of the line, of any length and sense. */
  double[] tangent() {
    return combined(new double[z.length], cross(row(1), row(isLimit ? 0 : 2)));
  }

  /** Returns the correction of a nearby place that is normal to a vector, or NaN. */
  double[] correction(double[] at, double[] normal) {
    family.moveTo(Vectors.last(at));
    Optional<double[]> residual = evaluator.residual(history, layout.x(at));
    if (residual.isEmpty()) {
      return Vectors.scaled(Double.NaN, at);
    }
    Bordered.Answer balance = system.solve(Vectors.scaled(-1, residual.get()));
    // The tangent of a thin structure means little until the stresses are in balance.
    Change fixed =
        completed(
            balance,
            nullForces(Vectors.plus(at, 1, Arrays.copyOf(balance.change(), at.length))),
            0,
            0);
    int other = isLimit ? 0 : 2;
    double[][] rows = {
      row(1),
      row(other),
      freedoms.stream().mapToDouble(freedom -> Vectors.dot(normal, freedom.vector)).toArray()
    };
    double[] wanted = {
      -fixed.defects[1], -fixed.defects[other], -Vectors.dot(normal, fixed.vector)
    };
    double[] shares = new double[3];
    double determinant = Vectors.dot(rows[0], cross(rows[1], rows[2]));
    for (int k = 0; k < 3; k++) {
      Vectors.addTo(shares, wanted[k] / determinant, cross(rows[(k + 1) % 3], rows[(k + 2) % 3]));
    }
    imbalance =
        Math.abs(fixed.defects[0] + Vectors.dot(row(0), shares))
            / Math.abs(row(1)[1] * layout.load(at));
    return combined(fixed.vector, shares);
  }

  /** Returns the imbalance that a change of the parameter would bring, to first order. */
  double imbalanceOf(double change) {
    double[] shares = cross(row(1), row(2));
    return Math.abs(
        change * Vectors.dot(row(0), shares) / (shares[2] * row(1)[1] * layout.load(z)));
  }

  double imbalance() {
    return imbalance;
  }

  /** Returns the unstable modes besides the critical one. */
  int otherUnstableModes() {
    return tangent.unstableModes() - (system.stiffness() < 0 ? 1 : 0);
  }

  /** Returns the size of the eigenvalue next to the critical one, by inverse iteration. */
  double nextEigenvalue() {
    Units units = evaluator.units();
    double[] mode = Vectors.times(units.withUnits(1), Vectors.random(layout.size, 0));
    for (int sweep = 0; sweep < 4; sweep++) {
      mode =
          system
              .solve(Vectors.times(units.weights(), Vectors.scaled(1 / units.size(mode), mode)))
              .change();
    }
    return 1 / units.size(mode);
  }
}
