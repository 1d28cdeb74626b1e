package org.equipath.equilibrium.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipath.problem.Problem;
import org.equipath.problem.internal.Vectors;

/**
 * Tells whether a residual is no more than the last digits of u and λ can cause. No iteration gets
 * below that level, so it counts as converged whatever tolerance was asked for.
 */
public final class Rounding {
  /** The relative error of a sum of element forces: about ten times the unit roundoff. */
  private static final double ERROR = 2e-15;

  /**
   * The same for one field alone, such as the constraints or the pressures. It is a hundred times
   * wider, since these equations also take up the rounding of the motion.
   */
  private static final double FIELD_ERROR = 100 * ERROR;

  private final Units units;

  /** |K|·|u| + |λ q|, and the forces of moved supports: the size of the terms of each equation. */
  private final double[] terms;

  Rounding(Linearization at) {
    units = at.units();
    double loadFactor = Vectors.last(at.x());
    terms = at.absoluteProduct(at.x());
    double supportMotion = at.evaluator().problem().supportMotion(loadFactor);
    if (supportMotion > 0) {
      Vectors.addTo(terms, 1, at.forcesOfMotion(supportMotion));
    }
    for (int i = 0; i < terms.length; i++) {
      terms[i] += Math.abs(loadFactor * at.referenceLoad()[i]);
    }
  }

  /**
   * Returns a copy of a reference load. Where supports move without straining the free DOFs, the
   * load on those is mere rounding, and is set to zero.
   */
  static double[] cleanedLoad(double[] load, Linearization at) {
    Problem problem = at.evaluator().problem();
    Units units = at.units();
    double loadFactor = Vectors.last(at.x());
    double speed =
        Math.abs(problem.supportMotion(loadFactor + 1) - problem.supportMotion(loadFactor));
    double[] cleaned = load.clone();
    if (speed > 0 && units.work(load) <= ERROR * units.work(at.forcesOfMotion(speed))) {
      Arrays.setAll(cleaned, i -> units.isMultiplier(i) ? load[i] : 0);
    }
    return cleaned;
  }

  /** Returns whether rounding explains the whole of a residual. */
  public boolean explains(double[] residual) {
    return units.work(residual) <= ERROR * units.work(terms)
        && units.constraintNorm(residual) <= FIELD_ERROR * units.constraintNorm(terms)
        && (!units.hasFurtherFields() || unsettledFields(residual).findAny().isEmpty());
  }

  /**
   * Returns the largest share by which a correction changes any one field whose residual is more
   * than rounding, or 0 if there is only the motion. A field's size is the larger of those at two
   * points, since it may pass through zero.
   */
  public double fieldCorrection(
      double[] residual, double[] correction, double[] x, double[] before) {
    if (!units.hasFurtherFields()) {
      return 0;
    }
    double[] change = units.normsByField(correction, 1);
    double[] now = units.normsByField(x, 1);
    double[] then = units.normsByField(before, 1);
    now[0] = Math.max(now[0], Units.LEAST_MOTION);
    return unsettledFields(residual)
        .mapToDouble(f -> Newton.ratio(change[f], Math.max(now[f], then[f])))
        .max()
        .orElse(0);
  }

  private IntStream unsettledFields(double[] residual) {
    double[] left = units.normsByField(residual, -1);
    double[] scale = units.normsByField(terms, -1);
    return IntStream.range(0, left.length).filter(f -> left[f] > FIELD_ERROR * scale[f]);
  }
}
