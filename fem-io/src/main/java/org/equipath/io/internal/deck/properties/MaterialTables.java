package org.equipath.io.internal.deck.properties;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.elements.internal.structure.properties.YieldCurve;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;

/** Reads the data of a material's options, which may depend on temperature. */
final class MaterialTables {
  private static final int PER_LINE = 8;

  private MaterialTables() {}

  /**
   * Reads rows of constants, each followed by its temperature, with eight numbers to a line. A
   * blank is zero.
   *
   * @param check refuses a row of constants
   */
  static TemperatureTable read(Block option, int count, String layout, Consumer<double[]> check) {
    List<DataLine> lines = option.lineList();
    if (lines.isEmpty()) {
      throw option.error(option.title() + " needs a data line: " + layout);
    }
    List<double[]> rows = new ArrayList<>();
    DoubleArrayList temperatures = new DoubleArrayList();
    int perRow = count / PER_LINE + 1;
    for (int first = 0; first < lines.size(); first += perRow) {
      DataLine head = lines.get(first);
      double[] row = new double[PER_LINE * perRow];
      for (int k = 0; k < perRow; k++) {
        int fields = Math.min(PER_LINE, count + 1 - k * PER_LINE);
        if (first + k < lines.size()) {
          DataLine line = lines.get(first + k).atMost(fields, layout + ", temperature");
          System.arraycopy(line.numbers(0, fields), 0, row, k * PER_LINE, fields);
        } else if (k * PER_LINE < count) {
          throw head.error(
              option.title() + " takes " + count + " numbers, eight to a line: " + layout);
        }
      }
      requireAscending(temperatures, row[count], head);
      double[] constants = Arrays.copyOf(row, count);
      head.place().run(() -> check.accept(constants));
      rows.add(constants);
    }
    return new TemperatureTable(temperatures.toArray(), rows.toArray(double[][]::new));
  }

  private static void requireAscending(DoubleArrayList temperatures, double next, DataLine line) {
    if (!temperatures.isEmpty() && !(next > temperatures.get(temperatures.size() - 1))) {
      throw line.error("further lines are for other temperatures, which must ascend");
    }
    temperatures.add(next);
  }

  /**
   * Reads lines of stress, plastic strain and temperature. A curve may not fall as steeply as the
   * modulus.
   */
  static YieldCurve curve(Block option, double modulus) {
    DoubleArrayList temperatures = new DoubleArrayList();
    List<DoubleArrayList> strains = new ArrayList<>();
    List<DoubleArrayList> stresses = new ArrayList<>();
    for (DataLine line : option.lines()) {
      double stress =
          line.atMost(3, "yield stress, plastic strain, temperature").number(0, "the yield stress");
      double strain = line.optional(1).orElse(0);
      double temperature = line.optional(2).orElse(0);
      if (temperatures.isEmpty() || temperature != temperatures.get(temperatures.size() - 1)) {
        if (strain != 0 || !(stress > 0)) {
          throw line.error(
              "the yield curve must start at a plastic strain of 0, with a positive stress");
        }
        requireAscending(temperatures, temperature, line);
        strains.add(new DoubleArrayList());
        stresses.add(new DoubleArrayList());
      }
      DoubleArrayList x = strains.get(strains.size() - 1);
      DoubleArrayList y = stresses.get(strains.size() - 1);
      if (!x.isEmpty() && !(strain > x.get(x.size() - 1) && stress >= 0)) {
        throw line.error("plastic strains must ascend, and no yield stress may be negative");
      }
      if (!x.isEmpty()
          && !(y.get(y.size() - 1) - stress < modulus * (strain - x.get(x.size() - 1)))) {
        throw line.error(
            "the yield stress must fall more slowly than Young's modulus times the plastic strain");
      }
      x.add(strain);
      y.add(stress);
    }
    if (strains.isEmpty()) {
      throw option.error(option.title() + " needs a data line: yield stress, plastic strain");
    }
    return new YieldCurve(
        temperatures.toArray(),
        strains.stream().map(DoubleArrayList::toArray).toArray(double[][]::new),
        stresses.stream().map(DoubleArrayList::toArray).toArray(double[][]::new),
        0);
  }

  /** Reads constants that may not depend on temperature. */
  static double[] constants(Block option, int count, String layout) {
    if (option.lineList().size() > count / PER_LINE + 1) {
      String lines = count < PER_LINE ? "several data lines" : "more lines than its constants fill";
      throw option.error(
          option.title() + " with " + lines + " depends on temperature, which is not supported");
    }
    return read(option, count, layout, row -> {}).rows()[0];
  }
}
