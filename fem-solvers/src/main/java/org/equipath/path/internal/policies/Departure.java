package org.equipath.path.internal.policies;

import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.FreeModes;
import org.equipath.equilibrium.internal.Pins;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.stepping.Sampler;
import org.equipath.problem.internal.Vectors;

/**
 * Where a branch of a diagram begins.
 *
 * @param first a point (u, λ) of the branch, close to the fork
 * @param pins those that the path had at the fork
 * @param isFamily whether the branch is one of a continuous family, whose neutral mode must be held
 * @param junctions the bifurcations at which the branch ends, if it comes to one
 */
public record Departure(
    ConvergedPoint fork,
    double[] first,
    Pins pins,
    boolean isFamily,
    List<LocatedPoint> junctions) {

  /** Brings a path to the fork, and returns the piece from there to the first point. */
  public Optional<Segment> firstPiece(PathState path) {
    PathScaling scaling = path.scaling();
    scaling.include(fork.x());
    scaling.include(first);
    path.setPins(pins);
    Sampler sampler = Sampler.beyond(path, fork);
    if (isFamily) {
      sampler
          .tangentAt(first)
          .map(FreeModes::new)
          .map(FreeModes::pinSoftest)
          .ifPresent(path::adoptPins);
    }
    double[] chord = Vectors.minus(first, fork.x());
    return sampler
        .pointAt(first)
        .map(point -> Segment.parabola(fork, point.facing(chord, scaling), scaling));
  }
}
