package org.equipath.io.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.results.Diagram;
import org.equipath.analysis.internal.results.FoldLine;
import org.equipath.analysis.internal.results.Monitor;
import org.equipath.analysis.internal.results.Row;
import org.equipath.element.Field;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.problem.Quantity;

/** Writes the fields of CSV files. */
final class Csv {
  private static final String PATH_COLUMNS = "step,point,load_factor,iterations,unstable_modes";
  private static final Pattern WHOLE = Pattern.compile("\\d+");
  private static final Pattern DOUBLE = Pattern.compile("-?(\\d+\\.\\d+(E-?\\d+)?|Infinity|NaN)");

  private static final int ROWS_AT_ONCE = 10_000;

  private Csv() {}

  /** Java's own form has a decimal point in every locale, and reads back to the same double. */
  static String number(double value) {
    return value == 0 ? "0.0" : Double.toString(value);
  }

  /** An apostrophe keeps a spreadsheet from taking a name for a formula. */
  static String text(String name) {
    return StringEscapeUtils.escapeCsv(
        !name.isEmpty() && "=+-@".indexOf(name.charAt(0)) >= 0 ? "'" + name : name);
  }

  static String pathHeader(PathRow point) {
    StringJoiner header = new StringJoiner(",", "", "\n").add(PATH_COLUMNS);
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

  /**
   * Returns the rows in the first bytes of path.csv, for a run that is resumed. Returns none unless
   * they are to the byte as {@link #pathRow} writes them, since further rows would not fit.
   */
  static List<Row> readPath(Path file, long bytes, List<String> monitors) throws IOException {
    if (!Files.exists(file) || Files.size(file) < bytes) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(Math.toIntExact(bytes)), StandardCharsets.UTF_8);
      String[] lines = text.split("\n", -1);
      List<Row> rows = new ArrayList<>();
      for (int i = 1; i < lines.length - 1; i++) {
        String[] fields = lines[i].split(",", -1);
        if (fields.length != 5 + monitors.size() || !isOurRow(fields, i - 1)) {
          return List.of();
        }
        rows.add(
            Row.of(Arrays.stream(fields).mapToDouble(Double::parseDouble).toArray(), monitors));
      }
      return text.startsWith(PATH_COLUMNS) && text.endsWith("\n") ? rows : List.of();
    }
  }

  private static boolean isOurRow(String[] fields, int point) {
    return fields[1].equals(Integer.toString(point))
        && IntStream.range(0, fields.length)
            .allMatch(i -> (i == 2 || i > 4 ? DOUBLE : WHOLE).matcher(fields[i]).matches());
  }

  /** Writes a row for each node: its motion, its reactions, and then any further fields. */
  static void writeNodes(Path file, Solution solution) throws IOException {
    Model model = solution.model();
    int[] nodes = Arrays.stream(model.nodes()).filter(any -> !model.isAuxiliary(any)).toArray();
    List<Field> carried =
        Arrays.stream(nodes)
            .mapToObj(model::fields)
            .distinct()
            .flatMap(List::stream)
            .distinct()
            .toList();
    List<Field> motion =
        Field.STANDARD.stream()
            .filter(field -> field.quantity() == Quantity.LENGTH || carried.contains(field))
            .toList();
    List<Field> reactions = Field.STANDARD.subList(0, motion.size() > 3 ? 6 : 3);
    // A field within a region, such as a hybrid's pressure, has no one value at a node.
    List<Field> further =
        carried.stream()
            .filter(
                field ->
                    !Field.STANDARD.contains(field)
                        && field.equals(Field.of(field.name(), field.quantity())))
            .toList();
    List<Field> supplied = Stream.of(Field.PCAV, Field.EPOT).filter(further::contains).toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          Stream.of(
                  motion.stream().map(Field::name),
                  reactions.stream().map(Monitor::reactionName),
                  further.stream().map(field -> text(field.name())),
                  supplied.stream().map(Monitor::reactionName))
              .flatMap(names -> names)
              .collect(Collectors.joining(",", "node,", "\n")));
      IntFunction<String> rowOf =
          node -> {
            StringJoiner row = new StringJoiner(",", "", "\n").add(text(model.nodeName(node)));
            motion.forEach(field -> row.add(number(solution.value(node, field))));
            reactions.forEach(field -> row.add(number(solution.reaction(node, field))));
            further.forEach(field -> row.add(number(solution.value(node, field))));
            supplied.forEach(field -> row.add(number(Monitor.reaction(solution, node, field))));
            return row.toString();
          };
      for (int first = 0; first < nodes.length; first += ROWS_AT_ONCE) {
        IntStream some = Arrays.stream(nodes, first, Math.min(nodes.length, first + ROWS_AT_ONCE));
        out.write(
            (first == 0 ? some : some.parallel()).mapToObj(rowOf).collect(Collectors.joining()));
      }
    }
  }

  /** The path is branch 0. */
  static void writeBranches(Path file, List<PathRow> path, Diagram diagram) throws IOException {
    StringBuilder text = new StringBuilder("branch," + pathHeader(path.get(0)));
    path.forEach(row -> text.append("0,").append(pathRow(row)));
    for (Diagram.Branch branch : diagram.branches()) {
      branch.rows().forEach(row -> text.append(branch.number()).append(',').append(pathRow(row)));
    }
    Files.writeString(file, text);
  }

  static void writeFold(Path file, List<String> monitors, FoldLine line) throws IOException {
    StringBuilder text = new StringBuilder("value,load_factor,kind");
    monitors.forEach(name -> text.append(',').append(text(name)));
    for (FoldLine.Point at : line.points()) {
      text.append("\n" + number(at.value()) + "," + number(at.loadFactor()) + "," + at.kind());
      for (String name : monitors) {
        text.append(',')
            .append(at.monitors().containsKey(name) ? number(at.monitors().get(name)) : "");
      }
    }
    Files.writeString(file, text.append('\n'));
  }
}
