package org.equipath.path.internal.strategies;

import java.util.ArrayList;
import java.util.List;
import org.equipath.equilibrium.internal.Metric;
import org.equipath.path.Predictor;
import org.equipath.path.Step;
import org.equipath.problem.internal.Vectors;

/** Hermite extrapolation in arc length through the latest points and their tangents. */
public final class PolynomialPredictor implements Predictor {
  /** A point is of no use once the step to come is this many times longer than the way to it. */
  private static final double MAX_REACH = 4;

  /**
   * A polynomial that strays from the tangent by this share of the length has stopped describing
   * the path: an arc that turns by the most allowed, 0.75, strays by 0.375.
   */
  private static final double MOST_DEVIATION = 0.4;

  @Override
  public double[] increment(Step step) {
    Metric metric = step::weighted;
    List<double[]> tangents = new ArrayList<>(List.of(step.tangent(0)));
    double[] s = new double[step.knownPoints()];
    for (int back = 1; back < s.length; back++) {
      double[] tangent = step.tangent(back);
      // The arc of a circle that turns by θ is 1 + θ²/24 times its chord.
      double turn = metric.angle(tangent, tangents.get(back - 1));
      double arc = metric.distance(step.point(back), step.point(back - 1)) * (1 + turn * turn / 24);
      if (!(step.length() < MAX_REACH * arc)) {
        break;
      }
      s[back] = s[back - 1] - arc;
      tangents.add(tangent);
    }
    int count = tangents.size();
    double[] increment = new double[step.point(0).length];
    for (int i = 0; i < count; i++) {
      // With Lagrange's l: x(h) = Σ l_i(h)² ((1 − 2 l_i′(s_i)(h − s_i)) x_i + (h − s_i) t_i).
      double lagrange = 1;
      double slope = 0;
      for (int j = 0; j < count; j++) {
        if (j != i) {
          lagrange *= (step.length() - s[j]) / (s[i] - s[j]);
          slope += 1 / (s[i] - s[j]);
        }
      }
      double reach = step.length() - s[i];
      double[] offset = Vectors.minus(step.point(i), step.point(0));
      Vectors.addTo(increment, lagrange * lagrange * (1 - 2 * slope * reach), offset);
      Vectors.addTo(increment, lagrange * lagrange * reach, tangents.get(i));
    }

    double[] straight = Vectors.scaled(step.length(), tangents.get(0));
    return metric.distance(increment, straight) < MOST_DEVIATION * step.length()
        ? increment
        : straight;
  }
}
