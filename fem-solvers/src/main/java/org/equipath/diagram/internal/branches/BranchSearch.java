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
import org.equipath.equilibrium.internal.Evaluator;
import org.equipath.problem.Quantity;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** Finds a first point on each branch that leaves a bifurcation. */
final class BranchSearch {
  /** The first amplitude to try, as a share of the model's size. */
  private static final double AMPLITUDE = 0.01;

  /**
   * A first point lies within this share of the load's range, where the branches are still straight
   * or parabolas.
   */
  private static final double MOST_DRIFT = 0.005;

  private static final int ATTEMPTS = 14;

  /** With an imbalance below this in any direction, every direction is a branch. */
  private static final double FAMILY = 1e-5;

  /** Directions closer than this, in radians, are one. */
  private static final double SAME = 0.03;

  /** A first point, with its distance from the path. */
  record Seed(double[] x, double offset, boolean isFamily) {}

  private final ReducedEquations equations;
  private final Fork fork;
  private final Evaluator evaluator;
  private double amplitude = AMPLITUDE;

  BranchSearch(Evaluator evaluator, Fork fork) {
    this.evaluator = evaluator;
    this.fork = fork;
    equations = new ReducedEquations(evaluator, fork);
  }

  int multiplicity() {
    return equations.modes.size();
  }

  List<Seed> seeds() {
    if (equations.isOnMode()) {
      return IntStream.of(1, -1).mapToObj(this::byLoad).flatMap(Optional::stream).toList();
    }
    List<double[]> starts = starts();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, amplitude *= 0.4) {
      List<ReducedEquations.Sample> probes =
          starts.stream()
              .limit(2)
              .map(start -> equations.at(amplitude, start, null).filter(this::isNear))
              .takeWhile(Optional::isPresent)
              .flatMap(Optional::stream)
              .toList();
      if (probes.size() == 2) {
        return multiplicity() == 1
            ? probes.stream().map(probe -> seed(probe, false)).toList()
            : probes.stream().allMatch(probe -> probe.imbalance() < FAMILY)
                ? List.of(seed(probes.get(0), true))
                : roots(starts);
      }
    }
    return List.of();
  }

  private Optional<Seed> byLoad(int side) {
    return DoubleStream.iterate(MOST_DRIFT, share -> share / 3)
        .limit(5)
        .mapToObj(share -> equations.atLoad(side * share * fork.loadRange()))
        .flatMap(Optional::stream)
        .findFirst()
        .map(x -> new Seed(x, evaluator.units().size(Vectors.minus(x, fork.point().x())), false));
  }

  private boolean isNear(ReducedEquations.Sample sample) {
    return Math.abs(equations.loadChange(sample.x())) <= MOST_DRIFT * fork.loadRange()
        && evaluator.units().size(equations.offset(sample.x())) < 1.05 * amplitude;
  }

  private Seed seed(ReducedEquations.Sample sample, boolean isFamily) {
    return new Seed(sample.x(), amplitude, isFamily);
  }

  /**
   * In a plane, the starts lie 15° apart. Beyond that they are random, so a branch can be missed.
   */
  private List<double[]> starts() {
    int m = multiplicity();
    if (m == 1) {
      double[] motion = evaluator.units().stripped(equations.modes.get(0));
      double sign = Math.signum(motion[Vectors.largest(motion)]);
      return List.of(new double[] {sign}, new double[] {-sign});
    }
    Random random = new Random(1);
    return m == 2
        ? IntStream.range(0, 24)
            .mapToDouble(k -> 0.1 + 5 * k * Math.PI / 12)
            .mapToObj(angle -> new double[] {Math.cos(angle), Math.sin(angle)})
            .toList()
        : Stream.generate(
                () -> unit(DoubleStream.generate(random::nextGaussian).limit(m).toArray()))
            .limit(fork.point().x().length < 1000 ? Math.min(300, 20 * m * m) : 24)
            .toList();
  }

  private static double[] unit(double[] v) {
    return Vectors.scaled(1 / Vectors.norm(v), v);
  }

  private List<Seed> roots(List<double[]> starts) {
    List<ReducedEquations.Sample> roots = new ArrayList<>();
    List<Seed> seeds = new ArrayList<>();
    for (double[] start : starts) {
      root(start, roots)
          .ifPresent(
              root -> {
                roots.add(root);
                boolean isFamily = multiplicity() > 2 && equations.hasNeutralMode(root.x());
                double load = equations.loadChange(root.x());
                if (!isFamily
                    || seeds.stream()
                        .noneMatch(
                            other ->
                                other.isFamily
                                    && Math.abs(equations.loadChange(other.x) - load)
                                        < 1e-4 * Math.abs(load))) {
                  seeds.add(seed(root, isFamily));
                }
              });
    }
    return seeds;
  }

  /**
   * Newton's method on the sphere of directions. It gives up on the way to a root that is known.
   */
  private Optional<ReducedEquations.Sample> root(
      double[] start, List<ReducedEquations.Sample> known) {
    double[] direction = start;
    ReducedEquations.Sample sample = null;
    for (int turns = 0; turns < 25; turns++) {
      double[] tried = direction;
      if (known.stream()
          .anyMatch(root -> Vectors.norm(Vectors.minus(root.direction(), tried)) < SAME)) {
        break;
      }
      sample = equations.at(amplitude, direction, sample).orElse(null);
      if (sample == null) {
        break;
      }
      double angle = Vectors.norm(sample.turn());
      if (angle < 1e-5) {
        return Optional.of(sample).filter(root -> root.imbalance() < 1e-3);
      }
      direction =
          unit(
              Vectors.plus(
                  direction,
                  Math.min(1, (multiplicity() == 2 ? 0.15 : 0.4) / angle),
                  sample.turn()));
    }
    return Optional.empty();
  }

  /**
   * Fits a polynomial to six points of the branch, since the load at the bifurcation is less exact.
   * Call it after {@link #seeds}.
   */
  Optional<PostBuckling> koiter() {
    if (multiplicity() > 1 || equations.isOnMode()) {
      return Optional.empty();
    }
    double[] mode = evaluator.units().stripped(equations.modes.get(0));
    Arrays.setAll(
        mode, i -> mode[i] * (evaluator.problem().quantity(i) == Quantity.LENGTH ? 1e6 : 1));
    int largest = Vectors.largest(mode);
    double unit = amplitude * Math.abs(equations.modes.get(0)[largest]);
    List<double[]> points =
        IntStream.of(-3, -2, -1, 1, 2, 3)
            .mapToObj(
                k ->
                    equations.at(
                        amplitude * Math.abs(k) / 3, new double[] {Integer.signum(k)}, null))
            .flatMap(Optional::stream)
            .map(ReducedEquations.Sample::x)
            .toList();
    if (points.size() < 6) {
      return Optional.empty();
    }
    double[][] powers =
        points.stream()
            .mapToDouble(x -> equations.offset(x)[largest] / unit)
            .mapToObj(t -> IntStream.range(0, 6).mapToDouble(k -> Math.pow(t, k)).toArray())
            .toArray(double[][]::new);
    double critical = fork.point().loadFactor();
    double reference = Math.abs(critical) > 1e-5 * fork.loadRange() ? critical : 1;
    double[] c =
        new LUDecomposition(MatrixUtils.createRealMatrix(powers))
            .getSolver()
            .getInverse()
            .operate(
                points.stream().mapToDouble(x -> equations.loadChange(x) / reference).toArray());
    boolean isSymmetric = Math.abs(c[1]) < 0.02 * (Math.abs(c[2]) + Math.abs(c[4])) + 1e-10;
    return Optional.of(
        new Koiter(
            !isSymmetric
                ? PostBuckling.Kind.ASYMMETRIC
                : c[2] + c[4] > 0
                    ? PostBuckling.Kind.STABLE_SYMMETRIC
                    : PostBuckling.Kind.UNSTABLE_SYMMETRIC,
            isSymmetric ? 0 : c[1] / unit,
            c[2] / (unit * unit)));
  }
}
