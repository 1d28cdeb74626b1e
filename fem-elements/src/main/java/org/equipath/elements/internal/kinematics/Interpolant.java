package org.equipath.elements.internal.kinematics;

/** A vector that moves with the nodes, by its number in a {@link StrainEnergy}. */
public record Interpolant(int index) {}
