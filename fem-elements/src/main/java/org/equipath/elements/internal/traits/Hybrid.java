package org.equipath.elements.internal.traits;

/** A solid whose unknowns are the displacements and the mean stress. */
public interface Hybrid {}
