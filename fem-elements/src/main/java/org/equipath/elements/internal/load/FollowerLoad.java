package org.equipath.elements.internal.load;

import org.equipath.element.Element;

/**
 * A unit load that follows the deformation. Its stiffness is in general not symmetric. Under small
 * displacements it keeps the forces that it has at rest.
 */
public interface FollowerLoad extends Element {
  @Override
  default boolean isSymmetric() {
    return false;
  }

  @Override
  default Element linearized() {
    return new DeadLoad(this);
  }
}
