package org.equipath.elements.internal.structure.properties;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stress that is piecewise linear in the accumulated plastic strain, at each of some
 * temperatures.
 *
 * @param lastSlope that beyond the last point of each curve
 */
public record YieldCurve(
    double[] temperatures, double[][] strains, double[][] stresses, double lastSlope) {
  public static final YieldCurve ZERO = of(new double[1], new double[1]);

  public static YieldCurve of(double[] strains, double[] stresses) {
    return new YieldCurve(new double[1], new double[][] {strains}, new double[][] {stresses}, 0);
  }

  /** Returns the curve that stays at the first stress of this one. */
  public YieldCurve level() {
    return new YieldCurve(
        temperatures,
        new double[strains.length][1],
        Arrays.stream(stresses).map(row -> new double[] {row[0]}).toArray(double[][]::new),
        0);
  }

  /**
   * The straight piece of a curve that was used last. A return map mostly stays on one, which
   * spares it the search.
   */
  public static final class Piece {
    private double slope;
    private double stress;
    private double from;
    private double to;
    private double temperature;
    private @Nullable YieldCurve curve;

    public double slope() {
      return slope;
    }

    /** Becomes the piece that holds a strain, and returns the stress there. */
    @SuppressWarnings("ReferenceEquality")
    public double find(YieldCurve of, double strain, double atTemperature) {
      if (!(of == curve && atTemperature == temperature && strain >= from && strain < to)) {
        curve = of;
        temperature = atTemperature;
        double place = TemperatureTable.place(of.temperatures, temperature);
        int lower = (int) place;
        int upper = place == lower ? lower : lower + 1;
        int first = of.piece(lower, strain);
        int second = of.piece(upper, strain);
        double share = place - lower;
        from = Math.max(of.strains[lower][first], of.strains[upper][second]);
        to = Math.min(of.end(lower, first), of.end(upper, second));
        slope = (1 - share) * of.slope(lower, first) + share * of.slope(upper, second);
        stress = (1 - share) * of.on(lower, first, from) + share * of.on(upper, second, from);
      }
      return stress + slope * (strain - from);
    }
  }

  private int piece(int curve, double strain) {
    int found = Arrays.binarySearch(strains[curve], strain);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  private double end(int curve, int piece) {
    return piece + 1 == strains[curve].length
        ? Double.POSITIVE_INFINITY
        : strains[curve][piece + 1];
  }

  private double slope(int curve, int piece) {
    double[] x = strains[curve];
    double[] y = stresses[curve];
    return piece + 1 == x.length
        ? lastSlope
        : (y[piece + 1] - y[piece]) / (x[piece + 1] - x[piece]);
  }

  private double on(int curve, int piece, double strain) {
    return stresses[curve][piece] + slope(curve, piece) * (strain - strains[curve][piece]);
  }
}
