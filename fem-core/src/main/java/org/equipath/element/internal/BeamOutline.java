package org.equipath.element.internal;

/**
 * The geometry of a beam's section, by which the forces at its ends become section forces and
 * stresses.
 */
public interface BeamOutline {
  /** Returns the undeformed axes 1, 2 and 3, each by node. */
  double[][][] triads(double[] coordinates);

  /** Returns the places of the centroid and of the shear centre, along the axes 1 and 2. */
  double[][] centres();

  /**
   * Returns the axial stress of the extreme fibre and the largest von Mises stress, or nothing if
   * the shape of the section is not known.
   *
   * @param forces the section forces N, V₁, V₂, M₁, M₂ and T
   */
  default double[] stresses(double[] forces) {
    return new double[0];
  }
}
