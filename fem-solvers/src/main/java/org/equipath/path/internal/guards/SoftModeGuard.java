package org.equipath.path.internal.guards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.equipath.equilibrium.internal.Linearization;
import org.equipath.equilibrium.internal.SoftModes;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.path.internal.points.Guard;
import org.equipath.path.internal.points.Increment;
import org.equipath.path.internal.points.PathState;
import org.equipath.path.internal.points.Regime;
import org.equipath.path.internal.points.Segment;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Checkpointed;

/**
 * Cuts an increment in which an eigenvalue of the tangent may have reached zero unseen.
 *
 * <p>The count of unstable modes misses two eigenvalues that cross zero in opposite directions, and
 * one that crosses and returns. So the softest modes are followed from point to point, each by its
 * shape: a mode continues the one that it is most nearly parallel to. Two rules then apply.
 *
 * <ol>
 *   <li>No mode changes its sign against the change of the count.
 *   <li>A mode that keeps its sign must stay clear of zero in between. Let its eigenvalue have the
 *       magnitudes a and b at the ends, and let b miss by m what the last slope foretold. The
 *       parabola a (1 − f) + b f − m f (1 − f) has that slope, and stays positive for f from 0 to 1
 *       if m &lt; (√a + √b)².
 * </ol>
 */
public final class SoftModeGuard implements Guard, Checkpointed {
  /**
   * A soft mode at a point.
   *
   * @param before its eigenvalue at the point before; NaN if it was not among the soft ones there
   */
  private record Mode(double[] shape, double value, double before) {}

  /** The soft modes at the point x. */
  private record Reading(double[] x, int pins, List<Mode> modes) {}

  /**
   * The solves at each point. Each mode needs about two. In a large model they show in the time of
   * a run, so there only the modes next to zero are followed.
   */
  private static final int SOLVES = 10;

  private static final int SOLVES_IF_LARGE = 5;
  private static final int LARGE = 5000;

  /** A pair with a smaller residual has its eigenvalue to about the square, or 4 %. */
  private static final double CONVERGED = 0.2;

  /** A shape continues among some modes if they hold more of it than all the others do. */
  private static final double MOST_OF_IT = 0.5;

  /**
   * An eigenvalue is no parabola, so the miss counts this many times. On 3,000 random models, 0
   * lets four more paths go wrong than 1 does. Doubling that costs 0.1 % more factorizations.
   */
  private static final double SAFETY = 2;

  /**
   * A change below this share of the third eigenvalue may come from the error of the point, and not
   * from the path. That is a hundred times the tolerance of an increment.
   */
  private static final double NOISE = 1e-5;

  private final PathState path;

  /** The readings at the start of the increment, and at the end that was last judged. */
  private Reading atStart;

  private Reading atEnd;

  public SoftModeGuard(PathState path, Linearization origin) {
    this.path = path;
    atEnd = read(origin, List.of());
    atStart = atEnd;
  }

  @Override
  public boolean appliesTo(Regime regime) {
    return regime == Regime.SMOOTH;
  }

  @Override
  public boolean accepts(Increment increment) {
    Segment segment = increment.segment();
    atStart = Arrays.equals(atEnd.x, segment.start().x()) ? atEnd : atStart;
    boolean isKnown =
        Arrays.equals(atStart.x, segment.start().x()) && atStart.pins == path.pins().size();
    List<Mode> earlier = isKnown ? atStart.modes : List.of();
    atEnd = read(increment.endTangent(path), earlier);

    if (segment.isWithinTolerance()) {
      return true;
    }
    double noise =
        NOISE
            * atEnd.modes.stream()
                .skip(2)
                .mapToDouble(m -> Math.abs(m.value))
                .findFirst()
                .orElse(0);
    return earlier.stream().noneMatch(mode -> mayHideZero(mode, increment, noise));
  }

  /** Applies the two rules. Where a value is unknown, and so NaN, neither objects. */
  private boolean mayHideZero(Mode start, Increment increment, double noise) {
    Segment segment = increment.segment();
    int change = segment.end().unstableModes() - segment.start().unstableModes();
    double end = continuation(start.shape, atEnd.modes);
    if (end * start.value < 0) {
      // A mode that turns negative must raise the count, and one that turns positive must lower it.
      return end * change >= 0;
    }
    List<ConvergedPoint> recent = increment.recent().points();
    // Where the load turns at a bifurcation, an eigenvalue does touch zero. That point is located.
    if (recent.size() < 2 || (change == 0 && segment.loadReverses())) {
      return false;
    }
    double reach =
        segment.length() / path.scaling().distance(segment.start().x(), recent.get(1).x());
    double foretold = start.value + reach * (start.value - start.before);
    double miss = Math.abs(end - foretold);
    double clearance = Math.pow(Math.sqrt(Math.abs(start.value)) + Math.sqrt(Math.abs(end)), 2);
    boolean leavesZero = foretold / start.value > 1 && end / start.value > 1;
    return !leavesZero && miss > noise && SAFETY * miss > clearance;
  }

  /** A complex pair counts by its magnitude, with the sign of its real part. */
  private Reading read(Linearization at, List<Mode> earlier) {
    int solves = at.x().length > LARGE ? SOLVES_IF_LARGE : SOLVES;
    List<Mode> modes =
        SoftModes.nearest(at, solves / 2 + 1, solves).stream()
            .filter(pair -> pair.error() < CONVERGED)
            .map(
                pair ->
                    new Mode(
                        pair.vector(),
                        Math.copySign(pair.magnitude(), pair.value()),
                        continuation(pair.vector(), earlier)))
            .toList();
    return new Reading(at.x(), path.pins().size(), modes);
  }

  /** Returns the eigenvalue of the mode that continues a shape, or NaN if none does. */
  private double continuation(double[] shape, List<Mode> others) {
    double captured = 0;
    double most = 0;
    double value = Double.NaN;
    for (Mode other : others) {
      double overlap = Math.pow(Vectors.dot(path.units().weights(), shape, other.shape), 2);
      captured += overlap;
      if (overlap > most) {
        most = overlap;
        value = other.value;
      }
    }
    return captured > MOST_OF_IT ? value : Double.NaN;
  }

  @Override
  public String tag() {
    return "softModes";
  }

  @Override
  public CheckpointBlock save() {
    return new CheckpointBlock()
        .put("readings", Stream.of(atStart, atEnd).map(SoftModeGuard::toBlock).toList());
  }

  private static CheckpointBlock toBlock(Reading reading) {
    List<CheckpointBlock> modes = new ArrayList<>();
    for (Mode mode : reading.modes) {
      modes.add(
          new CheckpointBlock()
              .put("shape", mode.shape)
              .put("value", mode.value)
              .put("before", mode.before));
    }
    return new CheckpointBlock().put("x", reading.x).put("pins", reading.pins).put("modes", modes);
  }

  @Override
  public void restore(CheckpointBlock saved) {
    atStart = reading(saved.blocks("readings").get(0));
    atEnd = reading(saved.blocks("readings").get(1));
  }

  private static Reading reading(CheckpointBlock saved) {
    return new Reading(
        saved.numbers("x"),
        saved.integer("pins"),
        saved.blocks("modes").stream()
            .map(
                mode ->
                    new Mode(mode.numbers("shape"), mode.number("value"), mode.number("before")))
            .toList());
  }
}
