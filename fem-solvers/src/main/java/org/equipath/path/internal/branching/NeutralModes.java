package org.equipath.path.internal.branching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.path.CriticalPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Segment;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.path.internal.events.NeutralModeWatch;
import org.equipath.problem.internal.Vectors;

/**
 * Picks one branch at a multiple bifurcation.
 *
 * <p>A round column can buckle in any plane, so its branches form a surface on which a path would
 * wander. One unknown for each such neutral mode is then pinned. That takes no force, so the points
 * are still in equilibrium.
 */
final class NeutralModes {

  private final Evaluator evaluator;
  private final List<Integer> pivots = new ArrayList<>();
  private final double[] followed;

  /** Combines the modes into one that is zero where the others are largest. */
  NeutralModes(Evaluator evaluator, CriticalPoint bifurcation) {
    this.evaluator = evaluator;
    List<double[]> modes =
        new ArrayList<>(
            IntStream.range(0, bifurcation.multiplicity()).mapToObj(bifurcation::mode).toList());
    while (modes.size() > 1) {
      double[] other = modes.remove(modes.size() - 1);
      int pivot = largest(other);
      pivots.add(pivot);
      modes.replaceAll(mode -> Vectors.plus(mode, -mode[pivot] / other[pivot], other));
    }
    double[] mode = modes.get(0);
    followed =
        Vectors.scaled(Math.signum(mode[largest(mode)]) / evaluator.units().size(mode), mode);
  }

  double[] followed() {
    return followed;
  }

  private int largest(double[] mode) {
    return Vectors.largest(evaluator.units().stripped(mode));
  }

  /** Returns the first piece of the branch, found with pins if it proves to need them. */
  Optional<Segment> leave(
      Sampler sampler, RecentPoints recent, Supplier<Optional<Segment>> attempt) {
    if (pivots.isEmpty()) {
      return attempt.get();
    }
    Map<Integer, Double> earlier = evaluator.restraints().pins();
    Map<Integer, Double> pins = new TreeMap<>(earlier);
    pivots.forEach(pivot -> pins.put(pivot, recent.head().x()[pivot]));
    evaluator.restraints().pin(pins);
    Optional<Segment> pinned = attempt.get();
    double alongBranch = pinned.isPresent() ? flexibility(largest(followed)) : 0;
    evaluator.restraints().pin(earlier);
    if (pinned.isPresent()
        && sampler.isBalanced(recent, pinned.get().end())
        && areNeutral(sampler, recent, pinned.get().end(), alongBranch)) {
      evaluator.restraints().pin(pins);
      return pinned;
    }
    return attempt.get();
  }

  private boolean areNeutral(
      Sampler sampler, RecentPoints recent, ConvergedPoint point, double alongBranch) {
    return sampler.linearizedAt(recent, point.x()).isPresent()
        && pivots.stream()
            .allMatch(pivot -> flexibility(pivot) > NeutralModeWatch.SOFTER * alongBranch);
  }

  private double flexibility(int unknown) {
    double[] unit = new double[followed.length];
    unit[unknown] = 1;
    double[] load = evaluator.units().stripped(unit);
    return Math.abs(Vectors.dot(load, evaluator.solve(load)));
  }
}
