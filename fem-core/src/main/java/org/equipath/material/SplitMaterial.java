package org.equipath.material;

/**
 * A material with the energy W(E) + κ θ(E)²/2, where θ measures the change of volume.
 *
 * <p>Hybrid elements treat the mean stress p = κ θ as an unknown, so κ may be infinite.
 */
public interface SplitMaterial extends SolidMaterial {
  /** Returns 1/κ, which is zero if the material is incompressible. */
  double compressibility();

  /**
   * Returns whether the law is hyperelastic and meant for large strain at nearly constant volume.
   * Plane stress then starts its search for the thickness from J = 1.
   */
  default boolean isRubber() {
    return false;
  }

  /** Returns θ at a strain. */
  double volumeChange(double[] strain);

  /** Returns θ at a point, for a law in which it depends on more than the strain. */
  default double volumeChangeAt(SolidPoint point) {
    return volumeChange(point.strain());
  }

  /** Returns 1/κ at a point, for a law in which it varies. */
  default double compressibilityAt(SolidPoint point) {
    return compressibility();
  }

  /**
   * Overwrites the stress and tangent of a point with those of W + p θ at a fixed p, and its volume
   * gradient with ∂θ/∂E.
   */
  void respond(SolidPoint point, double meanStress);

  @Override
  default void respond(SolidPoint point) {
    double bulkModulus = 1 / compressibilityAt(point);
    respond(point, bulkModulus * volumeChangeAt(point));
    if (point.wantsTangent()) {
      double[] gradient = point.volumeGradient();
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
          point.tangent()[i][j] += bulkModulus * gradient[i] * gradient[j];
        }
      }
    }
  }
}
