package org.equipath.path.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.stepping.Sampler;

/** A search among the equilibrium points of one increment. */
abstract class PathSearch extends BracketSearch<ConvergedPoint> {
  final Sampler sampler;
  final PathScaling scaling;
  final Segment whole;

  /** The critical points so far, in path order. */
  final List<LocatedPoint> found = new ArrayList<>();

  PathSearch(PathState path, Increment increment) {
    sampler = Sampler.inside(path, increment);
    scaling = path.scaling();
    whole = increment.segment();
  }

  /** Returns the critical points, or nothing if the increment must be cut. */
  Optional<List<LocatedPoint>> run() {
    return search(whole.start(), whole.end()) ? Optional.of(found) : Optional.empty();
  }

  final Segment segment(Bracket<ConvergedPoint> bracket) {
    return new Segment(bracket.start(), bracket.end(), scaling);
  }

  @Override
  protected final double length(Bracket<ConvergedPoint> bracket) {
    return scaling.distance(bracket.end().x(), bracket.start().x());
  }
}
