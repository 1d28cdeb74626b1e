package org.equipath.io.internal.deck.constraints;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.equipath.elements.internal.structure.Couplings;
import org.equipath.elements.internal.structure.SurfaceTie;
import org.equipath.io.internal.deck.mesh.Surfaces;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Keywords;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;

/** Reads *TIE: lines of a slave surface and a master surface. */
record TieReader(ConstraintScope in) {
  static final Keywords KEYWORDS =
      Keywords.model(
          "TIE: NAME=* POSITIONTOLERANCE=* ADJUST=YES|NO TYPE=SURFACETOSURFACE|NODETOSURFACE"
              + " NOROTATION NOTHICKNESS TIEDNSET=*");

  void read(Block block) {
    if (block.lineList().isEmpty()) {
      throw block.error("*TIE needs a line: slave surface, master surface");
    }
    for (DataLine line : block.lines()) {
      line.atMost(2, "slave surface, master surface");
      tie(block, line.place(), in.surface(line.text(0)), in.surface(line.text(1)));
    }
  }

  private void tie(Block block, Place place, String slave, String master) {
    Surfaces surfaces = in.model.surfaces();
    Set<Integer> nodes = new LinkedHashSet<>(surfaces.areas(slave, place).keySet());
    nodes.removeAll(surfaces.areas(master, place).keySet());
    if (block.has("TIEDNSET")) {
      int[] chosen = in.nodes.resolve(in.name, block.required("TIEDNSET"), place);
      nodes.retainAll(Arrays.stream(chosen).boxed().collect(Collectors.toSet()));
    }
    double tolerance = block.number("POSITION TOLERANCE", 0);
    SurfaceTie tie =
        new SurfaceTie(
            surfaces.isOfNodes(slave) ? List.of() : surfaces.named(slave, place),
            surfaces.named(master, place),
            block.has("TIEDNSET") ? Double.POSITIVE_INFINITY : tolerance,
            !block.choice("TYPE", "").equals("NODETOSURFACE"));
    Map<Integer, Map<Integer, Double>> tied = tie.weights(in.nodes, nodes);
    if (tied.isEmpty() && !nodes.isEmpty()) {
      throw place.error(
          "no node of "
              + slave
              + " is near enough to "
              + master
              + " to be tied. A POSITION TOLERANCE widens the search");
    }
    nodes.removeAll(tied.keySet());
    if (!nodes.isEmpty()) {
      String example = in.nodes.name(nodes.iterator().next());
      place.warn(
          "{} nodes of {}, such as {}, are too far from {} to be tied.",
          nodes.size(),
          slave,
          example,
          master);
    }
    Couplings couplings = in.couplings(block, place);
    boolean turns = !block.has("NOROTATION");
    boolean adjusts = block.choice("ADJUST", "YES").equals("YES");
    tied.forEach(
        (node, weights) -> warn(tie.attach(couplings, node, weights, turns, adjusts), place));
  }

  private static void warn(SurfaceTie.Fit fit, Place place) {
    if (fit == SurfaceTie.Fit.HINGED) {
      place.warn(
          "the master surface has no rotations, so this tie is a hinge for the shell or beam.");
    } else if (fit == SurfaceTie.Fit.FIXED_GAP) {
      place.warn("with ADJUST=NO, the gap of this tie keeps its direction as the structure turns.");
    }
  }
}
