package org.equipath.buckling.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equipath.problem.internal.Tasks;
import org.equipath.problem.internal.Vectors;

/**
 * Vectors that are orthonormal in the metric of a matrix M. They are worked on in parallel, piece
 * by piece in the cache.
 */
final class Basis {

  private static final int PIECE = 2048;

  /** A vector that loses all but this share of its squared norm lies in the basis already. */
  private static final double DEPENDENT = 1e-22;

  final List<double[]> vectors = new ArrayList<>();
  private final List<double[]> weighted = new ArrayList<>();
  private final UnaryOperator<double[]> metric;
  private final int length;

  Basis(int length, UnaryOperator<double[]> metric) {
    this.length = length;
    this.metric = metric;
  }

  int size() {
    return vectors.size();
  }

  /**
   * Adds what is new in a block, which is overwritten. Returns the components of each of its
   * vectors.
   */
  double[][] extend(double[][] block) {
    int old = size();
    double[][] components = new double[block.length][old + block.length];
    removeFrom(block, 0, components);
    removeFrom(block, 0, components);
    double[][] products = new double[block.length][];
    Tasks.run(block.length, r -> products[r] = metric.apply(block[r]));
    for (int r = 0; r < block.length; r++) {
      double[][] one = {block[r]};
      double[][] own = {components[r]};
      double before = Vectors.dot(block[r], products[r]);
      removeFrom(one, old, own);
      for (int k = old; k < size(); k++) {
        Vectors.addTo(products[r], -components[r][k], weighted.get(k));
      }
      if (!(Vectors.dot(block[r], products[r]) > 1e-3 * before)) {
        // So much has cancelled that what is left must be cleaned again.
        removeFrom(one, 0, own);
        products[r] = metric.apply(block[r]);
      }
      double squared = Vectors.dot(block[r], products[r]);
      if (size() < length && squared > DEPENDENT * Vectors.dot(components[r], components[r])) {
        components[r][size()] = Math.sqrt(squared);
        vectors.add(Vectors.scaled(1 / Math.sqrt(squared), block[r]));
        weighted.add(Vectors.scaled(1 / Math.sqrt(squared), products[r]));
      }
    }
    return components;
  }

  private void removeFrom(double[][] block, int first, double[][] components) {
    int pieces = (length + PIECE - 1) / PIECE;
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

  private double[][] addCombinations(
      List<double[]> sources, double[][] shares, double[][] targets) {
    Tasks.run(
        (length + PIECE - 1) / PIECE,
        piece -> {
          for (int k = 0; targets.length > 0 && k < shares[0].length; k++) {
            for (int r = 0; r < targets.length; r++) {
              add(
                  shares[r][k],
                  sources.get(k),
                  targets[r],
                  piece * PIECE,
                  shares[r][k] == 0 ? 0 : Math.min(length, (piece + 1) * PIECE));
            }
          }
        });
    return targets;
  }

  private static void add(double factor, double[] source, double[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] += factor * source[i];
    }
  }

  double[][] combinations(double[][] shares) {
    return addCombinations(vectors, shares, new double[shares.length][length]);
  }

  /** Replaces the first vectors by fewer orthonormal combinations of them. */
  void shrink(double[][] shares) {
    for (List<double[]> list : List.of(vectors, weighted)) {
      double[][] kept = addCombinations(list, shares, new double[shares.length][length]);
      list.subList(0, shares[0].length).clear();
      list.addAll(0, List.of(kept));
    }
  }
}
