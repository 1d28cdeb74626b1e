package org.equipath.analysis.internal.results;

import java.util.Optional;

/**
 * What the search for the worst imperfection has found. A driven model's peaks are forces.
 *
 * @param amplitudes that of each buckling mode
 * @param peak the peak load with these amplitudes; NaN if no path had a peak
 * @param perfect the peak load without an imperfection; NaN if there is none
 * @param paths how many paths the search traced
 */
public record WorstCase(double[] amplitudes, double peak, double perfect, int paths) {
  /** Returns the share of the perfect structure's peak that remains, if it has one. */
  public Optional<Double> knockDown() {
    return Double.isNaN(perfect) ? Optional.empty() : Optional.of(peak / perfect);
  }
}
