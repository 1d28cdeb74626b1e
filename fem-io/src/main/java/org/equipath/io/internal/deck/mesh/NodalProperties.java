package org.equipath.io.internal.deck.mesh;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.io.internal.deck.nodes.Axes;
import org.equipath.io.internal.deck.properties.DeckSection;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What nodes say about the section of an element: its thickness, and the direction of a beam's
 * axes.
 */
final class NodalProperties {
  static final Keywords KEYWORDS =
      Keywords.model("NORMAL: TYPE=ELEMENT", "NODAL THICKNESS: INPUT=*");

  private final DeckMesh mesh;
  private final IntObjectHashMap<DataLine> thicknesses = new IntObjectHashMap<>();
  private final Map<List<Integer>, double[]> normals = new HashMap<>();
  private @Nullable Place unusedThickness;

  NodalProperties(Outline outline, DeckMesh mesh) {
    this.mesh = mesh;
    outline.read(KEYWORDS, this::read);
  }

  private void read(Outline.Scope scope, Block block) {
    UnaryOperator<double[]> placement = Axes.placement(scope);
    for (DataLine line : block.lines()) {
      if (block.is("NORMAL")) {
        normal(scope.name(), line, placement);
      } else {
        unusedThickness = block.place;
        for (int node :
            mesh.nodes.resolve(scope.name(), line.atMost(3, "node or set, thicknesses"), 0)) {
          thicknesses.put(node, line);
        }
      }
    }
  }

  private void normal(String scope, DataLine line, UnaryOperator<double[]> placement) {
    double[] given = line.atMost(5, "element, node, normal").vector(2);
    double[] normal =
        Axes.turned(placement, Axes.direction(given, line.place(), "the normal has no length"));
    IntHashSet nodes = IntHashSet.from(mesh.nodes.resolve(scope, line, 1));
    for (int element : mesh.elements.resolve(scope, line, 0)) {
      Arrays.stream(mesh.element(element).nodes)
          .filter(nodes::contains)
          .forEach(node -> normals.put(List.of(element, node), normal));
    }
  }

  /** Returns the section itself if the nodes change nothing. */
  DeckSection applyTo(DeckSection section, DeckElement element) {
    DeckSection sized =
        section.block.has("NODALTHICKNESS")
            ? section.withSizes(meanThickness(section, element))
            : section;
    double[] axis = element.type.name().startsWith("B3") ? axis1(element) : new double[3];
    return Vectors.norm(axis) > 0 ? sized.withAxis(axis) : sized;
  }

  private double[] meanThickness(DeckSection section, DeckElement element) {
    unusedThickness = null;
    double[] shares =
        Integration.of(element.type.shape(), 3)
            .nodalMeasures(mesh.nodes.coordinates(element.nodes));
    double[] mean = new double[section.isBeam() ? 2 : 1];
    for (int a = 0; a < shares.length; a++) {
      DataLine line = thicknesses.get(element.nodes[a]);
      if (line == null) {
        throw section.block.error(
            "node " + mesh.nodes.name(element.nodes[a]) + " has no *NODAL THICKNESS");
      }
      double first = line.number(1, "the thickness");
      double[] sizes = {first, line.optional(2).orElse(first)};
      Vectors.addTo(mean, shares[a] / Arrays.stream(shares).sum(), sizes);
    }
    return mean;
  }

  /**
   * Returns axis 1 of a beam: from the normals of its nodes, which give axis 2, or else toward its
   * third node. It is zero if there is neither.
   */
  private double[] axis1(DeckElement element) {
    int first = element.nodes[0];
    double[] normal = new double[3];
    for (int node : element.nodes) {
      Vectors.addTo(
          normal, 1, normals.getOrDefault(List.of(element.id, node), mesh.nodes.normal(node)));
    }
    if (Vectors.norm(normal) > 0) {
      double[] along = mesh.nodes.span(first, element.nodes[element.nodes.length - 1]);
      return Axes.direction(
          Rotation.cross(normal, along), element.place, "the normal of this beam runs along it");
    }
    String cause = "the third node of this beam is at its first";
    return element.thirdNode == 0
        ? normal
        : Axes.direction(mesh.nodes.span(first, element.thirdNode), element.place, cause);
  }

  void warnIfUnused() {
    if (unusedThickness != null) {
      unusedThickness.warn(
          "*NODAL THICKNESS has no effect, since no section has the parameter NODAL THICKNESS.");
    }
  }
}
