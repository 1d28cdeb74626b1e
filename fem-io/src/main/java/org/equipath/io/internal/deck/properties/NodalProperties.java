package org.equipath.io.internal.deck.properties;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.MeshReader;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * What nodes say about the section of an element: its thickness, and the direction of a beam's
 * axes.
 */
final class NodalProperties {
  private final DeckMesh mesh;
  private final IntObjectHashMap<DataLine> thicknesses = new IntObjectHashMap<>();
  private final Map<List<Integer>, double[]> normals = new HashMap<>();
  private @Nullable Place unusedThickness;

  NodalProperties(Outline outline, DeckMesh mesh) {
    this.mesh = mesh;
    for (Outline.Scope scope : outline.scopes()) {
      UnaryOperator<double[]> placement = MeshReader.placement(scope);
      for (Block block : scope.all("NODALTHICKNESS", "NORMAL")) {
        for (DataLine line : block.lines()) {
          if (block.is("NORMAL")) {
            normal(scope.name(), line, placement);
          } else {
            unusedThickness = block.place;
            Arrays.stream(
                    mesh.nodes.resolve(
                        scope.name(),
                        line.atMost(3, "node or set, thicknesses").text(0),
                        line.place()))
                .forEach(node -> thicknesses.put(node, line));
          }
        }
      }
    }
  }

  private void normal(String scope, DataLine line, UnaryOperator<double[]> placement) {
    double[] normal =
        Axes.turned(
            placement,
            Axes.direction(
                line.atMost(5, "element, node, normal").vector(2),
                line.place(),
                "the normal has no length"));
    IntHashSet nodes = IntHashSet.from(mesh.nodes.resolve(scope, line.text(1), line.place()));
    for (int element : mesh.elements.resolve(scope, line.text(0), line.place())) {
      Arrays.stream(mesh.member(element).nodes)
          .filter(nodes::contains)
          .forEach(node -> normals.put(List.of(element, node), normal));
    }
  }

  /** Returns the section itself if the nodes change nothing. */
  DeckSection applyTo(DeckSection section, DeckMesh.Member member) {
    DeckSection sized =
        section.block().has("NODALTHICKNESS")
            ? section.with(0, meanThickness(section, member), section.placement())
            : section;
    double[] axis = member.type.name().startsWith("B3") ? axis1(member) : new double[3];
    return Vectors.norm(axis) > 0 ? sized.with(1, axis, x -> x) : sized;
  }

  private double[] meanThickness(DeckSection section, DeckMesh.Member member) {
    unusedThickness = null;
    double[] shares =
        Integration.of(member.type.shape(), 3).nodalMeasures(mesh.coordinates(member.nodes));
    double[] mean = new double[section.isBeam() ? 2 : 1];
    for (int a = 0; a < shares.length; a++) {
      DataLine line = thicknesses.get(member.nodes[a]);
      if (line == null) {
        throw section
            .block()
            .error("node " + mesh.nodes.name(member.nodes[a]) + " has no *NODAL THICKNESS");
      }
      Vectors.addTo(
          mean,
          shares[a] / Arrays.stream(shares).sum(),
          new double[] {
            line.number(1, "the thickness"),
            line.optional(2).orElse(line.number(1, "the thickness"))
          });
    }
    return mean;
  }

  /** A normal is axis 2, and counts before a third node. Returns zero if there is neither. */
  private double[] axis1(DeckMesh.Member member) {
    double[] first = mesh.coordinates(member.nodes[0]);
    double[] normal = new double[3];
    for (int node : member.nodes) {
      Vectors.addTo(
          normal,
          1,
          normals.getOrDefault(
              List.of(member.id, node), mesh.normals.getOrDefault(node, new double[3])));
    }
    if (Vectors.norm(normal) > 0) {
      return Axes.direction(
          Rotation.cross(
              normal,
              Vectors.minus(mesh.coordinates(member.nodes[member.nodes.length - 1]), first)),
          member.place,
          "the normal of this beam runs along it");
    }
    return member.thirdNode == 0
        ? normal
        : Axes.direction(
            Vectors.minus(mesh.coordinates(member.thirdNode), first),
            member.place,
            "the third node of this beam is at its first");
  }

  void warnIfUnused() {
    if (unusedThickness != null) {
      Warnings.warn(
          "{}: *NODAL THICKNESS has no effect, since no section has the parameter NODAL THICKNESS.",
          unusedThickness);
    }
  }
}
