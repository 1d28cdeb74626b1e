package org.equipath.path.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.LocatedPoint;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;
import org.equipath.problem.Gauge;
import org.equipath.problem.internal.Vectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Locates the critical points of one increment: where the count of unstable modes changes, or the
 * load turns.
 *
 * <p>Samples straddle a critical point and never aim at it: next to a bifurcation, rounding decides
 * which branch Newton's method finds. The point itself is interpolated in its last bracket.
 *
 * <p>An increment that has jumped to another branch looks like one that passed a bifurcation. Near
 * an imperfect bifurcation the two branches are a hyperbola a·s = δ², with the amplitude a of the
 * mode and the distance s along the path. A narrow bracket measures δ², and the increment is cut
 * unless that is within the rounding of the input.
 */
final class CriticalPointSearch extends PathSearch {
  private static final Logger LOG = LoggerFactory.getLogger(CriticalPointSearch.class);

  /**
   * How far samples stay from a critical point, as a share of the increment. The last bracket is
   * under three times as long, and the error of interpolating in it is about the square: 1e-6.
   */
  private static final double SIMPLE_MARGIN = 1e-3;

  /**
   * The margin where interpolation is of no use, since the tangent may jump or several eigenvalues
   * change sign. The bracket itself must then be that exact.
   */
  private static final double FINE_MARGIN = 2e-6;

  /**
   * The margin where the load turns at a bifurcation. The eigenvalue only touches zero there, as
   * the square of the distance, so a nearer sample would be singular to its tolerance.
   */
  private static final double TOUCHING_MARGIN = 4e-3;

  /** No margin is shorter than ten times the tolerance of a sample. */
  private static final double LEAST_MARGIN = 1e-8;

  /**
   * In a bracket wider than this share of the increment, and this length, a sample is well clear of
   * the singular point. If it fails there, the increment is at fault.
   */
  private static final double WIDE = 0.02;

  private static final double LEAST_WIDE = 1e-5;

  /**
   * A sample of the same branch lies within this share of the bracket from the cubic, and its
   * tangent within this angle. The angle is twice the turn that an increment is sized for, and the
   * distance what that angle makes over a third of the bracket.
   */
  private static final double SAMPLE_RADIUS = 0.2;

  private static final double SAMPLE_ANGLE = 0.6;

  /** A bifurcation is refined to this share of the increment, for the 7 digits that are shown. */
  private static final double PRECISION = 2e-7;

  /** Even bisection gets there in so many steps. If more are needed, rounding rules the signs. */
  private static final int MOST_REFINEMENTS = 14;

  /** The manual promises critical loads to this share, or else a warning. */
  private static final double PROMISED = 1e-5;

  /** An imperfection below this share of the model's size could be rounding in the equations. */
  private static final double LEAST_IMPERFECTION = 1e-11;

  /** The same beside a neutral mode, which mixes with the critical one and blurs the direction. */
  private static final double LEAST_BESIDE_NEUTRAL_MODE = 1e-6;

  /**
   * At a singular point, ln |det K| lies at least this far below its trend. A simple margin alone
   * gives ln 1000 ≈ 7, and a regular point about 0.
   */
  private static final double SINGULAR_DIP = 4;

  private final DoubleSupplier inputPrecision;

  private final boolean mayHaveCorners;
  private final List<Segment> doubtful = new ArrayList<>();

  /** Takes the share of the model's size below which an imperfection is passed as a bifurcation. */
  CriticalPointSearch(PathState path, Increment increment, DoubleSupplier inputPrecision) {
    super(path, increment);
    this.inputPrecision = inputPrecision;

    mayHaveCorners = increment.regime() != Regime.SMOOTH;
  }

  /** Returns the brackets that could not be narrowed as far as is promised. */
  List<Segment> doubtful() {
    return doubtful;
  }

  @Override
  protected boolean holdsEvent(Bracket<ConvergedPoint> bracket) {
    Segment piece = segment(bracket);
    return showsChange(piece) || (isWide(piece) && loadDip(piece).isPresent());
  }

  private static boolean showsChange(Segment piece) {
    return piece.stabilityChange() > 0 || piece.loadReverses();
  }

  /**
   * Returns where the slope of the load dips to below half of that at both ends, so that two limit
   * points may hide there. A dip in the outer fiftieths is left to the neighbouring piece.
   */
  private static OptionalDouble loadDip(Segment piece) {
    Segment.Cubic load = piece.change(Gauge.LOAD_FACTOR);
    double f = load.inflection();
    double sign = Math.signum(load.slopeAt(0));
    double atEnds = Math.min(sign * load.slopeAt(0), sign * load.slopeAt(1));
    return f > WIDE && f < 1 - WIDE && sign * load.slopeAt(f) < 0.5 * atEnds
        ? OptionalDouble.of(f)
        : OptionalDouble.empty();
  }

  /** A bracket is also final once it shows that it joins two branches. */
  @Override
  protected boolean isNarrow(Bracket<ConvergedPoint> bracket) {
    Segment piece = segment(bracket);
    return margin(bracket) > 1 / 3.0 || (isShort(piece) && mayHideGap(piece, piece.skew()));
  }

  @Override
  protected double margin(Bracket<ConvergedPoint> bracket) {
    Segment piece = segment(bracket);
    double share = SIMPLE_MARGIN;
    if (piece.stabilityChange() == 0) {
      share = TOUCHING_MARGIN;
    } else if (mayHaveCorners || (piece.stabilityChange() > 1 && isShort(piece))) {
      share = FINE_MARGIN;
    }
    return showsChange(piece) ? Math.max(share * whole.length(), LEAST_MARGIN) / piece.length() : 0;
  }

  /**
   * Returns whether a piece is as short as the last bracket of a simple point, but for rounding.
   */
  private boolean isShort(Segment piece) {
    return piece.length() <= 3.01 * SIMPLE_MARGIN * whole.length();
  }

  private boolean isWide(Segment piece) {
    return piece.length() > Math.max(WIDE * whole.length(), LEAST_WIDE);
  }

  /**
   * Returns whether a piece of this skew may join two branches. On the hyperbola, a chord of length
   * l across the gap has a skew of about 8δ²/l².
   */
  private boolean mayHideGap(Segment piece, double skew) {
    double imperfection = skew * piece.length() * piece.length() / 8 * scaling.motionRange();
    double least =
        sampler.path().pins().holdNeutralMode() ? LEAST_BESIDE_NEUTRAL_MODE : LEAST_IMPERFECTION;
    return !mayHaveCorners && imperfection > least && imperfection > inputPrecision.getAsDouble();
  }

  /** Returns whether a sample that has failed in a piece must be blamed on the increment. */
  private boolean isSuspect(Segment piece) {
    return isWide(piece) || mayHideGap(piece, 1);
  }

  @Override
  protected double estimate(Bracket<ConvergedPoint> bracket) {
    Segment piece = segment(bracket);
    if (!showsChange(piece)) {
      return loadDip(piece).orElseThrow();
    }
    if (isSimpleTurn(piece)) {
      return piece.stationaryLoad();
    }
    return bracket.outside().map(third -> rootOfDeterminant(piece, third)).orElse(0.5);
  }

  private static boolean isSimpleTurn(Segment piece) {
    return piece.loadReverses() && piece.stabilityChange() <= 1;
  }

  /**
   * Fits ln |det K| = m ln |f − root| + a + b f, for m eigenvalues that cross zero, to the ends and
   * a third point. If another critical point lies between them, b is taken as zero.
   */
  private static double rootOfDeterminant(Segment piece, ConvergedPoint third) {
    int m = piece.stabilityChange();
    double far = piece.fractionOf(third.x());
    double rise = (piece.end().logDeterminant() - piece.start().logDeterminant()) / m;
    double farRise = (third.logDeterminant() - piece.start().logDeterminant()) / m;
    if (third.unstableModes() != (far < 0 ? piece.start() : piece.end()).unstableModes()) {
      return straightRoot(piece);
    }
    return Segment.root(
        root ->
            farRise
                - Math.log(Math.abs(far - root) / root)
                - far * (rise - Math.log((1 - root) / root)),
        1e-200,
        1);
  }

  /** Returns where the m-th root of the determinant is zero, if it is linear between the ends. */
  private static double straightRoot(Segment piece) {
    double rise = piece.end().logDeterminant() - piece.start().logDeterminant();
    return 1 / (1 + Math.exp(rise / piece.stabilityChange()));
  }

  @Override
  protected Optional<ConvergedPoint> sample(Bracket<ConvergedPoint> bracket, double fraction) {
    Segment piece = segment(bracket);
    double[] slope = piece.slopeAt(fraction);
    Optional<ConvergedPoint> sample =
        isKnownByInterpolation(piece)
            ? interpolated(piece, fraction)
            : sampler.across(piece.at(fraction), slope, SAMPLE_RADIUS * piece.length());
    LOG.debug(
        "Sample at {} of a bracket of length {} from load factor {}: {}",
        fraction,
        piece.length(),
        piece.start().loadFactor(),
        sample.map(point -> point.unstableModes() + " unstable modes").orElse("failed"));
    return sample.filter(point -> scaling.angle(point.direction(), slope) <= SAMPLE_ANGLE);
  }

  private boolean isKnownByInterpolation(Segment piece) {
    return !mayHaveCorners && !piece.loadReverses() && isShort(piece);
  }

  private Optional<ConvergedPoint> interpolated(Segment piece, double fraction) {
    return sampler.pointAt(piece.at(fraction)).map(point -> point.heading(piece.slopeAt(fraction)));
  }

  @Override
  protected boolean settle(Bracket<ConvergedPoint> bracket, boolean isNarrow) {
    Segment piece = segment(bracket);
    if (isNarrow ? mayHideGap(piece, piece.skew()) : isSuspect(piece)) {
      return false;
    }
    if (!isNarrow) {
      if (Math.abs(Vectors.last(piece.chord())) > PROMISED * Math.abs(piece.end().loadFactor())) {
        doubtful.add(piece);
      }
      return place(piece, estimate(bracket), 0);
    }
    // In so short a bracket, the slopes of the load are known better than its difference.
    Segment.Cubic load = piece.change(Gauge.LOAD_FACTOR);
    return place(
        piece,
        isSimpleTurn(piece)
            ? load.slopeAt(0) / (load.slopeAt(0) - load.slopeAt(1))
            : estimate(bracket),
        isKnownByInterpolation(piece) ? MOST_REFINEMENTS : 0);
  }

  /** Adds the critical point at a fraction of its last bracket, and returns whether all is well. */
  private boolean place(Segment piece, double fraction, int refinements) {
    double[] slope = piece.slopeAt(fraction);
    boolean isLimit = piece.loadReverses() && piece.stabilityChange() > 0;
    Optional<ConvergedPoint> corrected =
        isLimit ? sampler.across(piece.at(fraction), slope, piece.length()) : Optional.empty();
    ConvergedPoint point = corrected.or(() -> interpolated(piece, fraction)).orElse(null);
    if (point == null) {
      return false;
    }
    if (refinements > 0) {
      // The determinant here shows whether a close neighbour has spoilt the estimate.
      boolean isBefore = point.unstableModes() != piece.start().unstableModes();
      Segment rest =
          new Segment(isBefore ? piece.start() : point, isBefore ? point : piece.end(), scaling);
      double fitted = rootOfDeterminant(rest, isBefore ? piece.end() : piece.start());
      double error = isBefore ? 1 - fitted : fitted;
      double straightError = isBefore ? 1 - straightRoot(rest) : straightRoot(rest);
      if (rest.stabilityChange() == piece.stabilityChange()
          && Math.max(error, straightError) * rest.length() > PRECISION * whole.length()) {
        // A neighbour can mislead the fit altogether. The straight line then disagrees with it.
        return place(rest, straightError > 2 * error ? 0.5 : fitted, refinements - 1);
      }
    }
    if (!isLimit && isRegular(point)) {
      return true;
    }

    int unstable = Math.min(piece.start().unstableModes(), piece.end().unstableModes());
    // Where the load turns and the count stays, the path is the curved branch of a pitchfork. Its
    // direction is the mode, which the tangent could not tell from a neutral one beside it.
    List<double[]> modes =
        piece.stabilityChange() == 0
            ? List.of(sampler.path().units().normalized(Vectors.withoutLast(slope)))
            : sampler.modesAt(point, piece.stabilityChange());
    found.add(
        LocatedPoint.critical(
                point.heading(slope).withUnstableModes(unstable),
                isLimit ? CriticalPoint.Kind.LIMIT : CriticalPoint.Kind.BIFURCATION,
                modes)
            .followedBy(piece.end()));
    return true;
  }

  /** An unsymmetric tangent can change its count through complex eigenvalues, and stay regular. */
  private boolean isRegular(ConvergedPoint point) {
    double first = whole.start().logDeterminant();
    double trend = first + whole.fractionOf(point.x()) * (whole.end().logDeterminant() - first);
    return !mayHaveCorners
        && point.logDeterminant() >= trend - SINGULAR_DIP
        && !sampler.tangentAt(point.x()).orElseThrow().isSymmetric();
  }
}
