package org.equipath.path.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Locates the critical points inside one step, by splitting it until each has a narrow bracket.
 *
 * <p>Samples straddle a critical point and never aim at it: next to a bifurcation, rounding decides
 * which branch Newton's method finds. The point itself is interpolated in its bracket.
 *
 * <p>A step that has jumped to another branch looks like one that passed a bifurcation. Near an
 * imperfect bifurcation the two branches are a hyperbola a·s = δ², with the amplitude a of the mode
 * and the distance s along the path. The final bracket measures δ², and the step is cut unless that
 * is within the rounding of the input.
 */
final class CriticalPointSearch {
  private static final Logger LOG = LoggerFactory.getLogger(CriticalPointSearch.class);

  /** Half the width of a final bracket, as a share of the step. Its error is the square. */
  private static final double SIMPLE_MARGIN = 1e-3;

  /** The margin where several eigenvalues change sign, or the tangent may jump. */
  private static final double FINE_MARGIN = 2e-6;

  /** Where the load turns at a bifurcation, the eigenvalue only touches zero. */
  private static final double TOUCHING_MARGIN = 4e-3;

  /** In a bracket wider than this share of the step, a sample must lie on the expected curve. */
  private static final double SMOOTH_ABOVE = 0.02;

  private static final double PRECISION = 2e-7;
  private static final double REPORTED_BRACKET = 1e-5;
  private static final int MAX_DEPTH = 60;

  /**
   * An imperfection below this share of the model's size could come from rounding in the equations.
   */
  private static final double LEAST_IMPERFECTION = 1e-11;

  /** A neutral mode mixes with the critical one there, which blurs the tangent of the path. */
  private static final double LEAST_BESIDE_NEUTRAL_MODE = 1e-6;

  private final Sampler sampler;
  private final PathScaling scaling;
  private final SoftModeWatch softModes;
  private final RecentPoints recent;
  private final Segment step;
  private final DoubleSupplier inputPrecision;
  private final boolean mayHaveCorners;
  private boolean isAstray;
  private final List<LocatedPoint> found = new ArrayList<>();

  private final List<Runnable> doubts = new ArrayList<>();

  /** Takes the share of the model's size below which an imperfection is passed as a bifurcation. */
  CriticalPointSearch(
      Sampler sampler,
      SoftModeWatch softModes,
      RecentPoints recent,
      Segment step,
      DoubleSupplier inputPrecision) {
    this.sampler = sampler;
    this.scaling = sampler.scaling();
    this.recent = recent;
    this.step = step;
    this.inputPrecision = inputPrecision;
    this.softModes = softModes;
    mayHaveCorners = !sampler.evaluator().isSmooth();
  }

  /** Returns the critical points in path order, or nothing if the step left its branch. */
  Optional<List<LocatedPoint>> run() {
    boolean smooth = search(step, null, 0);
    if (smooth) {
      doubts.forEach(Runnable::run);
    }
    return smooth ? Optional.of(found) : Optional.empty();
  }

  private static boolean showsChange(Segment bracket) {
    return bracket.stabilityChange() > 0 || bracket.loadReverses();
  }

  /** Returns whether a bracket of this skew may join two branches, and not lie on one. */
  private boolean mayHideGap(Segment bracket, double skew) {
    double imperfection = skew * bracket.length() * bracket.length() / 8 * scaling.motionRange();
    double least =
        sampler.evaluator().restraints().gliding().length > 0
            ? LEAST_BESIDE_NEUTRAL_MODE
            : LEAST_IMPERFECTION;
    return !mayHaveCorners && imperfection > least && imperfection > inputPrecision.getAsDouble();
  }

  private boolean search(Segment bracket, @Nullable ConvergedPoint outside, int depth) {

    if (!showsChange(bracket)) {
      OptionalDouble dip = loadDip(bracket);
      return dip.isEmpty() || !isWide(bracket) || split(bracket, dip.getAsDouble(), depth);
    }
    double margin = margin(bracket) / bracket.length();
    double estimate = estimate(bracket, outside);
    boolean isFinal = margin > 1 / 3.0 || depth >= MAX_DEPTH;
    if ((isFinal || isNarrow(bracket)) && mayHideGap(bracket, bracket.skew())) {
      return false;
    }
    if (isFinal && bracket.loadReverses() && bracket.stabilityChange() <= 1) {
      // In so short a bracket, the slopes at its ends are known better than the difference of their
      // loads.
      Segment.Cubic load = bracket.change(Gauge.LOAD_FACTOR);
      estimate = load.slopeAt(0) / (load.slopeAt(0) - load.slopeAt(1));
    }
    if (isFinal) {
      return settle(bracket, estimate, depth);
    }
    // Bisection takes over whenever the estimates have shrunk the bracket too slowly.
    double fraction = bracket.length() > Math.pow(0.7, depth - 3) * step.length() ? 0.5 : estimate;
    int known = found.size();
    if (split(bracket, fraction + Math.copySign(margin, 0.5 - fraction), depth)) {
      return true;
    }
    found.subList(known, found.size()).clear();
    if (isAstray || isWide(bracket) || mayHideGap(bracket, 1)) {
      return false;
    }
    double low = bracket.start().loadFactor();
    double high = bracket.end().loadFactor();
    if (Math.abs(high - low) > REPORTED_BRACKET * Math.abs(high)) {
      doubts.add(
          () ->
              Warnings.warn(
                  "A critical point is known only to lie between the load factors {} and {}.",
                  low,
                  high));
    }
    return settle(bracket, estimate, MAX_DEPTH);
  }

  private boolean split(Segment bracket, double fraction, int depth) {
    double[] slope = bracket.slopeAt(fraction);
    Optional<ConvergedPoint> sample =
        isKnownByInterpolation(bracket)
            ? interpolated(bracket, fraction)
            : sampler.across(recent, bracket.at(fraction), slope, 0.2 * bracket.length());
    LOG.debug(
        "Sample at {} of a bracket of length {} from load factor {}: {}",
        fraction,
        bracket.length(),
        bracket.start().loadFactor(),
        sample.map(point -> point.unstableModes() + " unstable modes").orElse("failed"));
    if (sample.isEmpty()) {
      return false;
    }
    ConvergedPoint middle = sample.get();
    if (scaling.angle(middle.direction(), slope) > 0.6) {
      if (isWide(bracket) || mayHideGap(bracket, 1)) {
        return false;
      }
      middle = middle.heading(slope);
    }
    return search(new Segment(bracket.start(), middle, scaling), bracket.end(), depth + 1)
        && search(new Segment(middle, bracket.end(), scaling), bracket.start(), depth + 1);
  }

  private boolean isKnownByInterpolation(Segment bracket) {
    return !mayHaveCorners && !bracket.loadReverses() && isNarrow(bracket);
  }

  private boolean isNarrow(Segment bracket) {
    return bracket.length() <= 3.01 * SIMPLE_MARGIN * step.length();
  }

  private Optional<ConvergedPoint> interpolated(Segment bracket, double fraction) {
    return sampler
        .linearizedAt(recent, bracket.at(fraction))
        .map(point -> point.heading(bracket.slopeAt(fraction)));
  }

  private boolean isWide(Segment bracket) {
    return bracket.length() > Math.max(SMOOTH_ABOVE * step.length(), 1e-5);
  }

  private double margin(Segment bracket) {
    double share = SIMPLE_MARGIN;
    if (bracket.stabilityChange() == 0) {
      share = TOUCHING_MARGIN;
    } else if (mayHaveCorners || (bracket.stabilityChange() > 1 && isNarrow(bracket))) {
      share = FINE_MARGIN;
    }
    return Math.max(share * step.length(), 1e-8);
  }

  /** Returns where the load's slope dips so far that two limit points may hide there. */
  private static OptionalDouble loadDip(Segment bracket) {
    Segment.Cubic load = bracket.change(Gauge.LOAD_FACTOR);
    double f = load.inflection();
    double sign = Math.signum(load.slopeAt(0));
    double atEnds = Math.min(sign * load.slopeAt(0), sign * load.slopeAt(1));
    return f > 0.02 && f < 0.98 && sign * load.slopeAt(f) < 0.5 * atEnds
        ? OptionalDouble.of(f)
        : OptionalDouble.empty();
  }

  /** Returns the fraction of a bracket at which its critical point is expected. */
  private static double estimate(Segment bracket, @Nullable ConvergedPoint outside) {
    if (bracket.loadReverses() && bracket.stabilityChange() <= 1) {
      return Segment.root(bracket.change(Gauge.LOAD_FACTOR)::slopeAt, 0, 1);
    }
    if (outside == null) {
      return 0.5;
    }
    // Fit log |det K| = m log |f − root| + a + b f, with m eigenvalues crossing, to three points.
    int m = bracket.stabilityChange();
    double far = bracket.fractionOf(outside.x());
    double rise = (bracket.end().logDeterminant() - bracket.start().logDeterminant()) / m;
    double farRise = (outside.logDeterminant() - bracket.start().logDeterminant()) / m;
    boolean usable =
        outside.unstableModes() == (far < 0 ? bracket.start() : bracket.end()).unstableModes();
    if (!usable) {
      return 1 / (1 + Math.exp(rise));
    }
    return Segment.root(
        root ->
            farRise
                - Math.log(Math.abs(far - root) / root)
                - far * (rise - Math.log((1 - root) / root)),
        1e-200,
        1);
  }

  private boolean settle(Segment bracket, double fraction, int depth) {
    double[] slope = bracket.slopeAt(fraction);
    boolean limit = bracket.loadReverses() && bracket.stabilityChange() > 0;
    Optional<ConvergedPoint> corrected =
        limit
            ? sampler.across(recent, bracket.at(fraction), slope, bracket.length())
            : Optional.empty();
    Optional<ConvergedPoint> point = corrected.or(() -> interpolated(bracket, fraction));
    if (point.isEmpty()) {
      return false;
    }
    if (depth < MAX_DEPTH && isKnownByInterpolation(bracket)) {
      // The determinant here shows whether a close neighbour has spoilt the estimate.
      Segment first = new Segment(bracket.start(), point.get(), scaling);
      Segment second = new Segment(point.get(), bracket.end(), scaling);
      boolean inFirst = first.stabilityChange() > 0;
      Segment rest = inFirst ? first : second;
      double better = estimate(rest, inFirst ? bracket.end() : bracket.start());
      double error = rest.length() * (inFirst ? 1 - better : better);
      if (rest.stabilityChange() == bracket.stabilityChange()
          && error > PRECISION * step.length()) {
        return settle(rest, better, depth + 1);
      }
    }
    if (!sampler.evaluator().tangent().isSymmetric()
        && !mayHaveCorners
        && !limit
        && !isSingular(point.get())) {
      return true;
    }
    if (!softModes.isClearAt(point.get(), step)) {
      isAstray = true;
      return false;
    }
    int unstable = Math.min(bracket.start().unstableModes(), bracket.end().unstableModes());
    found.add(
        LocatedPoint.critical(
            point.get().heading(slope).withUnstableModes(unstable),
            limit ? CriticalPoint.Kind.LIMIT : CriticalPoint.Kind.BIFURCATION,
            SoftModes.of(sampler.evaluator(), Math.max(1, bracket.stabilityChange()))));
    return true;
  }

  /** An unsymmetric tangent can change its count through complex eigenvalues, and stay regular. */
  private boolean isSingular(ConvergedPoint point) {
    double first = step.start().logDeterminant();
    return point.logDeterminant()
        < first + step.fractionOf(point.x()) * (step.end().logDeterminant() - first) - 4;
  }
}
