package org.equipath.io.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.equipath.analysis.internal.results.Monitor;
import org.equipath.analysis.internal.studies.Branches;
import org.equipath.analysis.internal.studies.Variation;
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

  /** Java's own form has a point in every locale, and reads back to the same double. */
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
   * Returns whether a file begins with so many rows, to the byte as {@link #pathRow} writes them.
   */
  static boolean isOurPath(Path file, long bytes, int points) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(Math.toIntExact(bytes));
      String[] lines = new String(start, StandardCharsets.UTF_8).split("\n", -1);
      return start.length == bytes
          && lines.length == points + 2
          && lines[points + 1].isEmpty()
          && lines[0].startsWith(PATH_COLUMNS)
          && IntStream.range(0, points)
              .allMatch(point -> isOurRow(lines[point + 1].split(",", -1), point));
    }
  }

  private static boolean isOurRow(String[] fields, int point) {
    return fields.length >= 5
        && fields[1].equals(Integer.toString(point))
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

  /** Takes the lines of path.csv, which is branch 0. */
  static void writeBranches(Path file, List<String> path, Branches branches) throws IOException {
    StringBuilder text = new StringBuilder("branch," + path.get(0) + "\n");
    path.stream().skip(1).forEach(row -> text.append("0,").append(row).append('\n'));
    branches.lines.forEach(
        line ->
            line.rows()
                .forEach(row -> text.append(line.number()).append(',').append(pathRow(row))));
    Files.writeString(file, text);
  }

  static void writeFold(Path file, List<String> monitors, Variation variation) throws IOException {
    StringBuilder text = new StringBuilder("value,load_factor,kind");
    monitors.forEach(name -> text.append(',').append(text(name)));
    for (Variation.Row row : variation.rows) {
      text.append('\n')
          .append(number(row.value()))
          .append(',')
          .append(number(row.loadFactor()))
          .append(',')
          .append(row.kind());
      monitors.forEach(
          name ->
              text.append(',')
                  .append(
                      row.monitors().containsKey(name) ? number(row.monitors().get(name)) : ""));
    }
    Files.writeString(file, text.append('\n'));
  }
}
