package org.equipath.path.internal.guards;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.PathScaling;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Cuts an increment in which an eigenvalue may have reached zero unseen.
 *
 * <p>The count of unstable modes misses an eigenvalue that crosses zero and returns, and two that
 * cross in opposite directions. So the eigenvalues next to zero are followed by their rank. Each
 * must end near where its last slope pointed, and nearer than it is to zero.
 */
public final class SoftModeGuard implements Guard {
  private static final Logger LOG = LoggerFactory.getLogger(SoftModeGuard.class);

  /** Each step of Arnoldi's method costs a solve, which counts in a large model. */
  private static final int STEPS = 10;

  private static final int STEPS_IF_LARGE = 5;
  private static final int LARGE = 5000;

  /** A parabola that misses its tangent by this many times its ends still stays clear of zero. */
  private static final double SURPRISE = 2;

  /** A change below this share of the third eigenvalue may come from the convergence error. */
  private static final double NOISE = 1e-5;

  private static final double ON_COURSE = 0.15;

  /** The share of their distance that the eigenvalues on either side of zero must keep. */
  private static final double CLOSING = 0.5;

  private static final double DIP = 0.5;
  private static final double SHORTEST = 1e-6;

  private final PathState path;
  private final PathScaling scaling;
  private int pins;

  /**
   * For each of the recent points, its eigenvalues by their rank from the lowest, counted from 1.
   */
  private final IdentityHashMap<ConvergedPoint, SortedMap<Integer, Double>> readings =
      new IdentityHashMap<>();

  public SoftModeGuard(PathState path, ConvergedPoint head, Linearization start) {
    this.path = path;
    scaling = path.scaling();
    read(head, start);
  }

  private void read(ConvergedPoint point, Linearization at) {
    forgetIfPinsChanged();
    readings.put(point, eigenvalues(at));
  }

  private SortedMap<Integer, Double> eigenvalues(Linearization at) {
    SortedMap<Integer, Double> byRank = new TreeMap<>();
    int below = at.unstableModes();
    int above = below + 1;
    for (double value :
        SoftModes.nearestEigenvalues(at, at.x().length > LARGE ? STEPS_IF_LARGE : STEPS)) {
      byRank.put(value < 0 ? below-- : above++, value);
    }
    return byRank.tailMap(1);
  }

  @Override
  public boolean accepts(Increment increment) {
    List<ConvergedPoint> recent = increment.recent().points();
    Segment step = increment.segment();
    readings.keySet().retainAll(recent);
    if (increment.regime() != Regime.SMOOTH) {
      return true;
    }
    read(step.end(), increment.endTangent(path));
    Map<Integer, Double> atEnd = readingAt(step.end());
    if (recent.size() < 2 || step.length() < SHORTEST) {
      return true;
    }
    Map<Integer, Double> atStart = readingAt(step.start());
    Map<Integer, Double> before = readingAt(recent.get(1));
    double reach = step.length() / scaling.distance(step.start().x(), recent.get(1).x());
    double noise =
        NOISE
            * atEnd.values().stream().mapToDouble(Math::abs).sorted().skip(2).findFirst().orElse(0);
    if (mayHaveSwapped(step, atStart, atEnd, noise)) {
      return false;
    }
    for (int rank : ranksThatKeepTheirSign(step)) {
      double start = atStart.getOrDefault(rank, Double.NaN);
      double end = atEnd.getOrDefault(rank, Double.NaN);
      double expected = start + reach * (start - before.getOrDefault(rank, Double.NaN));
      double miss = Math.abs(end - expected);

      boolean recedes = expected / start > 1 && end / start > 1;
      // Behind an eigenvalue that recedes, the next one may overtake it and reach zero.
      int next = rank + (start > 0 ? 1 : -1);
      double behind = atStart.getOrDefault(next, Double.NaN);
      if (recedes
          && Math.abs(behind) > noise
          && Math.abs(end) < Math.abs(behind)
          && behind * (behind + reach * (behind - before.getOrDefault(next, Double.NaN))) < 0) {
        return false;
      }
      boolean isOnCourse =
          miss < ON_COURSE * Math.abs(end - start)
              || nearsAsSquare(before.getOrDefault(rank, Double.NaN) / start, end / start, reach);
      if (!recedes
          && !isOnCourse
          && miss > noise
          && (expected * start < 0 || miss > SURPRISE * Math.min(Math.abs(start), Math.abs(end)))) {
        LOG.debug(
            "Eigenvalue {} is not where it was expected: {}, {}, then {}",
            rank,
            before,
            atStart,
            atEnd);
        return false;
      }
    }
    return true;
  }

  /**
   * Toward a pitchfork along its branch, the root of the eigenvalue falls evenly. Takes ratios to
   * its value at the start.
   */
  private static boolean nearsAsSquare(double before, double end, double reach) {
    double expected = 1 + reach * (1 - Math.sqrt(before));
    return expected > 0 && Math.abs(Math.sqrt(end) - expected) < ON_COURSE * Math.abs(1 - expected);
  }

  /** Two eigenvalues that close in on zero from both sides look the same once they have crossed. */
  private static boolean mayHaveSwapped(
      Segment step, Map<Integer, Double> atStart, Map<Integer, Double> atEnd, double noise) {
    int rank = Math.min(step.start().unstableModes(), step.end().unstableModes());
    double start = atStart.getOrDefault(rank, Double.NaN);
    double end = atEnd.getOrDefault(rank, Double.NaN);
    // A third eigenvalue that does cross hides the upper one of the two.
    boolean closes =
        step.stabilityChange() > 0
            ? end > CLOSING * start
            : gapAbove(rank, atEnd) < CLOSING * gapAbove(rank, atStart);
    return closes && end - start > noise;
  }

  private static double gapAbove(int rank, Map<Integer, Double> values) {
    return values.getOrDefault(rank + 1, Double.NaN) - values.getOrDefault(rank, Double.NaN);
  }

  /**
   * Returns whether the eigenvalues that keep their sign over an increment are clear of zero at a
   * point inside it, where the evaluator is linearized.
   */
  public boolean isClearAt(Linearization inside, Increment increment) {
    Segment step = increment.segment();
    if (increment.regime() != Regime.SMOOTH || step.length() < SHORTEST) {
      return true;
    }
    Map<Integer, Double> here = eigenvalues(inside);
    return Arrays.stream(ranksThatKeepTheirSign(step))
        .noneMatch(
            rank -> {
              double atEnds =
                  Math.min(
                      Math.abs(readingAt(step.start()).getOrDefault(rank, 0.0)),
                      Math.abs(readingAt(step.end()).getOrDefault(rank, 0.0)));
              double value = Math.abs(here.getOrDefault(rank, atEnds));
              // A far smaller value is the eigenvalue that crosses here, under a rank that rounding
              // has shifted.
              return value < DIP * atEnds && value > 1e-3 * atEnds;
            });
  }

  /** A pin takes an eigenvalue away, and so changes the ranks. */
  private void forgetIfPinsChanged() {
    if (pins != path.pins().size()) {
      readings.clear();
    }
    pins = path.pins().size();
  }

  private static int[] ranksThatKeepTheirSign(Segment step) {
    int low = Math.min(step.start().unstableModes(), step.end().unstableModes());
    int high = low + step.stabilityChange();
    // Where the load turns at a bifurcation, an eigenvalue does touch zero. That point is located.
    return low == high && step.loadReverses() ? new int[0] : new int[] {low, high + 1};
  }

  private SortedMap<Integer, Double> readingAt(ConvergedPoint point) {
    return readings.getOrDefault(point, Collections.emptySortedMap());
  }
}
