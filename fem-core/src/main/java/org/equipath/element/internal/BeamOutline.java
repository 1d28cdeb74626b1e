package org.equipath.element.internal;

/** What the forces at the ends of a beam need to become section forces and stresses. */
public interface BeamOutline {
  /** Returns the undeformed axes 1, 2 and 3, each by node. */
  double[][][] triads(double[] coordinates);

  /** Returns the places of the centroid and of the shear centre, along the axes 1 and 2. */
  double[][] centres();

  /**
   * Takes N, V₁, V₂, M₁, M₂ and T. Returns the axial stress of the extreme fibre and the largest
   * von Mises stress, or nothing if the shape of the section is not known.
   */
  default double[] stresses(double[] forces) {
    return new double[0];
  }
}
