package org.equipath.io.internal.calculix;

/** Builds text in the fixed columns of Fortran. A formatter would be ten times too slow. */
final class Columns {
  private final StringBuilder text = new StringBuilder();

  Columns text(String more) {
    text.append(more);
    return this;
  }

  Columns integer(long value, int width) {
    return padded(Long.toString(value), width);
  }

  private Columns padded(String field, int width) {
    for (int i = field.length(); i < width; i++) {
      text.append(' ');
    }
    return text(field);
  }

  /** Writes d.dddE+dd with so many decimals. */
  Columns number(double value, int width, int decimals) {
    return scientific(value, width, decimals, 0);
  }

  /** Writes 0.dddddddE+dd, as times and factors are. */
  Columns fraction(double value, int width) {
    return scientific(value, width, 7, 1);
  }

  private Columns scientific(double value, int width, int decimals, int shift) {
    if (!(Math.abs(value) < 1e98)) {
      return padded("NaN", width);
    }
    double size = Math.abs(value) < 1e-98 ? 0 : Math.abs(value);
    int exponent = size == 0 ? 0 : (int) Math.floor(Math.log10(size)) + shift;
    long unit = Math.round(Math.pow(10, decimals));
    long digits = Math.round(size * Math.pow(10, decimals - exponent));
    if (digits >= (shift == 0 ? 10 * unit : unit)) {
      digits /= 10;
      exponent++;
    }
    padded(value < 0 && size > 0 ? "-" : "", width - decimals - 6);
    text.append(digits / unit)
        .append('.')
        .append(Long.toString(unit + digits % unit), 1, decimals + 1)
        .append(exponent < 0 ? "E-" : "E+")
        .append(Math.abs(exponent) / 10)
        .append(Math.abs(exponent) % 10);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
