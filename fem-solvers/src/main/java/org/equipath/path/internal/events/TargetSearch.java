package org.equipath.path.internal.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.Locator;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Segment;
import org.equipath.path.internal.points.Target;
import org.equipath.path.internal.stepping.Sampler;

/** Puts equilibrium points exactly where a piece of the path crosses the targets. */
public final class TargetSearch implements Locator {
  private record Crossing(double fraction, Target target) {}

  /**
   * A cubic is scanned in so many parts. Two crossings within one of them only graze the target.
   */
  private static final int SUBDIVISIONS = 32;

  /** A solution counts if it lies in the piece, or no more than this share of it outside. */
  private static final double OVERHANG = 0.1;

  private final PathState path;
  private final List<Target> targets;

  public TargetSearch(PathState path, List<Target> targets) {
    this.path = path;
    this.targets = targets;
  }

  @Override
  public Optional<Increment> locate(Increment increment) {
    return insertInto(
            Sampler.inside(path, increment), increment.segment().start(), increment.points())
        .map(increment::with);
  }

  /**
   * Returns the first load factor that is a target on the way from one to another, or else the
   * latter.
   */
  public double nearestLoad(double from, double to) {
    return targets.stream()
        .filter(Target::isOfLoad)
        .mapToDouble(Target::value)
        .reduce(to, (nearest, value) -> (value - from) * (value - nearest) < 0 ? value : nearest);
  }

  /** Returns the targets that a jump from one point to another passes or lands on. */
  public List<Target> passed(ConvergedPoint from, ConvergedPoint to) {
    return targets.stream()
        .filter(
            target ->
                target.excess(from.x()) != 0
                    && target.excess(from.x()) * target.excess(to.x()) <= 0)
        .toList();
  }

  /**
   * Returns the crossings on the way to a point, and then that; nothing if one cannot be reached.
   */
  public Optional<List<LocatedPoint>> onTheWay(ConvergedPoint start, LocatedPoint end) {
    return insertInto(Sampler.beyond(path, start), start, List.of(end));
  }

  private Optional<List<LocatedPoint>> insertInto(
      Sampler sampler, ConvergedPoint start, List<LocatedPoint> locatedPoints) {
    List<LocatedPoint> all = new ArrayList<>();
    ConvergedPoint from = start;
    for (LocatedPoint located : locatedPoints) {
      Segment piece = new Segment(from, located.point(), path.scaling());
      for (Crossing crossing : crossings(piece)) {
        if (!all.isEmpty() && liesOn(all.get(all.size() - 1), crossing, piece)) {
          continue;
        }
        Optional<ConvergedPoint> point = solve(sampler, piece, crossing);
        if (point.isEmpty()) {
          return Optional.empty();
        }
        all.add(withTargets(LocatedPoint.plain(point.get()), from));
      }
      all.add(withTargets(located, all.isEmpty() ? from : all.get(all.size() - 1).point()));
      from = located.point();
    }
    return Optional.of(all);
  }

  /** Two targets may name the same point. */
  private static boolean liesOn(LocatedPoint located, Crossing crossing, Segment piece) {
    return located.targets().contains(crossing.target())
        && Math.abs(piece.fractionOf(located.point().x()) - crossing.fraction())
            < 1.0 / SUBDIVISIONS;
  }

  private LocatedPoint withTargets(LocatedPoint located, ConvergedPoint previous) {
    ConvergedPoint point = located.point();
    List<Target> hit = new ArrayList<>();
    for (Target target : targets) {
      // A gauge that rests on its target all along is not crossing it.
      boolean rests = target.value() == 0 && target.excess(previous.x()) == 0;
      if (target.excess(point.x()) == 0 && !rests) {
        point = target.gauge().read(point.x()) == target.value() ? point : point.snappedTo(target);
        hit.add(target);
      }
    }
    return located.onTargets(point, hit);
  }

  /** Returns the crossings strictly inside a piece, in path order. */
  private List<Crossing> crossings(Segment piece) {
    List<Crossing> crossings = new ArrayList<>();
    for (Target target : targets) {
      Segment.Cubic change = piece.change(target.gauge());
      double first = target.excess(piece.start().x());
      DoubleUnaryOperator excess = f -> first + change.at(f);
      double before = first;
      for (int i = 1; i <= SUBDIVISIONS; i++) {
        double f = (double) i / SUBDIVISIONS;
        double now = i == SUBDIVISIONS ? target.excess(piece.end().x()) : excess.applyAsDouble(f);
        if (Math.signum(before) * Math.signum(now) < 0) {
          crossings.add(new Crossing(Segment.root(excess, f - 1.0 / SUBDIVISIONS, f), target));
        }
        before = now == 0 ? before : now;
      }
    }
    crossings.sort(Comparator.comparingDouble(Crossing::fraction));
    return crossings;
  }

  private Optional<ConvergedPoint> solve(Sampler sampler, Segment piece, Crossing crossing) {
    Target target = crossing.target();
    double[] guess = target.snap(piece.at(crossing.fraction()));
    return sampler
        .holding(target.gauge(), guess, piece.length())
        .filter(point -> Math.abs(piece.fractionOf(point.x()) - 0.5) < 0.5 + OVERHANG)
        .map(point -> point.facing(piece.chord(), path.scaling()).snappedTo(target));
  }
}
