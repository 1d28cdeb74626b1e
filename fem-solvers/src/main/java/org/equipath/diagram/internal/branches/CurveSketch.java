package org.equipath.diagram.internal.branches;

import java.util.List;
import java.util.SplittableRandom;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.problem.internal.Vectors;

/**
 * The curve of a branch in little memory, to tell whether a point lies on it. Each vector is summed
 * with random signs into a few numbers (a count sketch), which keeps distances to about a tenth.
 *
 * @param rows the sketch of each point, and then that of its tangent
 */
record CurveSketch(List<double[]> rows) {
  /** The relative error of a distance is about 1/√BUCKETS. */
  private static final int BUCKETS = 128;

  /** A point this many chords from the start of a piece is not on it, however that bends. */
  private static final double REACH = 1.5;

  /** A projection on a piece that bends by less than 60° at least halves its error each time. */
  private static final int PROJECTIONS = 20;

  /** Takes the weights of the squares of the unknowns. The load does not count. */
  static double[] sketch(double[] weights, double[] x) {
    double[] sum = new double[Math.min(BUCKETS, weights.length)];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < weights.length; i++) {
      sum[weights.length <= BUCKETS ? i : random.nextInt(BUCKETS)] +=
          (random.nextBoolean() ? 1 : -1) * Math.sqrt(weights[i]) * x[i];
    }
    return sum;
  }

  void add(double[] weights, ConvergedPoint point) {
    rows.add(sketch(weights, point.x()));
    rows.add(sketch(weights, point.direction()));
  }

  /** Returns the least distance from the Hermite cubics between the points, if that is small. */
  double distanceTo(double[] sketch) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k + 2 < rows.size(); k += 2) {
      double[] chord = Vectors.minus(rows.get(k + 2), rows.get(k));
      double[] wanted = Vectors.minus(sketch, rows.get(k));
      boolean isNear = Vectors.norm(wanted) < REACH * Vectors.norm(chord);
      double f = 0;
      for (int pass = 0; isNear && pass < PROJECTIONS; pass++) {
        double[] miss = Vectors.plus(wanted, f * f * (2 * f - 3), chord);
        Vectors.addTo(miss, -f * (1 - f) * (1 - f), slope(k + 1, chord));
        Vectors.addTo(miss, f * f * (1 - f), slope(k + 3, chord));
        least = Math.min(least, Vectors.norm(miss));
        f = Math.max(0, Math.min(1, f + Vectors.dot(miss, chord) / Vectors.dot(chord, chord)));
      }
    }
    return least;
  }

  private double[] slope(int k, double[] chord) {
    double length = Vectors.norm(rows.get(k));
    return length > 0 ? Vectors.scaled(Vectors.norm(chord) / length, rows.get(k)) : chord;
  }
}
