package org.equipath.io.internal.deck.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.equipath.element.Field;
import org.equipath.elements.internal.load.CavityFace;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Face;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Names;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.model.Dof;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/**
 * Reads a *FLUID CAVITY that is filled with a liquid. Its pressure is DOF 8 of its reference node.
 */
record CavityReader(Constraints constraints, Outline outline, String scope) {

  void read(Block block) {
    DeckMesh mesh = constraints.mesh;
    int reference = mesh.nodes.one(scope, block.required("REFNODE"), block.place);
    Block fluid = behavior(block);
    if (constraints.fluidDensities.put(reference, constant(fluid, "FLUIDDENSITY")) != null) {
      throw block.error(
          "node " + mesh.nodes.name(reference) + " is the reference node of another cavity");
    }
    List<Face> faces = constraints.surfaces.named(block.required("SURFACE"), block.place);
    Field own = Field.PCAV.within(reference);
    BiFunction<Face, Double, CavityFace> element =
        (face, compliance) ->
            new CavityFace(
                face.shape(),
                thickness(block, face),
                face.member().isRing(),
                mesh.coordinates(reference),
                own,
                compliance);
    double[] cones =
        faces.stream()
            .mapToDouble(face -> element.apply(face, 0.0).volume(mesh.coordinates(face.nodes())))
            .toArray();
    double volume =
        Arrays.stream(cones).sum()
            + (block.has("ADDEDVOLUME") ? block.value("ADDEDVOLUME").number(0, "ADDED VOLUME") : 0);
    if (volume < -1e-9 * Vectors.norm(cones)) {
      throw block.error(
          "the volume of this cavity is negative. Its surface must be the side that the fluid"
              + " wets");
    }
    double compliance =
        Math.max(0, volume)
            / constant(fluid, "FLUIDBULKMODULUS").orElse(Double.POSITIVE_INFINITY)
            / faces.size();
    faces.forEach(face -> constraints.add(element.apply(face, compliance), face.nodes()));
    faces.stream()
        .map(face -> new Dof(face.nodes()[0], own))
        .distinct()
        .forEach(
            dof ->
                constraints.tie(
                    dof,
                    Map.of(dof, -1.0, new Dof(reference, Field.PCAV), 1.0),
                    Constraints.origin(block, block.place)));
  }

  private double thickness(Block block, Face face) {
    DeckMesh.Member member = face.member();
    if (member.shape().dimension() < 2
        || (member.isShell() && (face.isEdge() || face.number() == 0))) {
      throw block.error(
          "a cavity takes faces of solids, and the side SPOS or SNEG of shells. Element "
              + constraints.mesh.elements.name(member.id)
              + " gives neither");
    }
    if (face.isEdge() && !member.isRing()) {
      return InvalidModelException.requirePositive(
          "the thickness of a cavity", block.onlyLine().optional(0).orElse(1));
    }
    return member.isShell() && face.number() == 2 ? -1 : 1;
  }

  private Block behavior(Block cavity) {
    Names<Block> known = new Names<>();
    outline
        .root
        .all("FLUIDBEHAVIOR")
        .forEach(block -> known.add("", block.required("NAME"), block, block));
    return known.one("fluid behavior", cavity.required("BEHAVIOR"), cavity.place);
  }

  private static Optional<Double> constant(Block fluid, String keyword) {
    return fluid
        .option(keyword)
        .map(
            option -> {
              DataLine line = option.onlyLine().atMost(2, "the value, temperature");
              return line.place()
                  .blame(
                      () ->
                          InvalidModelException.requirePositive(
                              option.title(), line.number(0, "the value")));
            });
  }
}
