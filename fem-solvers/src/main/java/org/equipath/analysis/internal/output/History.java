package org.equipath.analysis.internal.output;

import org.equipath.element.Field;

/** A DOF of a set that a history request puts into path.csv. */
public record History(String set, Field field) {}
