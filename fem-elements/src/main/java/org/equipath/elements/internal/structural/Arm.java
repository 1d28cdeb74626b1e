package org.equipath.elements.internal.structural;

/** A vector that moves with the nodes, by its number in a {@link StrainEnergy}. */
record Arm(int index) {}
