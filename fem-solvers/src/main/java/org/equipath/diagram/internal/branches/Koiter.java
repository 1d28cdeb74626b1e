package org.equipath.diagram.internal.branches;

import org.equipath.diagram.PostBuckling;

/** The first terms of a branch. */
public record Koiter(Kind kind, double slope, double curvature) implements PostBuckling {}
