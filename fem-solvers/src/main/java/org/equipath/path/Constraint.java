package org.equipath.path;

import org.equipath.path.internal.strategies.Contracts;
import org.equipath.path.internal.strategies.Plane;
import org.equipath.path.internal.strategies.Sphere;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/** The scalar equation A(Δu, Δλ) = 0 that picks the point of the path where a step ends. */
public interface Constraint {
  /** Returns A for the increment so far, given the increment that was predicted. */
  double value(Step step, double[] predicted, double[] increment);

  /** Returns the gradient of A. */
  double[] gradient(Step step, double[] predicted, double[] increment);

  /**
   * Returns the δλ for which {@code increment + forResidual + δλ·forLoad} meets the constraint, or
   * NaN if there is none. The default linearises A.
   *
   * @param forResidual the correction that removes the residual at a fixed load
   * @param forLoad the correction per unit load factor, (K⁻¹q, 1)
   */
  default double loadCorrection(
      Step step, double[] predicted, double[] increment, double[] forResidual, double[] forLoad) {
    double[] gradient =
        Contracts.requirePathVector(
            "the constraint's gradient", gradient(step, predicted, increment), step);
    return -(value(step, predicted, increment) + Vectors.dot(gradient, forResidual))
        / Vectors.dot(gradient, forLoad);
  }

  /** Returns the paper's constraint, |Δ|² = Δs², linearised in each iteration. */
  static Constraint sphere() {
    return Sphere.LINEARISED;
  }

  /** Returns Crisfield's constraint: |Δ|² = Δs², met exactly in each iteration. */
  static Constraint exactSphere() {
    return Sphere.EXACT;
  }

  /** Returns Riks's constraint: corrections are normal to the predicted increment. */
  static Constraint normalPlane() {
    return new Plane((step, predicted) -> step.weighted(predicted));
  }

  /** Returns load or displacement control: the gauge keeps its predicted reading. */
  static Constraint holding(Gauge gauge) {
    return new Plane((step, predicted) -> gauge.gradient(predicted.length - 1));
  }
}
