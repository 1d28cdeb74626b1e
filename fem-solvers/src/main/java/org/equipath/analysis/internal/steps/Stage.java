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
import org.equipath.path.internal.Segment;

/**
 * A span of a step's time over which all loads change in proportion. It is traced as one path,
 * whose load factor runs over the same span. Without amplitudes, a step is one stage from 0 to 1.
 *
 * @param share the share of the change that is reached at a time, if that is not in proportion to
 *     it
 */
public record Stage(double from, double to, Optional<DoubleUnaryOperator> share) {
  public static final Stage WHOLE = new Stage(0, 1, Optional.empty());

  /** Where smooth steps of unlike shape overlap, so many straight pieces stand for them. */
  private static final int PIECES = 16;

  private static final double SAME = 1e-9;

  /** A course with the value that it starts from. */
  record Begun(TimeVariation course, double before) {
    double at(double time) {
      return course.at(time, before);
    }
  }

  /**
   * Cuts a step where an amplitude has a corner. A jump at its start is made over the first
   * increment.
   */
  static List<Stage> of(Collection<Begun> courses, double firstIncrement) {
    TreeSet<Double> times = new TreeSet<>(List.of(0.0, 1.0));
    courses.stream()
        .flatMap(begun -> begun.course().scaled().keySet().stream())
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
    if (courses.stream()
        .anyMatch(
            begun -> Math.abs(begun.at(0) - begun.before()) > SAME * Math.abs(begun.before()))) {
      stages.add(
          new Stage(
              0, Math.min(firstIncrement, requireNonNull(times.higher(0.0))), Optional.empty()));
    }
    double from = stages.isEmpty() ? 0 : stages.get(0).to;
    for (double to : times.tailSet(from + SAME)) {
      stages.addAll(between(from, to, courses));
      from = to;
    }
    return stages;
  }

  private static List<Stage> between(double from, double to, Collection<Begun> courses) {
    List<DoubleUnaryOperator> shares =
        courses.stream()
            .filter(begun -> begun.at(to) != begun.at(from))
            .<DoubleUnaryOperator>map(
                begun ->
                    time -> (begun.at(time) - begun.at(from)) / (begun.at(to) - begun.at(from)))
            .toList();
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
