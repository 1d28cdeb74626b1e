package org.equipath.analysis.internal.steps;

import java.util.Arrays;

/**
 * A factor over the time of a step, which runs from 0 to 1. It is constant before its first point
 * and after its last.
 *
 * @param isSmooth whether the points are joined by 10ξ³ − 15ξ⁴ + 6ξ⁵, and not by straight lines
 */
public record Amplitude(double[] times, double[] values, boolean isSmooth) {
  public static final Amplitude ONE = new Amplitude(new double[] {0}, new double[] {1}, false);

  public double at(double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == times.length) {
      return values[Math.min(next, times.length - 1)];
    }
    double xi = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1]
        + (isSmooth ? xi * xi * xi * (10 - 15 * xi + 6 * xi * xi) : xi)
            * (values[next] - values[next - 1]);
  }
}
