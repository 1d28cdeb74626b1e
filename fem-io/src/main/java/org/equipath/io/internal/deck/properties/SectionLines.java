package org.equipath.io.internal.deck.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;

/**
 * Puts the data lines of a section in their places. A line of commas keeps its place, and takes the
 * defaults.
 */
final class SectionLines {
  private SectionLines() {}

  static List<DataLine> of(Block block, Reading reading) {
    List<DataLine> lines = new ArrayList<>(block.stream().toList());
    while (!lines.isEmpty() && lines.get(lines.size() - 1).size() == 0) {
      lines.remove(lines.size() - 1);
    }
    // A first line of commas is dropped, as the blank line that a SPRINGA begins with. If an empty
    // line has served for that, the commas are a point of the spring's table.
    if (!lines.isEmpty()
        && lines.get(0).size() == 0
        && !(block.is("SPRING") && block.followsEmptyLine(0))) {
      lines.remove(0);
    }
    if (block.choice("SECTION", "").equals("ARBITRARY") && !lines.isEmpty()) {
      joinWalls(lines);
    }
    if (lines.size() == 2 && lacksDirection(block, lines.get(1))) {
      lines.add(1, block.blankLine());
    }
    String kind = block.choice("SECTION", "");
    if (!lines.isEmpty()
        && lines.get(0).size() == 1
        && (kind.equals("CIRC") || (kind.equals("RECT") && reading.isCalculix(Rule.BEAM_SIZE)))
        && reading.isCalculix(Rule.BEAM_SIZE, lines.get(0).place())) {
      lines.set(
          0, new DataLine(lines.get(0).place(), Collections.nCopies(2, lines.get(0).text(0))));
    }
    return lines;
  }

  /**
   * Returns whether the line for the direction of axis 1 is left out, so that the second line is
   * really the third. An empty line alone does not show that, since people leave them anywhere. In
   * a *BEAM SECTION, what follows must also look like numbers of section points.
   */
  private static boolean lacksDirection(Block block, DataLine second) {
    return block.is("BEAMGENERALSECTION")
        ? !block.has("MATERIAL")
        : block.is("BEAMSECTION")
            && block.followsEmptyLine(1)
            && IntStream.range(0, second.size())
                .allMatch(i -> second.isInteger(i) && second.number(i, "a count") >= 2);
  }

  /**
   * Puts the walls of an arbitrary section into its first line, so that the others are where they
   * always are.
   */
  private static void joinWalls(List<DataLine> lines) {
    DataLine first = lines.get(0);
    int walls = first.integer(0, "the number of walls, each of which has a line,", 1, lines.size());
    List<String> fields = new ArrayList<>();
    for (int k = 0; k < walls; k++) {
      int count = k == 0 ? 6 : 3;
      String layout =
          k == 0 ? "number of walls, first point, second point, thickness" : "point, thickness";
      DataLine line = lines.remove(0).atMost(count, layout);
      Arrays.stream(line.numbers(0, count)).mapToObj(Double::toString).forEach(fields::add);
    }
    lines.add(0, new DataLine(first.place(), fields));
  }
}
