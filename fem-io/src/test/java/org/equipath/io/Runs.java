package org.equipath.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;

/** Runs a deck from its text, and reads the results back. */
final class Runs {
  /** A bar of stiffness 100 along x, from node 1, which is held, to node 2. Steps may follow. */
  static final String BAR =
      """
      *NODE, NSET=ALL
      1, 0., 0., 0.
      2, 2., 0., 0.
      *ELEMENT, TYPE=T3D2, ELSET=BAR
      1, 1, 2
      *MATERIAL, NAME=M
      *ELASTIC
      100., 0.3
      *DENSITY
      3.
      *SOLID SECTION, ELSET=BAR, MATERIAL=M
      2.
      *BOUNDARY
      1, PINNED
      2, 2, 3
      """;

  final Path directory;
  final AnalysisResult result;

  Runs(Path folder, String deck) throws IOException {
    this(Files.writeString(folder.resolve("deck.inp"), deck), AnalysisOptions.defaults());
  }

  Runs(Path file, AnalysisOptions options) throws IOException {
    directory = file.resolveSibling("out");
    result = Runs.of(file, options, directory);
  }

  static AnalysisResult of(
      Path file, AnalysisOptions options, Path directory, AnalysisListener... more) {
    Deck deck = file.toString().endsWith(".txt") ? Deck.readScript(file) : Deck.read(file);
    return deck.analysis()
        .run(
            options,
            Stream.concat(Stream.of(ResultWriter.to(directory)), Stream.of(more))
                .toArray(AnalysisListener[]::new));
  }

  /** Runs a deck in a dialect, and writes no files. */
  static AnalysisResult in(Dialect dialect, Path folder, String deck) throws IOException {
    return Deck.read(
            Files.writeString(folder.resolve("deck.inp"), deck),
            DeckOptions.defaults().withDialect(dialect))
        .analysis()
        .run();
  }

  /** A cantilever of length 10 along x, from node 1 to node 11, with EA = 12000 and EI = 1000. */
  static String cantilever(String type) {
    return "*NODE\n1, 0., 0., 0.\n11, 10., 0., 0.\n*NGEN, NSET=ALL\n1, 11\n*ELEMENT, TYPE="
        + type
        + "\n"
        + "1, 1, 2\n"
        + "*ELGEN, ELSET=BEAM\n"
        + "1, 10\n"
        + "*MATERIAL, NAME=M\n"
        + "*ELASTIC\n"
        + "12000., 0.\n"
        + "*DENSITY\n"
        + "1.\n"
        + "*BEAM SECTION, ELSET=BEAM, MATERIAL=M, SECTION=RECT\n"
        + "1., 1.\n"
        + "*BOUNDARY\n"
        + "1, 1, 6\n";
  }

  static String large(String content) {
    return "*STEP, NLGEOM\n*STATIC\n" + content + "\n*END STEP\n";
  }

  double[] moved(Object node) throws IOException {
    return new double[] {node(node, "U1"), node(node, "U2"), node(node, "U3")};
  }

  static String step(String content) {
    return "*STEP\n*STATIC\n" + content + "\n*END STEP\n";
  }

  List<Map<String, String>> table(String name) throws IOException {
    List<String> lines = Files.readAllLines(directory.resolve(name));
    String[] header = lines.get(0).split(",");
    return lines.stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(
            row ->
                IntStream.range(0, header.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> header[i], i -> row[i])))
        .toList();
  }

  double node(Object node, String column) throws IOException {
    return Double.parseDouble(
        table("nodes.csv").stream()
            .filter(row -> row.get("node").equals(node.toString()))
            .findFirst()
            .orElseThrow()
            .get(column));
  }

  double[] path(String column) throws IOException {
    return table("path.csv").stream()
        .mapToDouble(row -> Double.parseDouble(row.get(column)))
        .toArray();
  }
}
