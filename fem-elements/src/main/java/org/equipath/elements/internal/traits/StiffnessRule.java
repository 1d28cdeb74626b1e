package org.equipath.elements.internal.traits;

import org.equipath.element.internal.geometry.Integration;

/**
 * A solid whose centrifugal load and initial stress take the points of its stiffness, as in Abaqus
 * and CalculiX. That matters for reduced integration on a coarse mesh.
 */
public interface StiffnessRule {
  Integration integration();
}
