package org.equipath.elements.internal.traits;

/** A shell with section points through its wall, each of which may have an initial stress. */
public interface Layered {}
