package org.equipath.model.internal.constraints;

import java.util.Map;
import java.util.OptionalDouble;
import org.equipath.model.Dof;

/**
 * The linear condition Σ coefficient·DOF = value.
 *
 * @param value the value at load factor 1; empty to keep the value that the sum starts with
 * @param isSupport whether the force that it takes is a reaction, and not a force between nodes
 */
public record Condition(Map<Dof, Double> terms, OptionalDouble value, boolean isSupport) {}
