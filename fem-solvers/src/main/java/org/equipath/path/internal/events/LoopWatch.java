package org.equipath.path.internal.events;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/** Ends the path when it comes back to the point where it, or its branch, began. */
public final class LoopWatch implements EventDetector {
  public static final Action.Stop CLOSED =
      new Action.Stop(Outcome.CLOSED_LOOP, "the path is a closed loop, and was followed once");

  private static final double SAME_POINT = 1e-4;

  private final Sampler sampler;
  private final PathScaling scaling;
  private ConvergedPoint anchor;
  private boolean isBifurcation;
  private @Nullable ConvergedPoint closing;

  public LoopWatch(Sampler sampler, ConvergedPoint origin) {
    this.sampler = sampler;
    scaling = sampler.scaling();
    anchor = origin;
  }

  public void anchorAt(ConvergedPoint point, boolean atBifurcation) {
    anchor = point;
    isBifurcation = atBifurcation;
  }

  public ConvergedPoint anchor() {
    return anchor;
  }

  public boolean isAtBifurcation() {
    return isBifurcation;
  }

  /** Cuts the points of an increment off at the anchor, if it passes through that. */
  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment step = increment.segment();
    double fraction = step.fractionOf(anchor.x());
    closing = null;
    if (!(fraction > 1e-6 && fraction <= 1 + 1e-6)
        || scaling.distance(step.at(fraction), anchor.x()) > 0.05 * step.length()
        || scaling.angle(step.slopeAt(fraction), anchor.direction()) > 0.5
        || !Arrays.equals(anchor.state().history(), step.end().state().history())) {
      return Optional.of(increment);
    }
    Optional<LocatedPoint> last =
        isBifurcation
            ? increment.points().stream().filter(this::isAnchor).findFirst()
            : sampler
                .across(
                    increment.recent(), acrossAnchor(step, fraction), step.chord(), step.length())
                .map(LocatedPoint::plain)
                .filter(this::isAnchor);
    if (last.isEmpty()) {
      return Optional.of(increment);
    }
    closing = last.get().point();
    double end = step.fractionOf(last.get().point().x());
    return Optional.of(
        increment.with(
            Stream.concat(
                    increment.points().stream()
                        .filter(located -> step.fractionOf(located.point().x()) < end),
                    last.stream())
                .toList()));
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    return closing != null && scaling.distance(located.point().x(), closing.x()) < 1e-12
        ? Optional.of(CLOSED)
        : Optional.empty();
  }

  /** Returns the point of the increment's cubic, moved into the plane that holds the anchor. */
  private double[] acrossAnchor(Segment step, double fraction) {
    double[] x = step.at(fraction);
    double[] forward = scaling.unit(step.chord());
    return Vectors.plus(x, scaling.dot(Vectors.minus(anchor.x(), x), forward), forward);
  }

  private boolean isAnchor(LocatedPoint located) {
    return scaling.distance(located.point().x(), anchor.x())
        < (isBifurcation ? 10 : 1) * SAME_POINT;
  }
}
