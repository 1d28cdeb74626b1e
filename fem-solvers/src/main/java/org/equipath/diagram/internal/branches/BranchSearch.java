package org.equipath.diagram.internal.branches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.diagram.PostBuckling;
import org.equipath.diagram.internal.branches.ReducedEquations.Sample;
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.equilibrium.internal.Units;
import org.equipath.problem.Quantity;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/** Finds a first point on each branch that leaves a bifurcation. */
final class BranchSearch {
  /** A first point (u, λ), with its distance from the path. */
  record FirstPoint(double[] x, double offset, boolean isFamily) {}

  /** The first amplitude to try, as a share of the model's size: right for a bar or a beam. */
  private static final double AMPLITUDE = 0.01;

  /** Each failure shrinks it, at last to 7e-8, which is far below the wall of any shell. */
  private static final double SHRINKING = 0.4;

  private static final int ATTEMPTS = 14;

  /**
   * A branch is still a line or a parabola while its load has changed by this share of the range.
   */
  private static final double MOST_LOAD_CHANGE = 0.005;

  /**
   * An imbalance below this in two unrelated directions is solver error: all directions are
   * branches.
   */
  private static final double FAMILY = 1e-5;

  /** Families whose changes of load agree to this share are one, seen from two directions. */
  private static final double SAME_FAMILY = 1e-4;

  /**
   * Directions closer than this, in radians, are one: a tenth of the distance between two starts.
   */
  private static final double SAME_DIRECTION = 0.03;

  /** A search has ended once it turns by less than this, in radians. */
  private static final double SETTLED = 1e-5;

  /** It has then found a branch, and not just a least imbalance, if that is below this. */
  private static final double BALANCED = 1e-3;

  /**
   * The longest turn, in radians. In a plane it is about half the distance between two starts, so
   * that each finds its nearest branch. The fewer starts of a larger space must reach farther.
   */
  private static final double TURN_IN_PLANE = 0.15;

  private static final double TURN_IN_SPACE = 0.4;
  private static final int MOST_TURNS = 25;
  private static final int STARTS_IN_PLANE = 24;

  /** Below so many unknowns, a sample is cheap enough for some hundred random starts. */
  private static final int SMALL = 1000;

  private static final int MOST_STARTS = 300;

  /** Rotations count as the mode's amplitude only if its displacements are this much smaller. */
  private static final double PREFER_LENGTH = 1e6;

  private final ReducedEquations equations;
  private final Bifurcation bifurcation;
  private final Evaluator evaluator;
  private final Units units;
  private double amplitude = AMPLITUDE;

  BranchSearch(Evaluator evaluator, Bifurcation bifurcation) {
    this.evaluator = evaluator;
    this.bifurcation = bifurcation;
    units = evaluator.units();
    equations = new ReducedEquations(evaluator, bifurcation);
  }

  int multiplicity() {
    return equations.modes().size();
  }

  List<FirstPoint> firstPoints() {
    if (equations.runsAlongMode()) {
      return Stream.concat(byLoad(1).stream(), byLoad(-1).stream()).toList();
    }
    List<double[]> starts = starts();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, amplitude *= SHRINKING) {
      Optional<Sample> first = probe(starts.get(0));
      Optional<Sample> second = first.flatMap(unused -> probe(starts.get(1)));
      if (second.isEmpty()) {
        continue;
      }
      if (multiplicity() == 1) {
        return List.of(firstPoint(first.get(), false), firstPoint(second.get(), false));
      }
      boolean isFamily = Math.max(first.get().imbalance(), second.get().imbalance()) < FAMILY;
      return isFamily ? List.of(firstPoint(first.get(), true)) : roots(starts);
    }
    return List.of();
  }

  private Optional<FirstPoint> byLoad(int side) {
    return DoubleStream.iterate(side * MOST_LOAD_CHANGE, share -> share * SHRINKING)
        .limit(ATTEMPTS / 2)
        .mapToObj(equations::atLoad)
        .flatMap(Optional::stream)
        .findFirst()
        .map(x -> new FirstPoint(x, units.size(Vectors.minus(x, bifurcation.point().x())), false));
  }

  /** Returns the solution in a direction, if it lies near enough to the bifurcation. */
  private Optional<Sample> probe(double[] direction) {
    double mostChange = MOST_LOAD_CHANGE * bifurcation.loadRange();
    return equations
        .at(amplitude, direction)
        .filter(sample -> Math.abs(equations.loadChange(sample.x())) <= mostChange);
  }

  private FirstPoint firstPoint(Sample sample, boolean isFamily) {
    return new FirstPoint(sample.x(), amplitude, isFamily);
  }

  /**
   * Returns the directions to search from. In a plane they cover the circle in steps of 75°, from
   * an angle that is no axis of symmetry. Beyond that they are random, so a branch can be missed.
   */
  private List<double[]> starts() {
    int m = multiplicity();
    if (m == 1) {
      double[] mode = equations.modes().get(0);
      double sign = Math.signum(mode[units.largest(mode)]);
      return List.of(new double[] {sign}, new double[] {-sign});
    }
    if (m == 2) {
      return IntStream.range(0, STARTS_IN_PLANE)
          .mapToDouble(k -> 0.1 + Math.toRadians(75 * k))
          .mapToObj(angle -> new double[] {Math.cos(angle), Math.sin(angle)})
          .toList();
    }
    // Cubic equations have up to 3^m − 1 roots, so 20 m² starts give each a few, up to m = 4.
    Random random = new Random(1);
    return Stream.generate(
            () -> unit(DoubleStream.generate(random::nextGaussian).limit(m).toArray()))
        .limit(units.weights().length < SMALL ? Math.min(MOST_STARTS, 20 * m * m) : STARTS_IN_PLANE)
        .toList();
  }

  private static double[] unit(double[] v) {
    return Vectors.scaled(1 / Vectors.norm(v), v);
  }

  private List<FirstPoint> roots(List<double[]> starts) {
    List<double[]> known = new ArrayList<>();
    List<Double> families = new ArrayList<>();
    List<FirstPoint> points = new ArrayList<>();
    for (double[] start : starts) {
      Sample root = root(start, known).orElse(null);
      if (root == null) {
        continue;
      }
      known.add(root.direction());
      double load = equations.loadChange(root.x());
      if (multiplicity() == 2 || !equations.hasNeutralMode(root.x())) {
        points.add(firstPoint(root, false));
      } else if (families.stream().noneMatch(other -> Math.abs(other / load - 1) < SAME_FAMILY)) {
        families.add(load);
        points.add(firstPoint(root, true));
      }
    }
    return points;
  }

  /**
   * Newton's method on the sphere of directions. It gives up on the way to a root that is known.
   */
  private Optional<Sample> root(double[] start, List<double[]> known) {
    double mostTurn = multiplicity() == 2 ? TURN_IN_PLANE : TURN_IN_SPACE;
    Optional<Sample> found =
        isAmong(known, start) ? Optional.empty() : equations.at(amplitude, start);
    for (int turns = 0; turns < MOST_TURNS && found.isPresent(); turns++) {
      Sample sample = found.get();
      double angle = Vectors.norm(sample.turn());
      if (angle < SETTLED) {
        return found.filter(root -> root.imbalance() < BALANCED);
      }
      double[] next =
          unit(Vectors.plus(sample.direction(), Math.min(1, mostTurn / angle), sample.turn()));
      found = isAmong(known, next) ? Optional.empty() : equations.at(amplitude, next, sample);
    }
    return Optional.empty();
  }

  private static boolean isAmong(List<double[]> known, double[] direction) {
    return known.stream().anyMatch(other -> MathArrays.distance(other, direction) < SAME_DIRECTION);
  }

  /**
   * Returns how the branch of a simple bifurcation begins, at the amplitude of its first points.
   */
  Optional<PostBuckling> koiter() {
    if (multiplicity() > 1 || equations.runsAlongMode()) {
      return Optional.empty();
    }
    double[] mode = equations.modes().get(0);
    double[] favoured = units.stripped(mode);
    Arrays.setAll(
        favoured,
        i ->
            favoured[i] * (evaluator.problem().quantity(i) == Quantity.LENGTH ? PREFER_LENGTH : 1));
    int largest = Vectors.largest(favoured);
    int[] thirds = {-3, -2, -1, 1, 2, 3};
    double[] motions = new double[thirds.length];
    double[] loads = new double[thirds.length];
    for (int k = 0; k < thirds.length; k++) {
      Optional<Sample> sample =
          equations.at(
              amplitude * Math.abs(thirds[k]) / 3, new double[] {Integer.signum(thirds[k])});
      if (sample.isEmpty()) {
        return Optional.empty();
      }
      motions[k] = equations.offset(sample.get().x())[largest];
      loads[k] = equations.loadChange(sample.get().x());
    }
    return Optional.of(
        Koiter.fit(bifurcation, motions, loads, amplitude * Math.abs(mode[largest])));
  }
}
