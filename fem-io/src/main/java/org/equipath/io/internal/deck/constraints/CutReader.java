package org.equipath.io.internal.deck.constraints;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Field;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.Catalog;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.Face;
import org.equipath.io.internal.deck.mesh.MeshReader;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;

/**
 * Reads *PRE-TENSION SECTION and *RELEASE. Each gives elements a copy of a node, and ties it back
 * in part.
 */
record CutReader(Constraints constraints, Outline.Scope scope) {
  void read(Block block) {
    if (block.is("RELEASE")) {
      block.lines().forEach(line -> release(line, Constraints.origin(block, line.place())));
      return;
    }
    if (block.has("ELEMENT") == block.has("SURFACE")) {
      throw block.error("*PRE-TENSION SECTION needs either ELEMENT= or SURFACE=");
    }
    Dof shortening =
        new Dof(
            constraints.mesh.nodes.one(scope.name(), block.required("NODE"), block.place),
            Field.U1);
    constraints.tightened.add(shortening);
    double[] given =
        Axes.turned(MeshReader.placement(scope), block.onlyLine().atMost(3, "normal").vector(0));
    if (block.has("ELEMENT")) {
      cutElement(block, shortening, given);
    } else {
      cutSurface(block, shortening, given);
    }
  }

  private void cutElement(Block block, Dof shortening, double[] given) {
    DeckMesh mesh = constraints.mesh;
    DeckMesh.Member member =
        mesh.member(mesh.elements.one(scope.name(), block.required("ELEMENT"), block.place));
    if (member.shape().dimension() != 1 || member.element == null) {
      throw block.error("ELEMENT= must name a beam or a bar");
    }
    int last = member.nodes[member.nodes.length - 1];
    double[] normal =
        normal(
            given, Vectors.minus(mesh.coordinates(last), mesh.coordinates(member.nodes[0])), block);
    if (!constraints.reading.isCalculix(Rule.PRETENSION_BEAM, block.place)) {
      open(last, List.of(member), shortening, normal, block);
      return;
    }
    member.element = null;
    member.section = null;
    member.isAuxiliary = true;
    Map<Dof, Double> terms = new HashMap<>(Map.of(shortening, -1.0));
    for (int i = 0; i < constraints.joints.dimension(); i++) {
      terms.put(new Dof(member.nodes[0], Field.STANDARD.get(i)), normal[i]);
      terms.put(new Dof(last, Field.STANDARD.get(i)), -normal[i]);
    }
    constraints.tie(null, terms, Constraints.origin(block, block.place));
  }

  private void cutSurface(Block block, Dof shortening, double[] given) {
    DeckMesh mesh = constraints.mesh;
    double[] outward = new double[3];
    Map<Integer, List<DeckMesh.Member>> behind = new LinkedHashMap<>();
    for (Face face :
        constraints.surfaces.named(
            Catalog.qualified(scope.name(), block.required("SURFACE")), block.place)) {
      Facet facet = new Facet(mesh, face);
      Vectors.addTo(outward, -Arrays.stream(face.nodalMeasures(mesh)).sum(), facet.normal());
      Arrays.stream(face.nodes()).forEach(node -> behind.putIfAbsent(node, new ArrayList<>()));
    }
    // Tetrahedra also touch the cut with an edge or a corner alone.
    for (DeckMesh.Member member : mesh.members) {
      Arrays.stream(member.nodes)
          .distinct()
          .filter(behind::containsKey)
          .filter(
              node ->
                  Vectors.dot(
                          outward,
                          Vectors.minus(
                              Facet.centre(mesh.coordinates(member.nodes)), mesh.coordinates(node)))
                      < 0)
          .forEach(node -> requireNonNull(behind.get(node)).add(member));
    }
    double[] normal = normal(given, outward, block);
    behind.forEach((node, members) -> open(node, members, shortening, normal, block));
  }

  private static double[] normal(double[] given, double[] natural, Block block) {
    return Axes.direction(
        Vectors.norm(given) > 0 ? given : natural,
        block.place,
        "the pre-tension section has no normal");
  }

  /** Moves the elements' copy of a node along the normal, which stretches them. */
  private void open(
      int node, List<DeckMesh.Member> members, Dof shortening, double[] normal, Block block) {
    int copy = copy(node, members, "PRETENSION", block.place);
    for (Field field : constraints.dofs.fields(copy)) {
      int axis = Field.STANDARD.indexOf(field);
      constraints.tie(
          new Dof(copy, field),
          Map.of(
              new Dof(copy, field),
              -1.0,
              new Dof(node, field),
              1.0,
              shortening,
              axis < 3 ? normal[axis] : 0),
          Constraints.origin(block, block.place));
    }
  }

  private int copy(int node, List<DeckMesh.Member> members, String purpose, Place place) {
    int copy =
        constraints.mesh.addAuxiliaryNode(purpose, constraints.mesh.coordinates(node), place);
    for (DeckMesh.Member member : members) {
      Arrays.setAll(member.nodes, a -> member.nodes[a] == node ? copy : member.nodes[a]);
      constraints.dofs.add(copy, member.motion());
    }
    return copy;
  }

  private void release(DataLine line, String origin) {
    DeckMesh mesh = constraints.mesh;
    String end = Spelling.squeezed(line.atMost(3, "element or set, end, moments").text(1));
    String code = Spelling.squeezed(line.text(2)).replace("ALLM", "M1-M2-T");
    if (!end.matches("S[12]") || !code.matches("(M1|M2|T)(-(M1|M2|T)){0,2}")) {
      throw line.error(
          "*RELEASE takes the end S1 or S2, then M1, M2, T, two of them such as M1-M2, or ALLM");
    }
    for (int id : mesh.elements.resolve(scope.name(), line.text(0), line.place())) {
      DeckMesh.Member member = mesh.member(id);
      if (!member.isBeam()) {
        throw line.error("element " + mesh.elements.name(id) + " is no beam");
      }
      int position = end.equals("S1") ? 0 : member.nodes.length - 1;
      List<double[]> held =
          code.contains("M1") ? List.of() : List.<double[]>of(new double[] {0, 0, 1});
      if (member.element instanceof SpaceBeam beam) {
        double[][][] triads = beam.triads(mesh.coordinates(member.nodes));
        held =
            IntStream.range(0, 3)
                .filter(i -> !code.contains(List.of("M1", "M2", "T").get(i)))
                .mapToObj(i -> triads[i][position])
                .toList();
      }
      int node = member.nodes[position];
      int copy = copy(node, List.of(member), "RELEASE", line.place());
      constraints.follow(copy, Map.of(node, 1.0), false, origin);
      constraints.holdAbout(copy, node, held, origin);
    }
  }
}
