package org.equipath.elements.internal.kinematics;

/**
 * A weighted sum of nodal vectors, such as a tangent x,i or a director d at an integration point,
 * by its number in a {@link StrainEnergy}.
 */
public record Interpolant(int index) {}
