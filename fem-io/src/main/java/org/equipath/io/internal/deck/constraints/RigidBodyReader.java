package org.equipath.io.internal.deck.constraints;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.equipath.element.Field;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.model.Dof;

/** Reads *RIGID BODY, as Abaqus or CalculiX writes it. */
record RigidBodyReader(Constraints constraints, String scope) {
  void read(Block block) {
    DeckMesh mesh = constraints.mesh;
    Set<Integer> tied = nodes(block, "NSET");
    tied.addAll(nodes(block, "TIENSET"));
    Set<Integer> pinned = nodes(block, "PINNSET");
    for (int id :
        block.has("ELSET")
            ? mesh.elements.resolve(scope, block.required("ELSET"), block.place)
            : new int[0]) {
      mesh.member(id).isAuxiliary = true;
      Arrays.stream(mesh.member(id).nodes)
          .filter(node -> !pinned.contains(node))
          .forEach(tied::add);
    }
    pinned.addAll(tied);
    if (pinned.isEmpty()) {
      throw block.error("*RIGID BODY has no nodes: give it NSET, TIE NSET, PIN NSET or ELSET");
    }
    int reference =
        block.has("REFNODE")
            ? mesh.nodes.one(scope, block.required("REFNODE"), block.place)
            : mesh.addAuxiliaryNode(
                "RIGID", mesh.coordinates(pinned.iterator().next()), block.place);
    String origin = Constraints.origin(block, block.place);
    pinned.stream()
        .filter(node -> node != reference)
        .forEach(
            node -> constraints.follow(node, Map.of(reference, 1.0), tied.contains(node), origin));
    if (block.has("ROTNODE")) {
      // CalculiX keeps the rotation vector in the translations of a further node.
      int carrier = mesh.nodes.one(scope, block.required("ROTNODE"), block.place);
      for (Field rotation : constraints.joints.rotations()) {
        Dof carried = new Dof(carrier, Field.STANDARD.get(Field.STANDARD.indexOf(rotation) - 3));
        constraints.tie(carried, Map.of(carried, -1.0, new Dof(reference, rotation), 1.0), origin);
      }
    }
  }

  private Set<Integer> nodes(Block block, String parameter) {
    Set<Integer> nodes = new LinkedHashSet<>();
    if (block.has(parameter)) {
      Arrays.stream(constraints.mesh.nodes.resolve(scope, block.required(parameter), block.place))
          .forEach(nodes::add);
    }
    return nodes;
  }
}
