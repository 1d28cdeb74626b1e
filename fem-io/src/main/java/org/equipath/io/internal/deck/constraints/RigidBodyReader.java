package org.equipath.io.internal.deck.constraints;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.equipath.io.internal.deck.mesh.DeckElement;
import org.equipath.io.internal.deck.nodes.Catalog;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;

/** Reads *RIGID BODY, as Abaqus or CalculiX writes it. */
record RigidBodyReader(ConstraintScope in) {
  static final Keywords KEYWORDS =
      Keywords.model(
          "RIGID BODY: REFNODE=* ROTNODE=* NSET=* ELSET=* TIENSET=* PINNSET=* POSITION=INPUT"
              + " ISOTHERMAL=*");

  void read(Block block) {
    Set<Integer> tied = members(in.nodes, block, "NSET");
    tied.addAll(members(in.nodes, block, "TIENSET"));
    Set<Integer> pinned = members(in.nodes, block, "PINNSET");
    for (int id : members(in.mesh.elements, block, "ELSET")) {
      DeckElement element = in.mesh.element(id);
      element.serveConstraint();
      Arrays.stream(element.nodes()).filter(node -> !pinned.contains(node)).forEach(tied::add);
    }
    pinned.addAll(tied);
    if (pinned.isEmpty()) {
      throw block.error("*RIGID BODY has no nodes: give it NSET, TIE NSET, PIN NSET or ELSET");
    }
    int reference =
        block.has("REFNODE")
            ? in.nodes.one(in.name, block, "REFNODE")
            : in.nodes.addAuxiliary("RIGID", in.nodes.coordinates(pinned.iterator().next()));
    pinned.remove(reference);
    String origin = block.origin(block.place);
    for (int node : pinned) {
      in.constraints.follow(node, Map.of(reference, 1.0), tied.contains(node), origin);
    }
    if (block.has("ROTNODE")) {
      int carrier = in.nodes.one(in.name, block, "ROTNODE");
      in.couplings(block, block.place).carryRotations(carrier, reference);
    }
  }

  private Set<Integer> members(Catalog catalog, Block block, String parameter) {
    Set<Integer> members = new LinkedHashSet<>();
    if (block.has(parameter)) {
      Arrays.stream(catalog.resolve(in.name, block, parameter)).forEach(members::add);
    }
    return members;
  }
}
