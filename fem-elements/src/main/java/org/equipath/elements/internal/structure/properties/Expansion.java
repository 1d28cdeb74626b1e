package org.equipath.elements.internal.structure.properties;

import java.util.Arrays;
import org.equipath.material.SolidPoint;

/**
 * Thermal expansion: e = α(T)(T − T_z) − α(T₀)(T₀ − T_z), with the initial temperature T₀.
 *
 * @param coefficients one α, or one for each of the material's axes
 * @param zero T_z, from which the coefficients are secants
 */
public record Expansion(TemperatureTable coefficients, double zero) {
  public static final Expansion NONE = new Expansion(TemperatureTable.constant(0), 0);

  public boolean isIsotropic() {
    return coefficients.rows()[0].length == 1;
  }

  /** Returns the largest magnitude of any coefficient. */
  public double largest() {
    return Arrays.stream(coefficients.rows())
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  /**
   * Returns the strain of a free expansion along an axis of the material: e if the point's strain
   * is linear, and otherwise the logarithmic ln(1 + e) or Green's e + e²/2.
   */
  public double strain(SolidPoint point, int axis, boolean isLogarithmic) {
    double now = point.temperature();
    double initial = point.initialTemperature();
    if (now == initial) {
      return 0;
    }
    int column = isIsotropic() ? 0 : axis;
    double e =
        coefficients.at(now, column) * (now - zero)
            - coefficients.at(initial, column) * (initial - zero);
    if (point.isStrainLinear()) {
      return e;
    }
    return isLogarithmic ? Math.log1p(e) : e + e * e / 2;
  }
}
