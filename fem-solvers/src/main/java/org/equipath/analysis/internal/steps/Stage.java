package org.equipath.analysis.internal.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipath.path.internal.points.Segment;

/**
 * A span of a step's time over which all loads change in proportion. It is traced as one path,
 * whose load factor runs over the same span. Without amplitudes, a step is one stage from 0 to 1.
 *
 * @param share the share of the change that is reached at a time, if that is not in proportion to
 *     it
 */
public record Stage(double from, double to, Optional<DoubleUnaryOperator> share) {
  public static final Stage WHOLE = new Stage(0, 1, Optional.empty());

  /**
   * Where the loads follow curves of different shapes, a span is cut into so many straight pieces.
   */
  private static final int PIECES = 16;

  /** Times, or shares of a change, that differ by less than this differ only by rounding. */
  private static final double SAME = 1e-9;

  /** How a load or a support changes in a step, from the value that it had before. */
  record Change(TimeVariation variation, double before) {
    double at(double time) {
      return variation.at(time, before);
    }
  }

  /**
   * Cuts a step where an amplitude has a corner. A jump at its start is made over the first
   * increment.
   */
  static List<Stage> of(Collection<Change> changes, double firstIncrement) {
    TreeSet<Double> times = new TreeSet<>(List.of(0.0, 1.0));
    changes.stream()
        .flatMap(change -> change.variation().scaled().keySet().stream())
        .distinct()
        .flatMapToDouble(amplitude -> Arrays.stream(amplitude.times()))
        .filter(time -> time > SAME && time < 1 - SAME)
        .forEach(
            time -> {
              if (times.subSet(time - SAME, time + SAME).isEmpty()) {
                times.add(time);
              }
            });
    List<Stage> stages = new ArrayList<>();
    if (changes.stream()
        .anyMatch(
            change ->
                Math.abs(change.at(0) - change.before()) > SAME * Math.abs(change.before()))) {
      stages.add(
          new Stage(
              0, Math.min(firstIncrement, requireNonNull(times.higher(0.0))), Optional.empty()));
    }
    double from = stages.isEmpty() ? 0 : stages.get(0).to;
    for (double to : times.tailSet(from + SAME)) {
      stages.addAll(between(from, to, changes));
      from = to;
    }
    return stages;
  }

  private static List<Stage> between(double from, double to, Collection<Change> changes) {
    List<DoubleUnaryOperator> shares =
        changes.stream()
            .filter(change -> change.at(to) != change.at(from))
            .<DoubleUnaryOperator>map(
                change ->
                    time -> (change.at(time) - change.at(from)) / (change.at(to) - change.at(from)))
            .toList();
    // Between two corners a curve is straight or a smooth step. Those agree at both ends and in the
    // middle, so they are told apart at 0.3 of the span.
    double probe = from + 0.3 * (to - from);
    if (shares.stream().allMatch(share -> Math.abs(share.applyAsDouble(probe) - 0.3) < 1e-6)) {
      return List.of(new Stage(from, to, Optional.empty()));
    }
    if (shares.stream()
        .allMatch(
            share ->
                Math.abs(share.applyAsDouble(probe) - shares.get(0).applyAsDouble(probe)) < SAME)) {
      return List.of(new Stage(from, to, Optional.of(shares.get(0))));
    }
    IntToDoubleFunction time = i -> i == PIECES ? to : from + i * (to - from) / PIECES;
    return IntStream.range(0, PIECES)
        .mapToObj(
            i -> new Stage(time.applyAsDouble(i), time.applyAsDouble(i + 1), Optional.empty()))
        .toList();
  }

  /** Returns the path's load factor at a time of the step. */
  public double loadFactorAt(double time) {
    return share.isEmpty() || time <= from || time >= to
        ? time
        : from + (to - from) * share.get().applyAsDouble(time);
  }

  /** Returns the time of the step, which results give as the load factor. */
  public double timeAt(double loadFactor) {
    if (share.isEmpty() || loadFactor <= from || loadFactor >= to) {
      return loadFactor;
    }
    // Rounded, so that a time that was asked for reads as it was written.
    return Math.rint(1e12 * Segment.root(time -> loadFactorAt(time) - loadFactor, from, to)) / 1e12;
  }
}
