package org.equipath.path.internal.yielding;

import java.util.List;
import java.util.Optional;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;

/**
 * Finds where the load turns, or stability is lost, in an increment in which many points yield. The
 * tangent is too rough there for interpolation, so the point is an end of the last bracket.
 */
record CollapseSearch(Sampler sampler, RecentPoints recent) {
  /** The share of the load by which a limit point, and a bifurcation, may be off. */
  private static final double AT_LIMIT = 2e-5;

  private static final double AT_BIFURCATION = 1e-3;
  private static final int MOST_SAMPLES = 20;

  /** At a limit point, the mode is the direction of the path. */
  static LocatedPoint limitAt(ConvergedPoint point) {
    double[] mode = Vectors.withoutLast(point.direction());
    return LocatedPoint.critical(
        point, CriticalPoint.Kind.LIMIT, List.of(Vectors.scaled(1 / Vectors.norm(mode), mode)));
  }

  /** Returns nothing if the ends of the increment do not lie on one branch. */
  Optional<LocatedPoint> within(Segment step) {
    boolean isLimit = step.loadReverses();
    Segment bracket = step;
    for (int samples = 0; samples < MOST_SAMPLES && !isNarrow(bracket, isLimit); samples++) {
      double fraction =
          isLimit
              ? Math.max(
                  0.1,
                  Math.min(0.9, Segment.root(bracket.change(Gauge.LOAD_FACTOR)::slopeAt, 0, 1)))
              : 0.5;
      Optional<ConvergedPoint> sample =
          sampler.roughlyAcross(recent, bracket.at(fraction), bracket.chord(), bracket.length());
      if (sample.isEmpty()) {
        // In a short increment, the bracket is as good as a cut would make it.
        if (step.length() > 1e-3) {
          return Optional.empty();
        }
        break;
      }
      boolean isBefore =
          isLimit
              ? sample.get().loadRises() == step.start().loadRises()
              : sample.get().unstableModes() == 0;
      bracket =
          new Segment(
              isBefore ? sample.get() : bracket.start(),
              isBefore ? bracket.end() : sample.get(),
              sampler.scaling());
    }

    if (isLimit) {
      boolean isAtEnd = (Vectors.last(bracket.chord()) > 0) == step.start().loadRises();
      return Optional.of(limitAt(isAtEnd ? bracket.end() : bracket.start()));
    }
    int multiplicity = Math.max(1, bracket.stabilityChange());
    ConvergedPoint past = bracket.end();
    return sampler
        .linearizedAt(recent, past.x())
        .map(
            unused ->
                LocatedPoint.critical(
                    past,
                    CriticalPoint.Kind.BIFURCATION,
                    SoftModes.of(sampler.evaluator(), multiplicity)));
  }

  /** A peak lies below the tangents at both ends. */
  private boolean isNarrow(Segment bracket, boolean isLimit) {
    Segment.Cubic load = bracket.change(Gauge.LOAD_FACTOR);
    double height = sampler.scaling().loadUpTo(bracket.end().x());
    return isLimit
        ? Math.min(Math.abs(load.slopeAt(0)), Math.abs(load.slopeAt(1))) / 2 < AT_LIMIT * height
        : Math.abs(load.at(1)) < AT_BIFURCATION * height && bracket.length() < 2 * AT_BIFURCATION;
  }
}
