package org.equipath.equilibrium.internal;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipath.problem.Evaluation;
import org.equipath.problem.Problem;
import org.equipath.problem.State;
import org.equipath.problem.internal.ForwardingProblem;

/**
 * Springs on single unknowns, which hold motions that nothing resists and no load excites. They
 * make the tangent regular, and no reported point has a force in them. Immutable.
 *
 * <p>A pin holds its unknown at a value, or else it is on a neutral mode, such as the plane in
 * which a round column has buckled. That mode turns as the structure moves, so a fixed value would
 * push the structure round. Such a pin adds stiffness but never a force, and {@link
 * Linearization#solve} keeps corrections orthogonal to its mode.
 *
 * @param values by unknown; NaN for a pin on a neutral mode
 */
public record Pins(SortedMap<Integer, Double> values) {
  public static final Pins NONE = new Pins(new TreeMap<>());

  public Pins {
    values = Collections.unmodifiableSortedMap(values);
  }

  /** Returns these pins and further ones, which hold some unknowns as they are at x. */
  public Pins holding(IntStream unknowns, double[] x) {
    SortedMap<Integer, Double> more = new TreeMap<>(values);
    unknowns.forEach(unknown -> more.put(unknown, x[unknown]));
    return new Pins(more);
  }

  /** Returns these pins and one on the neutral mode in which an unknown moves most. */
  public Pins withNeutralMode(int unknown) {
    SortedMap<Integer, Double> more = new TreeMap<>(values);
    more.put(unknown, Double.NaN);
    return new Pins(more);
  }

  /** Returns the pins on those unknowns that a rule accepts. */
  public Pins keeping(IntPredicate rule) {
    SortedMap<Integer, Double> kept = new TreeMap<>(values);
    kept.keySet().removeIf(unknown -> !rule.test(unknown));
    return new Pins(kept);
  }

  public Pins withoutNeutralModes() {
    return keeping(unknown -> !isOnNeutralMode(unknown));
  }

  public boolean isOnNeutralMode(int unknown) {
    return Double.isNaN(values.getOrDefault(unknown, 0.0));
  }

  int[] onNeutralModes() {
    return values.keySet().stream().filter(this::isOnNeutralMode).mapToInt(i -> i).toArray();
  }

  public boolean holdNeutralMode() {
    return values.containsValue(Double.NaN);
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public int size() {
    return values.size();
  }

  /** Returns the lowest unknown that is pinned. */
  public int first() {
    return values.firstKey();
  }

  /** Returns what the pins add to φᵀKφ. */
  double energyOf(double[] mode, double[] stiffness) {
    return values.keySet().stream().mapToDouble(i -> stiffness[i] * mode[i] * mode[i]).sum();
  }

  /** Returns a problem with these pins added, given the stiffness of a pin on each unknown. */
  Problem wrap(Problem bare, double[] stiffness) {
    return new ForwardingProblem(bare) {
      @Override
      public void evaluate(State from, double[] unknowns, double loadFactor, Evaluation out) {
        problem.evaluate(from, unknowns, loadFactor, out);
        values.forEach(
            (i, value) -> {
              out.residual()[i] += Double.isNaN(value) ? 0 : stiffness[i] * (unknowns[i] - value);
              if (out.wantsTangent()) {
                out.tangent().add(i, i, stiffness[i]);
              }
            });
      }
    };
  }
}
