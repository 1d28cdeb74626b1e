package org.equipath.path.internal.events;

import java.util.Optional;

/**
 * Narrows an interval down to the events inside it. It serves the searches for critical points,
 * corners, the peak of a plastic path, first yield and the cusps of a line.
 *
 * <p>A bracket that holds an event is split by a sample, and both parts are searched in order. So
 * events that lie close together are parted, as long as each part shows that it holds one.
 *
 * @param <P> a point of the path, with whatever tells on which side of an event it lies
 */
public abstract class BracketSearch<P> {
  /**
   * Two points with something between them.
   *
   * @param outside the end that the last split cut off, as a third point for an estimate
   * @param depth how many splits have led to it
   */
  public record Bracket<P>(P start, P end, Optional<P> outside, int depth) {}

  /** Enough splits for bisection to exhaust the digits of a number. */
  private static final int MOST_SPLITS = 60;

  /**
   * After the first few splits, each must have shrunk the bracket to this share on average. If not,
   * the estimates are poor, and bisection takes over until the search has caught up.
   */
  private static final double SHRINKING = 0.7;

  private static final int FREE_SPLITS = 3;

  /** Returns the length of a bracket, in any unit. */
  protected abstract double length(Bracket<P> bracket);

  /** Returns whether a bracket holds an event, or may hold several that cancel. */
  protected abstract boolean holdsEvent(Bracket<P> bracket);

  /** Returns whether a bracket is so narrow that it needs no further sample. */
  protected abstract boolean isNarrow(Bracket<P> bracket);

  /** Returns the fraction of a bracket at which its event is expected. The default bisects. */
  protected double estimate(Bracket<P> bracket) {
    return 0.5;
  }

  /**
   * Returns by which fraction of a bracket a sample is moved from the estimate toward the middle.
   * Two good estimates in a row then enclose the event from both sides, and neither hits it.
   */
  protected double margin(Bracket<P> bracket) {
    return 0;
  }

  /** Returns the point at a fraction of a bracket, or nothing if it cannot be found. */
  protected abstract Optional<P> sample(Bracket<P> bracket, double fraction);

  /**
   * Takes a last bracket, in path order, and returns whether the search goes on.
   *
   * @param isNarrow false if the bracket is wider than wanted, because a sample has failed
   */
  protected abstract boolean settle(Bracket<P> bracket, boolean isNarrow);

  /** Settles each event between two points. Returns false if {@link #settle} ended the search. */
  public final boolean search(P start, P end) {
    Bracket<P> whole = new Bracket<>(start, end, Optional.empty(), 0);
    return search(whole, length(whole));
  }

  private boolean search(Bracket<P> bracket, double wholeLength) {
    if (!holdsEvent(bracket)) {
      return true;
    }
    if (isNarrow(bracket) || bracket.depth >= MOST_SPLITS) {
      return settle(bracket, isNarrow(bracket));
    }
    boolean lags = length(bracket) > Math.pow(SHRINKING, bracket.depth - FREE_SPLITS) * wholeLength;
    double estimate = lags ? Double.NaN : estimate(bracket);
    double fraction = estimate >= 0 && estimate <= 1 ? estimate : 0.5;
    Optional<P> middle = sample(bracket, fraction + Math.copySign(margin(bracket), 0.5 - fraction));
    if (middle.isEmpty()) {
      return settle(bracket, false);
    }
    int depth = bracket.depth + 1;
    return search(
            new Bracket<>(bracket.start, middle.get(), Optional.of(bracket.end), depth),
            wholeLength)
        && search(
            new Bracket<>(middle.get(), bracket.end, Optional.of(bracket.start), depth),
            wholeLength);
  }
}
