package org.equipath.elements.internal.law;

import java.util.Arrays;
import org.equipath.element.internal.Site;

/**
 * Thermal expansion: e = α(T)(T − T_z) − α(T₀)(T₀ − T_z), with the initial temperature T₀.
 *
 * @param coefficients one α, or one for each of the material's axes
 * @param zero T_z, from which the coefficients are secants
 */
public record Expansion(TemperatureTable coefficients, double zero) {
  public static final Expansion NONE = new Expansion(TemperatureTable.constant(0), 0);

  /** The strain that a law takes for a free expansion by e. */
  public enum Measure {

    /** e + e²/2. */
    GREEN,
    /** ln(1 + e). */
    LOGARITHMIC
  }

  public boolean isIsotropic() {
    return coefficients.rows()[0].length == 1;
  }

  public double largest() {
    return Arrays.stream(coefficients.rows())
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  double strain(Site site, int axis, Measure measure) {
    if (site.temperature == site.initialTemperature) {
      return 0;
    }
    int column = isIsotropic() ? 0 : axis;
    double e =
        coefficients.at(site.temperature, column) * (site.temperature - zero)
            - coefficients.at(site.initialTemperature, column) * (site.initialTemperature - zero);
    if (site.isStrainLinear) {
      return e;
    }
    return measure == Measure.GREEN ? e + e * e / 2 : Math.log1p(e);
  }
}
