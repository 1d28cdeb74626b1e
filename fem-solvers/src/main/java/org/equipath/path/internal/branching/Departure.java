package org.equipath.path.internal.branching;

import java.util.List;
import java.util.Map;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;

/**
 * Where a branch begins.
 *
 * @param first a point (u, λ) of the branch, close to the fork
 * @param pins those that the path had at the fork
 * @param isFamily whether the branch is one of a continuous family, so that a neutral mode must be
 *     held
 * @param junctions the bifurcations at which the branch ends, if it comes to one
 */
public record Departure(
    ConvergedPoint fork,
    double[] first,
    Map<Integer, Double> pins,
    boolean isFamily,
    List<LocatedPoint> junctions) {}
