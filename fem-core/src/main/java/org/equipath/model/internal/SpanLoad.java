package org.equipath.model.internal;

/**
 * The share of a load along a beam that has gone to one of its nodes. It is taken off the nodal
 * forces again when section forces are recovered.
 *
 * @param node the node within the beam, counted from 0
 * @param force the force at magnitude 1, which keeps its direction
 * @param arm the undeformed vector from the node to where the force acts; it turns with the node
 * @param moment a further moment at magnitude 1, which turns with the node too
 */
public record SpanLoad(
    int node, double[] force, double[] arm, double[] moment, Magnitude magnitude) {}
