package org.equipath.elements.internal.traits;

import java.util.List;
import org.equipath.element.Element;

/**
 * A beam or a shell on whose nodes a distributed load puts moments, besides the forces ∫ N_a q. The
 * nodes may be offset from the centre of the section, and a cubic beam has end moments.
 */
public interface LoadShares {
  /**
   * Returns, for each node, the lever arm from the node to its share of a uniform load of fixed
   * direction.
   *
   * @param isBodyLoad whether the load acts on the centroid or mid-surface, and not on the line or
   *     surface of the nodes
   */
  double[][] leverArms(double[] coordinates, boolean isBodyLoad);

  /**
   * Returns the moment on each node from a unit load per length along axis 1 or 2 of a beam's
   * section. The list is empty if the forces alone are consistent with the element's deflection.
   */
  default List<double[]> endMoments(double[] coordinates, int axis) {
    return List.of();
  }

  /** Returns the element's own shares, or else those that have no lever arms and no moments. */
  static LoadShares of(Element element) {
    return element instanceof LoadShares own ? own : (x, isBodyLoad) -> new double[x.length / 3][3];
  }
}
