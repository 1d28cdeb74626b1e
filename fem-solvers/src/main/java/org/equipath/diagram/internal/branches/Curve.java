package org.equipath.diagram.internal.branches;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.equipath.path.internal.points.ConvergedPoint;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Archive;

/**
 * The course of a branch, kept to tell whether a point lies on it. Each vector is summed with
 * random signs into a few numbers, which keeps distances to about a tenth.
 */
final class Curve {
  private static final int BUCKETS = 128;

  /** Each point, and then its tangent. */
  private final List<double[]> sketches = new ArrayList<>();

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
    sketches.add(sketch(weights, point.x()));
    sketches.add(sketch(weights, point.direction()));
  }

  /** Returns the least distance from the cubics between the points, if that is small. */
  double distanceTo(double[] sketch) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k + 2 < sketches.size(); k += 2) {
      double[] chord = Vectors.minus(sketches.get(k + 2), sketches.get(k));
      double[] wanted = Vectors.minus(sketch, sketches.get(k));
      if (Vectors.norm(wanted) < 1.5 * Vectors.norm(chord)) {
        double[] first = slope(k + 1, chord);
        double[] last = slope(k + 3, chord);
        DoubleUnaryOperator miss =
            f ->
                Vectors.norm(
                    Vectors.plus(
                        Vectors.plus(
                            Vectors.plus(wanted, f * f * (2 * f - 3), chord),
                            -f * (1 - f) * (1 - f),
                            first),
                        f * f * (1 - f),
                        last));
        double low = 0;
        double high = 1;
        while (high - low > 1e-7) {
          double third = (high - low) / 3;
          if (miss.applyAsDouble(low + third) < miss.applyAsDouble(high - third)) {
            high -= third;
          } else {
            low += third;
          }
        }
        least = Math.min(least, miss.applyAsDouble(low));
      }
    }
    return least;
  }

  private double[] slope(int k, double[] chord) {
    double length = Vectors.norm(sketches.get(k));
    return length > 0 ? Vectors.scaled(Vectors.norm(chord) / length, sketches.get(k)) : chord;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(sketches.size());
    for (double[] sketch : sketches) {
      Archive.write(out, sketch);
    }
  }

  void restore(DataInput in) throws IOException {
    sketches.clear();
    for (int left = in.readInt(); left > 0; left--) {
      sketches.add(Archive.numbers(in));
    }
  }
}
