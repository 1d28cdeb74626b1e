package org.equipath.io.internal.deck.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.equipath.element.ElementType;
import org.equipath.element.Shape;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.gmsh.Msh;
import org.equipath.io.internal.gmsh.MshReader;

/** A Gmsh mesh that a deck includes. Each physical group is an element set and a node set. */
record IncludedMesh(Block block, Msh source, DeckMesh mesh, String scope) {
  static IncludedMesh read(Block block, DeckMesh mesh, String scope) {
    return new IncludedMesh(
        block, MshReader.read(Path.of(block.required("INPUT")), block.mesh()), mesh, scope);
  }

  void addNodes() {
    for (int i = 0; i < source.nodeCount(); i++) {
      mesh.nodes.add(scope, source.nodeId(i), source.coordinates(i), block.place);
    }
    for (Map.Entry<String, List<Msh.Entry>> group : source.groups().entrySet()) {
      List<Msh.Entry> cells = group.getValue();
      mesh.nodes.addToSet(scope, group.getKey(), block, () -> ids(Msh.nodesOf(cells)));
    }
  }

  void addElements(ElementTypes types) {
    Map<Shape, ElementType> typeOfShape = new EnumMap<>(Shape.class);
    for (String name : block.typeNames()) {
      ElementType type = types.get(name);
      typeOfShape.put(type.shape(), type);
      if (source.cells().stream().noneMatch(cell -> cell.shape() == type.shape())) {
        throw block.error("the mesh has no element of the shape of a " + name);
      }
    }
    for (Msh.Entry cell : source.cells()) {
      ElementType type =
          typeOfShape.computeIfAbsent(cell.shape(), shape -> usualType(shape, types));
      mesh.add(scope, cell.id(), type, ids(cell.nodes()), block.place).isFromGmsh = true;
    }
    for (Map.Entry<String, List<Msh.Entry>> group : source.groups().entrySet()) {
      int[] ids =
          group.getValue().stream()
              .mapToInt(cell -> mesh.elements.find(scope, cell.id()))
              .toArray();
      mesh.elements.addToSet(scope, group.getKey(), block, () -> ids);
    }
  }

  /** The types are those that Gmsh itself writes into a deck. */
  private static ElementType usualType(Shape shape, ElementTypes types) {
    String name = List.of("POINT", "T3D", "CPS", "C3D").get(shape.dimension()) + shape.nodeCount();
    return types
        .find(shape == Shape.QUAD9 ? "M3D9" : name)
        .orElseGet(() -> ElementTypes.unsupported(shape.name(), shape));
  }

  private int[] ids(int[] numbers) {
    return Arrays.stream(numbers).map(number -> mesh.nodes.find(scope, number)).toArray();
  }
}
