package org.equipath.path.internal.events;

import java.util.List;
import java.util.Optional;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.stepping.Corrector;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/**
 * Finds where the load turns, or else where stability is first lost, in an increment in which many
 * points yield. The tangent is too rough there for interpolation, so the point is an end of the
 * last bracket.
 */
final class CollapseSearch extends PathSearch {
  /**
   * The share of the load by which a peak, and a bifurcation, may be off; the manual states both.
   * The tangent jumps whenever one more point yields, so a bifurcation is defined no more sharply.
   */
  private static final double AT_PEAK = 2e-5;

  private static final double AT_BIFURCATION = 1e-3;

  /** Samples keep this share of the bracket from its ends, since a corner spoils the estimate. */
  private static final double OFF_THE_ENDS = 0.1;

  /** A bracket of this length is as narrow as a cut would make it. */
  private static final double SHORT = 1e-3;

  private final boolean seeksPeak;

  CollapseSearch(PathState path, Increment increment) {
    super(path, increment);
    seeksPeak = whole.loadReverses();
  }

  @Override
  protected boolean holdsEvent(Bracket<ConvergedPoint> bracket) {
    return isPast(bracket.end()) && !isPast(bracket.start());
  }

  private boolean isPast(ConvergedPoint point) {
    return seeksPeak ? point.loadRises() != whole.start().loadRises() : point.unstableModes() > 0;
  }

  /** A peak lies below the tangents at both ends, so the flatter one bounds its height. */
  @Override
  protected boolean isNarrow(Bracket<ConvergedPoint> bracket) {
    Segment.Cubic load = segment(bracket).change(Gauge.LOAD_FACTOR);
    double height = scaling.loadUpTo(bracket.end().x());
    return seeksPeak
        ? Math.min(Math.abs(load.slopeAt(0)), Math.abs(load.slopeAt(1))) / 2 < AT_PEAK * height
        : Math.abs(load.at(1)) < AT_BIFURCATION * height && length(bracket) < 2 * SHORT;
  }

  @Override
  protected double estimate(Bracket<ConvergedPoint> bracket) {
    return seeksPeak
        ? Math.max(OFF_THE_ENDS, Math.min(1 - OFF_THE_ENDS, segment(bracket).stationaryLoad()))
        : 0.5;
  }

  @Override
  protected Optional<ConvergedPoint> sample(Bracket<ConvergedPoint> bracket, double fraction) {
    Segment piece = segment(bracket);
    double[] normal = scaling.weighted(piece.chord());
    return sampler
        .roughly(piece.at(fraction), normal, piece.length(), Corrector.TOLERANCE, false)
        .map(point -> point.facing(piece.chord(), scaling));
  }

  @Override
  protected boolean settle(Bracket<ConvergedPoint> bracket, boolean isNarrow) {
    if (!isNarrow && whole.length() > SHORT) {
      return false;
    }
    Segment piece = segment(bracket);
    if (seeksPeak) {
      boolean isAtEnd = (Vectors.last(piece.chord()) > 0) == whole.start().loadRises();
      return found.add(
          LocatedPoint.limit(isAtEnd ? piece.end() : piece.start()).followedBy(piece.end()));
    }
    List<double[]> modes = sampler.modesAt(piece.end(), Math.max(1, piece.stabilityChange()));
    return found.add(LocatedPoint.critical(piece.end(), CriticalPoint.Kind.BIFURCATION, modes));
  }
}
