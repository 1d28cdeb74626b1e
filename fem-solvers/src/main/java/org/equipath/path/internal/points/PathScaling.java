package org.equipath.path.internal.points;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.equipath.equilibrium.internal.Newton;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Checkpointed;

/**
 * How far the path has ranged in displacement and in load, as a metric: the one of a plot whose
 * axes just hold the path so far. No choice of units, mesh or reference load changes it.
 */
public final class PathScaling implements Newton.Scale, Checkpointed {
  /**
   * The height of the plot over its width. With 1, limit points would be sharp bends that take many
   * increments. With much less, a rise of the load would hardly count as a length.
   */
  private static final double LOAD_AXIS = 0.35;

  private final Units units;
  private final double[] origin;
  private double displacement;
  private double load;
  private double largestLoad;
  private double farthest;
  private double[] weights = {};

  /** The unknowns of small parts, each with its own range. The mean square would not show them. */
  private final SortedMap<Integer, Double> magnified = new TreeMap<>();

  /** Starts with the range in which the response is expected to be nearly linear. */
  public PathScaling(Units units, double[] origin, double displacement, double load) {
    this.units = units;
    this.origin = origin;
    this.displacement = displacement;
    this.load = load;
    weigh();
  }

  private void weigh() {
    double[] perUnknown = Vectors.scaled(1 / (displacement * displacement), units.weights());
    magnified.forEach(
        (unknown, range) ->
            perUnknown[unknown] =
                Math.max(perUnknown[unknown], 1 / (magnified.size() * range * range)));
    weights = Vectors.append(perUnknown, (LOAD_AXIS / load) * (LOAD_AXIS / load));
  }

  /** Gives unknowns an axis of their own, as long as the farthest of them has moved at x. */
  public void magnify(int[] unknowns, double[] x) {
    double[] moved = units.stripped(Vectors.minus(x, origin));
    double range = Arrays.stream(unknowns).mapToDouble(i -> Math.abs(moved[i])).max().orElse(0);
    double[] ranges = units.withUnits(range);
    Arrays.stream(unknowns)
        .filter(i -> ranges[i] > 0)
        .forEach(i -> magnified.putIfAbsent(i, ranges[i]));
    weigh();
  }

  /** Returns the range of the motion, as a share of the model's size. */
  public double motionRange() {
    return displacement;
  }

  public double loadRange() {
    return load;
  }

  /** Widens the ranges to hold a point that has been published. */
  public void include(double[] x) {
    double[] change = Vectors.minus(x, origin);
    displacement = Math.max(displacement, units.size(change));
    largestLoad = loadUpTo(x);
    load = Math.max(load, largestLoad);
    double growth =
        magnified.entrySet().stream()
            .mapToDouble(axis -> Math.abs(change[axis.getKey()]) / axis.getValue())
            .max()
            .orElse(0);
    magnified.replaceAll((unknown, range) -> Math.max(1, growth) * range);
    weigh();
    farthest = Math.min(1, Math.max(farthest, norm(change)));
  }

  @Override
  public double loadUpTo(double[] x) {
    return Math.max(largestLoad, Math.abs(Vectors.last(x) - Vectors.last(origin)));
  }

  /** At first the path fills less than its range, which is that of the linear response. */
  @Override
  public double extentUpTo(double[] x) {
    return Math.max(farthest, distance(x, origin));
  }

  /** Returns the largest displacement at x over the model's size, or rotation if that is more. */
  public double largestMotion(double[] x) {
    return units.largestMotion(Vectors.minus(x, origin));
  }

  @Override
  public double[] weighted(double[] a) {
    return Vectors.times(weights, a);
  }

  @Override
  public double dot(double[] a, double[] b) {
    return Vectors.dot(weights, a, b);
  }

  @Override
  public double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  @Override
  public String tag() {
    return "scaling";
  }

  @Override
  public CheckpointBlock save() {
    return new CheckpointBlock()
        .put("displacement", displacement)
        .put("load", load)
        .put("largestLoad", largestLoad)
        .put("farthest", farthest)
        .put("magnified", magnified);
  }

  @Override
  public void restore(CheckpointBlock saved) {
    displacement = saved.number("displacement");
    load = saved.number("load");
    largestLoad = saved.number("largestLoad");
    farthest = saved.number("farthest");
    magnified.putAll(saved.pairs("magnified"));
    weigh();
  }
}
