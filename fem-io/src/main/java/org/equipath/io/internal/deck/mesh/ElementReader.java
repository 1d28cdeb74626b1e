package org.equipath.io.internal.deck.mesh;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.equipath.element.ElementType;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Reads *ELEMENT and *ELGEN within one scope. */
record ElementReader(DeckMesh mesh, String scope, ElementTypes types, Reading reading) {
  void read(Block block) {
    IntArrayList made = new IntArrayList();
    if (block.is("ELGEN")) {
      block.lines().forEach(line -> generate(line, made));
    } else {
      ElementType type = typeOf(block);
      for (Iterator<DataLine> lines = block.lines().iterator(); lines.hasNext(); ) {
        made.add(element(type, lines));
      }
    }
    if (block.has("ELSET")) {
      mesh.elements.addToSet(scope, block.required("ELSET"), block, made::toArray);
    }
  }

  private ElementType typeOf(Block block) {
    ElementType own =
        types
            .find(Spelling.squeezed(block.required("TYPE")))
            .orElseThrow(() -> block.error("*ELEMENT takes one type"));
    return block.retypes.stream()
        .map(types::get)
        .filter(type -> type.shape() == own.shape())
        .findFirst()
        .orElse(own);
  }

  /** Reads on over as many lines as the element's nodes take. */
  private int element(ElementType type, Iterator<DataLine> lines) {
    DataLine first = lines.next();
    int number = first.integer(0, "the element number");
    int[] nodes = new int[type.shape().nodeCount()];
    List<DataLine> own = new ArrayList<>(List.of(first));
    int given = first.size() - 1;
    while (given < nodes.length && lines.hasNext()) {
      own.add(lines.next());
      given += own.get(own.size() - 1).size();
    }
    boolean hasThird = given == nodes.length + 1 && type.name().matches("B3\\d.?");
    if (given > nodes.length && !hasThird && own.size() == 1 && reading.isCalculix()) {
      Warnings.warn(
          "{}: a {} has {} nodes. As in CalculiX, the further numbers on its lines are ignored.",
          new Place(first.place().file(), 0),
          type.name(),
          nodes.length);
    } else if (given != nodes.length && !hasThird) {
      int shown =
          given > nodes.length && own.size() > 1 ? given - own.get(own.size() - 1).size() : given;
      throw first.error(
          "element "
              + number
              + " has "
              + shown
              + " nodes, but a "
              + type.name()
              + " needs "
              + nodes.length);
    }
    int count = 0;
    for (DataLine line : own) {
      for (int field = count == 0 && line.equals(first) ? 1 : 0;
          field < line.size() && count < nodes.length;
          field++) {
        nodes[count++] = mesh.nodes.one(scope, line.text(field), line.place());
      }
    }
    if (type.shape() == Shape.HEX27) {
      sortCentres(nodes);
    }
    int id = mesh.addElement(scope, number, type, nodes, first.place());
    if (hasThird && !first.text(given).equals("0")) {
      mesh.member(id).thirdNode = mesh.nodes.one(scope, first.text(given), first.place());
    }
    return id;
  }

  /** Programs order the last seven nodes of a brick differently, so they are sorted by position. */
  private void sortCentres(int[] nodes) {
    double[][] natural = ReferenceCell.nodes(Shape.HEX27);
    int first = Shape.HEX20.nodeCount();
    double[] outer = mesh.coordinates(Arrays.copyOf(nodes, first));
    int[] sorted = new int[nodes.length - first];
    for (int i = 0; i < sorted.length; i++) {
      double[] expected = ReferenceCell.map(Shape.HEX20, outer, natural[first + i]);
      sorted[i] =
          Arrays.stream(nodes, first, nodes.length)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      node -> Vectors.norm(Vectors.minus(mesh.coordinates(node), expected))))
              .orElseThrow();
    }
    if (Arrays.stream(sorted).distinct().count() == sorted.length) {
      System.arraycopy(sorted, 0, nodes, first, sorted.length);
    }
  }

  /** Copies a master element along a row, the row across a layer, and the layer through a block. */
  private void generate(DataLine line, IntArrayList made) {
    int master =
        line.atMost(10, "master element, then count, node step and element step three times")
            .integer(0, "the master element");
    DeckMesh.Member original = mesh.member(mesh.elements.get(scope, master, line.place()));
    int[] counts = new int[3];
    Arrays.setAll(
        counts,
        axis ->
            Math.max(
                1,
                line.has(1 + 3 * axis)
                    ? line.integer(1 + 3 * axis, "the number of elements", 0, Integer.MAX_VALUE)
                    : 1));
    mesh.elements.reserve((double) counts[0] * counts[1] * counts[2], line.place());
    made.add(original.id);
    for (int copy = 1; copy < counts[0] * counts[1] * counts[2]; copy++) {
      int[] index = {copy % counts[0], copy / counts[0] % counts[1], copy / counts[0] / counts[1]};
      long nodeShift = shift(line, index, 2);
      int[] nodes =
          Arrays.stream(original.nodes)
              .map(node -> mesh.nodes.get(scope, mesh.nodes.number(node) + nodeShift, line.place()))
              .toArray();
      made.add(
          mesh.addElement(
              scope, master + shift(line, index, 3), original.type, nodes, line.place()));
      mesh.member(made.get(made.size() - 1)).thirdNode = original.thirdNode;
    }
  }

  private static long shift(DataLine line, int[] index, int firstField) {
    long shift = (long) index[0] * line.integerOr(1, firstField, "the increment");
    for (int axis = 1; axis < 3; axis++) {
      shift +=
          index[axis] == 0
              ? 0
              : (long) index[axis] * line.integer(firstField + 3 * axis, "the increment");
    }
    return shift;
  }
}
