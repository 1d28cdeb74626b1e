package org.equipath.eigen.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.equipath.eigen.internal.KrylovSpace.Ritz;
import org.equipath.problem.internal.Vectors;

/** Estimates the eigenpairs of a pencil that are nearest to zero, within a number of solves. */
public final class NearestModes {
  /**
   * An eigenvalue this many times the nearest one is left out. The basis resolves it to 1 % at
   * worst, and one that is much farther cannot be told from the infinite value of a constraint.
   */
  private static final double SPREAD = 0.01 / Basis.RESOLUTION;

  private NearestModes() {}

  /**
   * Returns up to so many pairs, by rising magnitude, converged or not: each tells its error. Of a
   * K that is singular to rounding, only the null vectors show. There are none if a solve is not
   * finite.
   *
   * @param start vectors near the wanted ones, seeded ones, or both; if empty, one seeded vector.
   *     Only a seeded vector is sure to bring in modes of another symmetry.
   */
  public static List<Eigenpair> upTo(int count, Pencil pencil, List<double[]> start, int solves) {
    KrylovSpace space = new KrylovSpace(pencil, start);
    List<double[]> images = new ArrayList<>();
    while (space.size() < solves
        && (space.pending() > 0 || space.add(pencil.random(space.size())))) {
      images.addAll(space.growTo(solves));
    }
    List<Ritz> ritz = new ArrayList<>(space.ritzPairs());
    ritz.sort(Comparator.comparingDouble(pair -> -pair.magnitude()));
    double radius = ritz.isEmpty() ? 0 : ritz.get(0).magnitude();
    ritz.removeIf(pair -> SPREAD * pair.magnitude() <= radius);
    // The image of a Ritz vector is one inverse iteration better, at no cost. It also has the right
    // entries where the weight is 0, which the inner product cannot see.
    double[][] vectors = space.images(ritz.subList(0, Math.min(count, ritz.size())), images);
    List<Eigenpair> pairs = new ArrayList<>();
    for (double[] vector : vectors) {
      Ritz pair = ritz.get(pairs.size());
      double size = pair.magnitude();
      double norm = Math.sqrt(Vectors.dot(vector, pencil.metric().apply(vector)));
      pairs.add(
          new Eigenpair(
              pair.value() / size / size,
              -pair.imaginary() / size / size,
              Vectors.scaled(1 / norm, vector),
              (pair.residual() + Basis.RESOLUTION * radius) / size));
    }
    return pairs;
  }

  /**
   * Returns so many pairs, which the caller knows to exist, even if K is singular to rounding: the
   * search is then repeated without the null vectors, for as many solves again. The vectors are
   * made orthonormal, so those of an unsymmetric pencil only span the same spaces as its
   * eigenvectors. There are fewer if a solve is not finite.
   */
  public static List<Eigenpair> exactly(
      int count, Pencil pencil, List<double[]> start, int solves) {
    Basis modes = new Basis(pencil.scales().length, pencil.metric());
    List<Eigenpair> found = new ArrayList<>();
    int before;
    do {
      before = found.size();
      for (Eigenpair pair : upTo(count - before, pencil.without(found), start, solves)) {
        modes.extend(pair.vector());
        if (modes.size() > found.size()) {
          // If K is unsymmetric, each solve still has a huge part along the null vectors, and
          // the rounding of that part stays.
          double rounding =
              pencil.isSymmetric() || before == 0
                  ? 0
                  : Math.ulp(1.0) * pair.magnitude() / found.get(0).magnitude();
          double[] mode = modes.vectors().get(found.size());
          found.add(new Eigenpair(pair.value(), pair.imaginary(), mode, pair.error() + rounding));
        }
      }
    } while (before < found.size() && found.size() < count);
    return found;
  }
}
