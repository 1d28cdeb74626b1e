package org.equipath.path.internal.policies;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.points.Action;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.Locator;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Policy;
import org.equipath.path.internal.points.RecentPoints;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.stepping.Sampler;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Checkpointed;
import org.jspecify.annotations.Nullable;

/** Ends the path when it comes back to its anchor: the point where it, or its branch, began. */
public final class ClosedLoop implements Locator, Policy, Checkpointed {
  public static final Action.Stop CLOSED =
      new Action.Stop(Outcome.CLOSED_LOOP, "the path is a closed loop, and was followed once");

  /**
   * An increment may pass through the anchor if its cubic comes within this share of its length,
   * and this angle. Both are generous, since a sample then decides.
   */
  private static final double NEAR = 0.05;

  private static final double ALIGNED = 0.5;

  /** Equilibria this close are the same: a thousand times the tolerance of an increment. */
  private static final double SAME_POINT = 1e-4;

  /** A bifurcation is interpolated, and so is only known to the margin of its search. */
  private static final double SAME_BIFURCATION = 1e-3;

  /** The increment that leaves the anchor has it at the fraction 0, but for this much. */
  private static final double ROUNDING = 1e-6;

  private final PathState path;
  private final PathScaling scaling;
  private ConvergedPoint anchor;
  private boolean isBifurcation;

  /** Where the increment under way closes the loop, if it does. */
  private @Nullable ConvergedPoint closing;

  public ClosedLoop(PathState path, ConvergedPoint origin) {
    this.path = path;
    scaling = path.scaling();
    anchor = origin;
  }

  void anchorAtBifurcation(ConvergedPoint point) {
    anchor = point;
    isBifurcation = true;
  }

  /** Cuts the points of an increment off at the anchor, if it passes through that. */
  @Override
  public Optional<Increment> locate(Increment increment) {
    Segment segment = increment.segment();
    double fraction = segment.fractionOf(anchor.x());
    closing = null;
    if (!(fraction > ROUNDING && fraction <= 1 + ROUNDING)
        || scaling.distance(segment.at(fraction), anchor.x()) > NEAR * segment.length()
        || scaling.angle(segment.slopeAt(fraction), anchor.direction()) > ALIGNED
        || !Arrays.equals(anchor.state().history(), segment.end().state().history())) {
      return Optional.of(increment);
    }
    Optional<LocatedPoint> last =
        isBifurcation
            ? increment.points().stream().filter(this::isAnchor).findFirst()
            : Sampler.inside(path, increment)
                .across(acrossAnchor(segment, fraction), segment.chord(), segment.length())
                .map(LocatedPoint::plain)
                .filter(this::isAnchor);
    if (last.isEmpty()) {
      return Optional.of(increment);
    }
    closing = last.get().point();
    double end = segment.fractionOf(last.get().point().x());
    Stream<LocatedPoint> before =
        increment.points().stream()
            .filter(located -> segment.fractionOf(located.point().x()) < end);
    return Optional.of(increment.with(Stream.concat(before, last.stream()).toList()));
  }

  /** Returns the point of the increment's cubic, moved into the plane that holds the anchor. */
  private double[] acrossAnchor(Segment segment, double fraction) {
    double[] x = segment.at(fraction);
    double[] forward = scaling.unit(segment.chord());
    return Vectors.plus(x, scaling.dot(Vectors.minus(anchor.x(), x), forward), forward);
  }

  private boolean isAnchor(LocatedPoint located) {
    return scaling.distance(located.point().x(), anchor.x())
        < (isBifurcation ? SAME_BIFURCATION : SAME_POINT);
  }

  /** The closing point may since have been snapped to a target, which moves it by rounding. */
  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    return closing != null && scaling.distance(located.point().x(), closing.x()) < 1e-12
        ? Optional.of(CLOSED)
        : Optional.empty();
  }

  @Override
  public String tag() {
    return "closedLoop";
  }

  @Override
  public CheckpointBlock save() {
    return new CheckpointBlock()
        .put("anchor", anchor.toBlock())
        .put("isBifurcation", isBifurcation);
  }

  @Override
  public void restore(CheckpointBlock saved) {
    anchor = ConvergedPoint.of(saved.block("anchor"));
    isBifurcation = saved.flag("isBifurcation");
  }
}
