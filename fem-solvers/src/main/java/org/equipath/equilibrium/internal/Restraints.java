package org.equipath.equilibrium.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Sparsity;
import org.equipath.problem.internal.diagnostics.Archive;

/** Springs that the tracer adds to a problem for a while. No reported point has a force in them. */
public final class Restraints {
  /** A pin is as stiff as its unknown, but no softer than this share of the stiffest. */
  private static final double SOFTEST_PIN = 1e-6;

  /**
   * The value of a pin that only makes the tangent regular, and takes no force. See {@link
   * #gliding}.
   */
  public static final double GLIDES = Double.NaN;

  private final Units units;
  private SortedMap<Integer, Double> pins = new TreeMap<>();
  private final Map<Integer, Double> pinStiffness = new HashMap<>();
  private double damping;
  private double[] anchor = {};

  Restraints(Units units) {
    this.units = units;
  }

  /** Holds unknowns at values from the next evaluation on. */
  public void pin(Map<Integer, Double> values) {
    pins = new TreeMap<>(values);
  }

  public Map<Integer, Double> pins() {
    return Collections.unmodifiableMap(pins);
  }

  /**
   * Returns the unknowns of the pins without a value. Their modes turn as the structure moves, so a
   * fixed value would push it round. Instead, corrections are kept orthogonal to those modes.
   */
  public int[] gliding() {
    return pins.keySet().stream()
        .mapToInt(Integer::intValue)
        .filter(unknown -> Double.isNaN(pins.getOrDefault(unknown, 0.0)))
        .toArray();
  }

  /** Takes away the pins without a value, and returns their number. */
  public int releaseGliding() {
    int count = gliding().length;
    pins = new TreeMap<>(pins);
    pins.values().removeIf(value -> Double.isNaN(value));
    return count;
  }

  /** Adds the force μ W (u − anchor), where W are the weights of {@link Units#size}. */
  public void damp(double coefficient, double[] toward) {
    damping = coefficient;
    anchor = toward;
  }

  void addTo(Evaluation evaluation, double[] x) {
    if (pins.isEmpty() && damping == 0) {
      return;
    }
    double[] entries = evaluation.tangent().symmetricPart();
    Sparsity pattern = evaluation.tangent().sparsity();
    if (evaluation.wantsTangent()) {
      double stiffest =
          IntStream.range(0, pattern.size())
              .mapToDouble(i -> Math.abs(entries[pattern.diagonal(i)]))
              .max()
              .orElse(0);
      for (int unknown : pins.keySet()) {
        int diagonal = pattern.diagonal(unknown);
        pinStiffness.put(
            unknown,
            stiffest == 0 ? 1 : Math.max(Math.abs(entries[diagonal]), SOFTEST_PIN * stiffest));
        entries[diagonal] += pinStiffness.get(unknown);
      }
    }
    pins.forEach(
        (unknown, value) ->
            evaluation.residual()[unknown] +=
                pinStiffness.getOrDefault(unknown, 0.0)
                    * (Double.isNaN(value) ? 0 : x[unknown] - value));
    for (int i = 0; damping != 0 && i < pattern.size(); i++) {
      double stiffness = damping * units.weights()[i];
      entries[pattern.diagonal(i)] += evaluation.wantsTangent() ? stiffness : 0;
      evaluation.residual()[i] += stiffness * (x[i] - anchor[i]);
    }
  }

  /** Returns what the pins add to φᵀKφ. */
  double energyOf(double[] mode) {
    return pins.keySet().stream()
        .mapToDouble(i -> pinStiffness.getOrDefault(i, 0.0) * mode[i] * mode[i])
        .sum();
  }

  void save(DataOutput out) throws IOException {
    Archive.write(out, pins);
  }

  void restore(DataInput in) throws IOException {
    pins = Archive.pairs(in);
  }
}
