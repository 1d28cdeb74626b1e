package org.equipath.material;

/** A law from Green-Lagrange strain to second Piola-Kirchhoff stress, with no state of its own. */
public interface SolidMaterial extends Material {
  /** Overwrites the stress, the trial history and, if it is wanted, the tangent of a point. */
  void respond(SolidPoint point);

  /**
   * Returns whether the tangent is always symmetric, as it is for a law with an energy. The default
   * is safe for any law, and true saves about half of the work on the tangent.
   */
  default boolean isSymmetric() {
    return false;
  }

  /**
   * Returns whether the stress is a function of the strain alone: not of a history, a temperature
   * or the place of the point. Under small displacements such a law is replaced by its stress and
   * its tangent at rest. Any other law is kept whole, and is given the linear strain.
   */
  default boolean dependsOnStrainAlone() {
    return false;
  }

  /** Returns whether the stress is known to be zero at zero strain, which saves evaluating it. */
  default boolean isStressFreeAtRest() {
    return false;
  }

  @Override
  default int historySize() {
    return Material.super.historySize();
  }
}
