package org.equipath.elements.internal.law;

import java.util.Arrays;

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

  public double at(double strain, double temperature) {
    return blended(strain, temperature, false);
  }

  double slope(double strain, double temperature) {
    return blended(strain, temperature, true);
  }

  private double blended(double strain, double temperature, boolean isSlope) {
    double place = TemperatureTable.place(temperatures, temperature);
    int curve = (int) place;
    double value = onCurve(curve, strain, isSlope);
    return place == curve
        ? value
        : value + (place - curve) * (onCurve(curve + 1, strain, isSlope) - value);
  }

  private double onCurve(int curve, double strain, boolean isSlope) {
    double[] x = strains[curve];
    double[] y = stresses[curve];
    int found = Arrays.binarySearch(x, strain);
    int piece = Math.max(0, found >= 0 ? found : -found - 2);
    double slope =
        piece + 1 == x.length ? lastSlope : (y[piece + 1] - y[piece]) / (x[piece + 1] - x[piece]);
    return isSlope ? slope : y[piece] + slope * (strain - x[piece]);
  }
}
