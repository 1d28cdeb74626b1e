package org.equipath.model.internal;

/**
 * The share of a load along a beam that went to one of its nodes, where it acts on an arm, with a
 * moment that turns too.
 */
public record SpanLoad(
    int node, double[] force, double[] arm, double[] moment, Magnitude magnitude) {}
