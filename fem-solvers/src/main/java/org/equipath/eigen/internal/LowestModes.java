package org.equipath.eigen.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.eigen.internal.KrylovSpace.Ritz;

/**
 * Iterates until the lowest positive eigenvalues μ of a pencil have converged, which are the
 * largest θ = 1/μ of its operator. Complex ones do not count. Nothing here proves that none is
 * missing.
 */
public final class LowestModes {
  /** Four start vectors show a fourfold eigenvalue, and share one pass through the factors. */
  private static final int BLOCK = 4;

  private static final int MOST_RESTARTS = 300;

  /**
   * The relative residual of a converged pair: the modes then have more digits than are printed.
   */
  private static final double TOLERANCE = 1e-9;

  /** Below this share of the largest |θ|, the tolerance would ask for less than rounding. */
  private static final double SMALL = 1e-6;

  /** A pair is surely complex once its residual is below this share of its imaginary part. */
  private static final double SURELY_COMPLEX = 0.01;

  private final Pencil pencil;
  private final KrylovSpace space;
  private int seed;
  private double radius;
  private boolean isExhausted;

  /** Prepares a search for further pairs than the known ones, from other start vectors. */
  public LowestModes(Pencil whole, List<Eigenpair> known) {
    pencil = whole.without(known);
    space = new KrylovSpace(pencil, List.of());
    seed = BLOCK * known.size();
  }

  /** Returns the largest |θ| so far. */
  public double radius() {
    return radius;
  }

  /**
   * Grows the space to a size, and returns the Ritz values θ that may be real, from the largest
   * down.
   *
   * @throws ArithmeticException if a solve is not finite
   */
  public List<Ritz> estimates(int size) {
    while (space.size() < size && !isExhausted) {
      if (space.pending() == 0) {
        // Images satisfy the constraints, so K is a metric for them even if it has multipliers.
        double[][] start =
            IntStream.range(seed, seed + BLOCK).mapToObj(pencil::random).toArray(double[][]::new);
        seed += BLOCK;
        isExhausted = !space.add(pencil.operator().apply(start));
      }
      space.growTo(space.size() + space.pending());
    }
    if (!space.isFinite()) {
      throw new ArithmeticException("the matrices of the eigenproblem are not finite");
    }
    List<Ritz> real = new ArrayList<>();
    for (Ritz pair : space.ritzPairs()) {
      radius = Math.max(radius, pair.magnitude());
      double imaginary = Math.abs(pair.imaginary());
      if (imaginary <= KrylovSpace.SPLIT * Math.abs(pair.value())
          || pair.residual() > SURELY_COMPLEX * imaginary) {
        real.add(pair);
      }
    }
    real.sort(Comparator.comparingDouble(pair -> -pair.value()));
    return real;
  }

  /**
   * Returns the pairs with the largest θ, from the largest down; negative ones if too few are
   * positive. Of a symmetric pencil, only those that converged are returned. An unsymmetric one has
   * no restarts, and gives what it has once its space is full: the caller must check those pairs.
   */
  public List<Eigenpair> find(int count) {
    // Chosen so that most searches end before the space is full, yet its projection stays cheap.
    int room = pencil.isSymmetric() ? 4 * count + 80 : 10 * count + 100;
    List<Ritz> ritz = estimates(count);
    int restarts = 0;
    while (restarts < MOST_RESTARTS
        && !isExhausted
        && (pencil.isSymmetric() || space.size() < room)
        && ritz.stream().limit(count).filter(this::hasConverged).count() < count) {
      if (space.size() >= room) {
        space.shrinkTo(ritz.subList(0, room / 2));
        restarts++;
      }
      ritz = estimates(space.size() + Math.max(1, count / BLOCK));
    }
    List<Ritz> best =
        ritz.stream()
            .limit(count)
            .filter(pair -> !pencil.isSymmetric() || hasConverged(pair))
            .toList();
    List<Eigenpair> pairs = new ArrayList<>();
    for (double[] vector : space.vectors(best)) {
      Ritz pair = best.get(pairs.size());
      pairs.add(new Eigenpair(1 / pair.value(), 0, vector, pair.residual() / pair.magnitude()));
    }
    return pairs;
  }

  private boolean hasConverged(Ritz pair) {
    return pair.residual() <= TOLERANCE * Math.max(Math.abs(pair.value()), SMALL * radius);
  }
}
