package org.equipath.io.internal.deck.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.equipath.element.Element;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.elements.internal.constraint.Joints;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.problem.internal.Vectors;

/** Reads *MPC. Each constraint is its type, then its nodes or sets over one or more lines. */
record MpcReader(Constraints constraints, String scope) {
  private static final List<String> TYPES =
      List.of("BEAM", "TIE", "PIN", "LINK", "PLANE", "STRAIGHT", "MEANROT", "DIST");

  void read(Block block) {
    List<DataLine> lines = block.lineList();
    for (int first = 0; first < lines.size(); ) {
      DataLine head = lines.get(first);
      String type = Spelling.squeezed(head.text(0));
      if (!TYPES.contains(type)) {
        throw head.error(
            "the *MPC type "
                + Spelling.quoted(head.text(0))
                + " is not supported; it may be "
                + String.join(", ", TYPES));
      }
      List<int[]> sets = new ArrayList<>();
      addNodes(head, 1, sets);
      for (first++;
          first < lines.size()
              && (lines.get(first).isInteger(0)
                  || constraints.mesh.nodes.hasSet(lines.get(first).text(0)))
              && !TYPES.contains(Spelling.squeezed(lines.get(first).text(0)));
          first++) {
        addNodes(lines.get(first), 0, sets);
      }
      if (!type.equals("MEANROT") && constraints.nonlinear == null) {
        constraints.nonlinear = head.place();
      }
      if (TYPES.indexOf(type) < TYPES.indexOf("PLANE")) {
        pairs(type, sets, head.place(), Constraints.origin(block, head.place()));
      } else {
        group(type, sets.stream().flatMapToInt(Arrays::stream).distinct().toArray(), head.place());
      }
    }
  }

  private void addNodes(DataLine line, int first, List<int[]> sets) {
    line.fields().stream()
        .skip(first)
        .filter(name -> !name.isEmpty() && !name.equals("0"))
        .forEach(
            name ->
                sets.add(
                    constraints.reading.isCalculix()
                        ? constraints.mesh.nodes.asWritten(scope, name, line.place())
                        : constraints.mesh.nodes.resolve(scope, name, line.place())));
  }

  private void pairs(String type, List<int[]> sets, Place place, String origin) {
    if (sets.size() != 2 || (sets.get(1).length != 1 && sets.get(1).length != sets.get(0).length)) {
      throw place.error(
          "a " + type + " takes two nodes, a set and a node, or two sets of one size");
    }
    boolean isLink =
        type.equals("LINK")
            || (type.equals("BEAM") && constraints.reading.isCalculix(Rule.BEAM_MPC, place));
    for (int k = 0; k < sets.get(0).length; k++) {
      int node = sets.get(0)[k];
      int master = sets.get(1)[sets.get(1).length == 1 ? 0 : k];
      if (node == master) {
        continue;
      }
      if (isLink) {
        Axes.direction(
            span(node, master), place, "the two nodes of a " + type + " are at the same place");
        constraints.add(constraints.joints.distance(), node, master);
      } else if (type.equals("BEAM")) {
        constraints.follow(node, Map.of(master, 1.0), true, origin);
      } else {
        boolean turns =
            type.equals("TIE")
                && constraints.dofs.hasRotations(node)
                && constraints.dofs.hasRotations(master);
        constraints.equate(node, Map.of(master, 1.0), constraints.joints.translations(), origin);
        constraints.equate(
            node, Map.of(master, 1.0), turns ? constraints.joints.rotations() : List.of(), origin);
      }
    }
  }

  private void group(String type, int[] nodes, Place place) {
    Joints joints = constraints.joints;
    int least = type.equals("PLANE") ? 4 : 3;
    if (nodes.length < least || (type.equals("DIST") && nodes.length > least)) {
      throw place.error(
          "a "
              + type
              + " needs "
              + least
              + (type.equals("DIST") ? "" : " or more")
              + " different nodes");
    }
    switch (type) {
      case "PLANE" -> {
        Axes.direction(
            Rotation.cross(span(nodes[0], nodes[1]), span(nodes[0], nodes[2])),
            place,
            "the first three nodes of a PLANE are on one line");
        Arrays.stream(nodes)
            .skip(3)
            .forEach(node -> constraints.add(joints.plane(), node, nodes[0], nodes[1], nodes[2]));
      }
      case "STRAIGHT" -> {
        Axes.direction(
            span(nodes[0], nodes[1]),
            place,
            "the first two nodes of a STRAIGHT are at the same place");
        Arrays.stream(nodes)
            .skip(2)
            .forEach(node -> constraints.add(joints.straight(), node, nodes[0], nodes[1]));
      }
      case "DIST" ->
          constraints.add(
              joints.distanceAtMost(constraints.mesh.coordinates(nodes[2])[0]), nodes[0], nodes[1]);
      default ->
          meanRotation(Arrays.copyOf(nodes, nodes.length - 1), nodes[nodes.length - 1], place);
    }
  }

  /** The coordinates of the extra node are the axis. A node on that axis has no angle about it. */
  private void meanRotation(int[] nodes, int extra, Place place) {
    DeckMesh mesh = constraints.mesh;
    double[] axis =
        Axes.direction(
            mesh.coordinates(extra),
            place,
            "the last node of a MEANROT gives the axis, so it cannot be at the origin");
    double[] middle = new double[3];
    Arrays.stream(nodes)
        .forEach(node -> Vectors.addTo(middle, 1.0 / nodes.length, mesh.coordinates(node)));
    int centre = mesh.addAuxiliaryNode("MEANROT", middle, place);
    Element mean = constraints.joints.mean().apply(1.0 / nodes.length);
    Element angle = constraints.joints.meanRotation(axis);
    for (int node : nodes) {
      constraints.add(mean, centre, node);
      if (Vectors.norm(Rotation.cross(axis, span(centre, node)))
          > 1e-6 * TangentDerivative.size(mesh.coordinates(nodes))) {
        constraints.add(angle, extra, centre, node);
      }
    }
  }

  private double[] span(int from, int to) {
    return Vectors.minus(constraints.mesh.coordinates(to), constraints.mesh.coordinates(from));
  }
}
