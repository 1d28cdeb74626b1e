package org.equipath.analysis.internal.steps;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a step makes of a load or a prescribed value.
 *
 * @param ramped the value that it is taken to in a straight line
 * @param scaled further values, each times an amplitude. With any, the straight line starts at
 *     zero.
 */
public record TimeVariation(double ramped, Map<Amplitude, Double> scaled) {
  public static TimeVariation to(double value) {
    return new TimeVariation(value, Map.of());
  }

  public static TimeVariation of(double value, Optional<Amplitude> amplitude) {
    return amplitude
        .map(factor -> new TimeVariation(0, Map.of(factor, value)))
        .orElseGet(() -> to(value));
  }

  public TimeVariation plus(TimeVariation other) {
    Map<Amplitude, Double> sum = new LinkedHashMap<>(scaled);
    other.scaled.forEach((amplitude, value) -> sum.merge(amplitude, value, Double::sum));
    return new TimeVariation(ramped + other.ramped, sum.isEmpty() ? Map.of() : sum);
  }

  /** Returns the value at a time from 0 to 1, given that before the step. */
  public double at(double time, double before) {
    double value =
        scaled.isEmpty() && time != 1 ? before + time * (ramped - before) : time * ramped;
    for (Map.Entry<Amplitude, Double> term : scaled.entrySet()) {
      value += term.getValue() * term.getKey().at(time);
    }
    return value;
  }

  public double end() {
    return at(1, 0);
  }
}
