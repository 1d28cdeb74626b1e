package org.equipath.io.internal.deck.mesh;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.deck.syntax.Outline.Scope;
import org.equipath.problem.internal.Vectors;

/** Reads the mesh in phases, so that nodes, elements and sets may be defined after their use. */
public final class MeshReader {
  private final DeckMesh mesh = new DeckMesh();
  private final Map<List<Object>, IncludedMesh> included = new HashMap<>();

  private MeshReader() {}

  public static DeckMesh read(Outline outline, ElementTypes types, Reading reading) {
    MeshReader reader = new MeshReader();
    DeckMesh mesh = reader.mesh;
    List<Scope> scopes = outline.scopes();
    scopes.forEach(
        scope -> scope.all("NSET", "ELSET").forEach(new SetReader(mesh, scope.name())::read));
    scopes.forEach(reader::readNodes);
    scopes.forEach(scope -> reader.readElements(scope, types, reading));
    mesh.nodes.refreshSets();
    mesh.elements.refreshSets();
    scopes.forEach(
        scope ->
            scope
                .all("NSET", "ELSET")
                .forEach(
                    block -> new SetReader(mesh, scope.name()).check(block, reading.isCalculix())));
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
    nodes.read(scope.all("SYSTEM", "NODE"));
    nodes.read(scope.all("SYSTEM", "NGEN", "NFILL", "NCOPY"));
    if (scope.placement().isPresent()) {
      mesh.move(first, placement(scope));
    }
  }

  private void readElements(Scope scope, ElementTypes types, Reading reading) {
    ElementReader elements = new ElementReader(mesh, scope.name(), types, reading);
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
    UnaryOperator<double[]> placement = Axes.shiftAndTurn(scope.placement().get());
    double[] probe = {1, 2, 3};
    boolean turns = Vectors.norm(Vectors.minus(Axes.turned(placement, probe), probe)) > 1e-6;
    for (Block block :
        turns
            ? scope.all("EQUATION", "ELEMENT", "COUPLING", "KINEMATICCOUPLING")
            : List.<Block>of()) {
      if (!block.is("ELEMENT") || block.choice("TYPE", "").matches("SPRING[12]")) {
        throw block.error(
            "DOF directions inside a rotated instance are not supported. Define this in the"
                + " assembly");
      }
    }
    return placement;
  }
}
