package org.equipath.model.internal;

import org.equipath.model.Dof;

/**
 * A load of magnitude 1, as a {@link Definition} holds it. The magnitudes of equal loads add up, so
 * a load is best written as a record.
 */
public interface Load {
  /** The DOFs of the model that a load is put on. */
  interface Dofs {
    /** Returns the index of a DOF, and refuses one that does not exist. */
    int index(Dof dof);

    /** Returns whether a DOF is a component of the rotation vector of a finite rotation. */
    boolean isFiniteRotation(Dof dof);
  }

  /**
   * Returns the term that applies this load.
   *
   * @param nodes the undeformed nodes, with any imperfection
   */
  Term term(Magnitude magnitude, Nodes nodes, Dofs dofs);
}
