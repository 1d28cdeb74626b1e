package org.equipath.problem.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people to read, the same in every locale. */
public final class NumberText {
  private NumberText() {}

  /** Returns up to seven significant digits, without trailing zeros. */
  public static String brief(double value) {
    return rounded(value, 7);
  }

  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e10 && Math.abs(value) >= 1e-5
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }
}
