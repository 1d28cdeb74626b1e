package org.equipath.io.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.equipath.analysis.PathRow;
import org.equipath.element.Field;
import org.equipath.model.Model;
import org.equipath.model.Solution;

/** Writes the fields of CSV files. */
final class Csv {
  private Csv() {}

  /** Java's own form has a point in every locale, and reads back to the same double. */
  static String number(double value) {
    return Double.toString(value + 0.0);
  }

  /** An apostrophe keeps a spreadsheet from taking a name for a formula. */
  static String text(String name) {
    return StringEscapeUtils.escapeCsv(
        !name.isEmpty() && "=+-@".indexOf(name.charAt(0)) >= 0 ? "'" + name : name);
  }

  static String pathHeader(PathRow point) {
    StringJoiner header =
        new StringJoiner(",", "", "\n").add("step,point,load_factor,iterations,unstable_modes");
    point.monitors().keySet().forEach(name -> header.add(text(name)));
    return header.toString();
  }

  static String pathRow(PathRow point) {
    StringJoiner row =
        new StringJoiner(",", "", "\n")
            .add(point.step() + "," + point.index())
            .add(number(point.loadFactor()))
            .add(point.iterations() + "," + point.unstableModes());
    point.monitors().values().forEach(value -> row.add(number(value)));
    return row.toString();
  }

  /** Writes a row for each node: its displacements, any rotations, and its reaction forces. */
  static void writeNodes(Path file, Solution solution) throws IOException {
    Model model = solution.model();
    List<Field> translations = Field.STANDARD.subList(0, 3);
    List<Field> fields =
        Field.STANDARD.stream()
            .filter(
                field ->
                    translations.contains(field)
                        || Arrays.stream(model.nodes())
                            .anyMatch(node -> model.fields(node).contains(field)))
            .toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "node,"
              + fields.stream().map(Field::name).collect(Collectors.joining(","))
              + ",RF1,RF2,RF3\n");
      for (int node :
          Arrays.stream(model.nodes()).filter(any -> !model.isAuxiliary(any)).toArray()) {
        StringJoiner row = new StringJoiner(",", "", "\n").add(text(model.nodeName(node)));
        fields.forEach(field -> row.add(number(solution.value(node, field))));
        translations.forEach(field -> row.add(number(solution.reaction(node, field))));
        out.write(row.toString());
      }
    }
  }
}
