package org.equipath.eigen.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.Vectors;

/**
 * Vectors that are orthonormal in the inner product xᵀM y, by Gram–Schmidt with a second pass. Long
 * vectors are worked on in parallel, in pieces that stay in the cache.
 */
final class Basis {
  /**
   * A vector that keeps less than this share of its norm lies in the basis already. The value is
   * chosen well above the rounding of a solve and two passes, and below any accuracy asked for.
   */
  static final double RESOLUTION = 1e-11;

  /**
   * If less than this share of a squared norm is left, so many digits cancel that a pass repeats.
   */
  private static final double CANCELLED = 1e-3;

  private static final int PIECE = 2048;

  private final List<double[]> vectors = new ArrayList<>();

  /** M times each of the vectors. */
  private final List<double[]> weighted = new ArrayList<>();

  private final UnaryOperator<double[]> metric;
  private final int length;
  private final int pieces;
  private boolean isFinite = true;

  Basis(int length, UnaryOperator<double[]> metric) {
    this.length = length;
    this.metric = metric;
    pieces = (length + PIECE - 1) / PIECE;
  }

  int size() {
    return vectors.size();
  }

  List<double[]> vectors() {
    return vectors;
  }

  /** Returns whether every vector that was offered had a finite norm. */
  boolean isFinite() {
    return isFinite;
  }

  /** Adds what is new in some vectors, and returns the components of each in the larger basis. */
  double[][] extend(double[]... offered) {
    int old = size();
    double[][] components = new double[offered.length][old + offered.length];
    double[][] block = remainders(offered, components);
    double[][] products = new double[block.length][];
    if (pieces > 1) {
      Tasks.run(block.length, r -> products[r] = metric.apply(block[r]));
    } else {
      Arrays.setAll(products, r -> metric.apply(block[r]));
    }
    for (int r = 0; r < block.length; r++) {
      double[][] one = {block[r]};
      double[][] own = {components[r]};
      double before = Vectors.dot(block[r], products[r]);
      removeFrom(one, old, own);
      for (int k = old; k < size(); k++) {
        Vectors.addTo(products[r], -components[r][k], weighted.get(k));
      }
      if (!(Vectors.dot(block[r], products[r]) > CANCELLED * before)) {
        removeFrom(one, 0, own);
        products[r] = metric.apply(block[r]);
      }
      double squared = Vectors.dot(block[r], products[r]);
      double removed = Vectors.dot(components[r], components[r]);
      isFinite &= Double.isFinite(squared + removed);
      if (isFinite && size() < length && squared > RESOLUTION * RESOLUTION * removed) {
        components[r][size()] = Math.sqrt(squared);
        vectors.add(Vectors.scaled(1 / Math.sqrt(squared), block[r]));
        weighted.add(Vectors.scaled(1 / Math.sqrt(squared), products[r]));
      }
    }
    return components;
  }

  /** Returns the parts of some vectors that are orthogonal to the basis. */
  double[][] remainders(double[][] block) {
    return remainders(block, new double[block.length][size()]);
  }

  private double[][] remainders(double[][] block, double[][] components) {
    double[][] rest = new double[block.length][];
    Arrays.setAll(rest, r -> block[r].clone());
    removeFrom(rest, 0, components);
    removeFrom(rest, 0, components);
    return rest;
  }

  /** Moves the parts along the basis vectors, from the first given on, into the components. */
  private void removeFrom(double[][] block, int first, double[][] components) {
    if (first == size()) {
      return;
    }
    double[][][] partial = new double[pieces][block.length][size()];
    Tasks.run(
        pieces,
        piece -> {
          for (int k = first; k < size(); k++) {
            for (int r = 0; r < block.length; r++) {
              partial[piece][r][k] = dot(weighted.get(k), block[r], piece);
            }
          }
        });
    double[][] shares = new double[block.length][size()];
    for (int r = 0; r < block.length; r++) {
      for (double[][] ofPiece : partial) {
        Vectors.addTo(shares[r], -1, ofPiece[r]);
      }
      for (int k = first; k < size(); k++) {
        components[r][k] -= shares[r][k];
      }
    }
    addCombinations(vectors, shares, block);
  }

  /** Keeps two sums, so that one addition need not wait for the one before. */
  private double dot(double[] a, double[] b, int piece) {
    int end = Math.min(length, (piece + 1) * PIECE);
    double even = 0;
    double odd = (end & 1) == 0 ? 0 : a[end - 1] * b[end - 1];
    for (int i = piece * PIECE; i < end - 1; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd;
  }

  private void addCombinations(List<double[]> sources, double[][] shares, double[][] targets) {
    Tasks.run(
        pieces,
        piece -> {
          for (int k = 0; targets.length > 0 && k < shares[0].length; k++) {
            for (int r = 0; r < targets.length; r++) {
              add(shares[r][k], sources.get(k), targets[r], piece);
            }
          }
        });
  }

  private void add(double factor, double[] source, double[] target, int piece) {
    int end = factor == 0 ? 0 : Math.min(length, (piece + 1) * PIECE);
    for (int i = piece * PIECE; i < end; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Returns, for each row of shares, the sum of the first sources times those shares. */
  double[][] combinations(List<double[]> sources, double[][] shares) {
    double[][] sums = new double[shares.length][length];
    addCombinations(sources, shares, sums);
    return sums;
  }

  /** Replaces the first vectors by fewer orthonormal combinations of them. */
  void shrink(double[][] shares) {
    for (List<double[]> list : List.of(vectors, weighted)) {
      double[][] kept = combinations(list, shares);
      list.subList(0, shares[0].length).clear();
      list.addAll(0, List.of(kept));
    }
  }
}
