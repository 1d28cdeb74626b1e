package org.equipath.io.internal.deck.mesh;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.equipath.element.internal.Rotation;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.deck.syntax.Outline.Scope;
import org.equipath.io.internal.text.DataLine;
import org.equipath.problem.internal.Vectors;

/** Reads the mesh in phases, so that nodes, elements and sets may be defined after their use. */
public final class MeshReader {
  private final DeckMesh mesh = new DeckMesh();
  private final Map<List<Object>, IncludedMesh> included = new HashMap<>();

  private MeshReader() {}

  public static DeckMesh read(Outline outline, ElementTypes types) {
    MeshReader reader = new MeshReader();
    DeckMesh mesh = reader.mesh;
    List<Scope> scopes = outline.scopes();
    scopes.forEach(
        scope -> scope.all("NSET", "ELSET").forEach(new SetReader(mesh, scope.name())::read));
    scopes.forEach(reader::readNodes);
    scopes.forEach(scope -> reader.readElements(scope, types));
    mesh.nodes.refreshSets();
    mesh.elements.refreshSets();
    scopes.forEach(
        scope -> scope.all("NSET", "ELSET").forEach(new SetReader(mesh, scope.name())::check));
    return mesh;
  }

  private void readNodes(Scope scope) {
    int first = mesh.nodes.count();
    NodeReader nodes = new NodeReader(mesh, scope.name());
    for (Block block : scope.all("INCLUDE")) {
      IncludedMesh source = IncludedMesh.read(block, mesh, scope.name());
      included.put(List.of(scope.name(), block), source);
      source.addNodes();
    }
    scope.all("NODE").forEach(nodes::read);
    scope.all("NGEN", "NFILL").forEach(nodes::read);
    if (scope.placement().isPresent()) {
      mesh.move(first, placement(scope));
    }
  }

  private void readElements(Scope scope, ElementTypes types) {
    ElementReader elements = new ElementReader(mesh, scope.name(), types);
    scope
        .all("INCLUDE")
        .forEach(
            block -> requireNonNull(included.get(List.of(scope.name(), block))).addElements(types));
    scope.all("ELEMENT").forEach(elements::read);
    scope.all("ELGEN").forEach(elements::read);
  }

  /** An instance is first shifted, then turned about the axis from a point a to a point b. */
  public static UnaryOperator<double[]> placement(Scope scope) {
    if (scope.placement().isEmpty()) {
      return x -> x;
    }
    Block instance = scope.placement().get();
    List<DataLine> lines = instance.stream().toList();
    if (lines.size() > 2) {
      throw lines.get(2).error("*INSTANCE takes a translation and a rotation, and no more");
    }
    boolean onlyTurns = lines.size() == 1 && lines.get(0).size() > 3;
    double[] shift =
        lines.isEmpty() || onlyTurns ? new double[3] : lines.get(0).atMost(3, "x, y, z").vector(0);
    DataLine turn =
        onlyTurns || lines.size() == 2
            ? lines.get(lines.size() - 1)
            : new DataLine(instance.place, List.of());
    double angle =
        turn.size() == 0
            ? 0
            : Math.toRadians(turn.atMost(7, "point a, point b, degrees").number(6, "the angle"));
    if (angle == 0) {
      return x -> Vectors.plus(x, 1, shift);
    }
    for (Block block : scope.all("EQUATION", "ELEMENT")) {
      if (block.is("EQUATION") || block.choice("TYPE", "").matches("SPRING[12]")) {
        throw block.error(
            "DOF directions inside a rotated instance are not supported. Define this in the"
                + " assembly");
      }
    }
    double[] origin = turn.vector(0);
    double[] axis = Vectors.minus(turn.vector(3), origin);
    if (!(Vectors.norm(axis) > 0)) {
      throw turn.error("the two points of the axis of rotation are the same");
    }
    double[] unit = Vectors.scaled(1 / Vectors.norm(axis), axis);
    return x -> {
      // Rodrigues: r + sin θ (n × r) + (1 − cos θ) n × (n × r)
      double[] shifted = Vectors.plus(x, 1, shift);
      double[] side = Rotation.cross(unit, Vectors.minus(shifted, origin));
      return Vectors.plus(
          Vectors.plus(shifted, Math.sin(angle), side),
          1 - Math.cos(angle),
          Rotation.cross(unit, side));
    };
  }
}
