package org.equipath.elements.internal.structure.properties;

import java.util.stream.IntStream;

/** Constants that are linear between temperatures, which ascend, and level beyond them. */
public record TemperatureTable(double[] temperatures, double[][] rows) {
  public static TemperatureTable constant(double... row) {
    return new TemperatureTable(new double[1], new double[][] {row});
  }

  public boolean varies() {
    return rows.length > 1;
  }

  public double at(double temperature, int column) {
    double place = place(temperatures, temperature);
    int row = (int) place;
    return place == row
        ? rows[row][column]
        : rows[row][column] + (place - row) * (rows[row + 1][column] - rows[row][column]);
  }

  public double[] at(double temperature) {
    return IntStream.range(0, rows[0].length)
        .mapToDouble(column -> at(temperature, column))
        .toArray();
  }

  /** Returns the index of the last entry up to a value, plus the share of the way to the next. */
  static double place(double[] ascending, double value) {
    int row = 0;
    while (row + 1 < ascending.length && ascending[row + 1] <= value) {
      row++;
    }
    return row + 1 == ascending.length || !(value > ascending[0])
        ? row
        : row + (value - ascending[row]) / (ascending[row + 1] - ascending[row]);
  }
}
