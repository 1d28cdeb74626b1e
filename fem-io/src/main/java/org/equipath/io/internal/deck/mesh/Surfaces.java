package org.equipath.io.internal.deck.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Names;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.problem.internal.Vectors;

/**
 * Finds the faces or nodes that a *SURFACE, or a set of a mesher's boundary elements, stands for.
 */
public final class Surfaces {
  private record Part(String scope, Block block) {
    boolean isOfNodes() {
      return block.choice("TYPE", "ELEMENT").equals("NODE");
    }
  }

  private final DeckMesh mesh;
  private final Names<Part> named = new Names<>();
  private final Map<List<Integer>, List<Face>> byCorners = new HashMap<>();

  public Surfaces(Outline outline, DeckMesh mesh) {
    this.mesh = mesh;
    for (Outline.Scope scope : outline.scopes()) {
      scope
          .all("SURFACE")
          .forEach(
              block ->
                  named.add(
                      scope.name(), block.required("NAME"), block, new Part(scope.name(), block)));
    }
  }

  public boolean isDefined(String name) {
    return !named.all(name).isEmpty();
  }

  public boolean isOfNodes(String name) {
    return named.all(name).stream().anyMatch(Part::isOfNodes);
  }

  /** Returns the faces of a surface, or failing that, of an element set such as a Gmsh group. */
  public List<Face> named(String name, Place place) {
    if (isOfNodes(name)) {
      throw place.error(
          "the surface " + Spelling.quoted(name) + " is of TYPE=NODE, but faces are needed here");
    }
    if (isDefined(name)) {
      return named.all(name).stream().flatMap(part -> read(part).stream()).distinct().toList();
    }
    if (!mesh.elements.hasSet(name)
        || Arrays.stream(mesh.elements.resolve("", name, place))
            .anyMatch(id -> mesh.member(id).element != null)) {
      throw place.error(
          "the surface " + Spelling.quoted(name) + " is not defined" + named.hint(name));
    }
    return Arrays.stream(mesh.elements.resolve("", name, place))
        .mapToObj(id -> under(mesh.member(id), place))
        .toList();
  }

  /** Returns the nodes of a surface of either type, each with its share of the area. */
  public Map<Integer, Double> areas(String name, Place place) {
    Map<Integer, Double> areas = new LinkedHashMap<>();
    for (Face face : isOfNodes(name) ? List.<Face>of() : named(name, place)) {
      int[] nodes = face.nodes();
      double[] shares = face.nodalMeasures(mesh);
      IntStream.range(0, nodes.length).forEach(a -> areas.merge(nodes[a], shares[a], Double::sum));
    }
    for (Part part : named.all(name).stream().filter(Part::isOfNodes).toList()) {
      for (DataLine line : part.block().lines()) {
        double area = line.atMost(2, "node or set, area").optional(1).orElse(1);
        Arrays.stream(mesh.nodes.resolve(part.scope(), line.text(0), line.place()))
            .forEach(node -> areas.put(node, area));
      }
    }
    if (areas.isEmpty()) {
      throw place.error("the surface " + Spelling.quoted(name) + " is empty");
    }
    return areas;
  }

  /**
   * Each face counts by its share that lies within a sphere, and the nearest counts if none does.
   */
  public Map<Integer, Double> areasWithin(
      String name, Place place, double[] centre, double radius) {
    ToDoubleFunction<double[]> distance = x -> Vectors.norm(Vectors.minus(x, centre));
    Map<Integer, Double> areas = new LinkedHashMap<>();
    if (isOfNodes(name)) {
      areas.putAll(areas(name, place));
      areas.keySet().removeIf(node -> distance.applyAsDouble(mesh.coordinates(node)) > radius);
      if (areas.isEmpty()) {
        throw place.error("no node of the surface lies within the INFLUENCE RADIUS");
      }
      return areas;
    }
    Function<Face, double[]> distances =
        face ->
            Arrays.stream(Integration.of(face.shape(), 3).points)
                .mapToDouble(
                    point ->
                        distance.applyAsDouble(
                            ReferenceCell.map(face.shape(), mesh.coordinates(face.nodes()), point)))
                .toArray();
    double reach =
        Math.max(
            radius,
            named(name, place).stream()
                .map(distances)
                .flatMapToDouble(Arrays::stream)
                .min()
                .orElse(0));
    for (Face face : named(name, place)) {
      double share =
          Arrays.stream(distances.apply(face)).map(far -> far <= reach ? 1 : 0).average().orElse(0);
      double[] shares = face.nodalMeasures(mesh);
      for (int a = 0; share > 0 && a < shares.length; a++) {
        areas.merge(face.nodes()[a], share * shares[a], Double::sum);
      }
    }
    return areas;
  }

  private List<Face> read(Part part) {
    List<Face> faces = new ArrayList<>();
    for (DataLine line : part.block().lines()) {
      String label = Spelling.squeezed(line.atMost(2, "element or set, face").text(1));
      for (int id : mesh.elements.resolve(part.scope(), line.text(0), line.place())) {
        DeckMesh.Member member = mesh.member(id);
        if (member.element == null) {
          faces.add(under(member, line.place()));
        } else if (label.equals("EDGE") || (label.isEmpty() && !member.isShell())) {
          facesOf(member).filter(face -> sharing(corners(face)).size() == 1).forEach(faces::add);
        } else {
          faces.add(labelled(member, label, line.place()));
        }
      }
    }
    return faces;
  }

  /** Abaqus calls the sides of a shell SNEG, SPOS and E1 to E4, and CalculiX S1 to S6. */
  private Face labelled(DeckMesh.Member member, String label, Place place) {
    int side =
        Math.max(
            List.of("", "SNEG", "SPOS").indexOf(label), List.of("", "S1", "S2").indexOf(label));
    if (member.isShell() && side >= 0) {
      return new Face(member, side, false);
    }
    boolean isKnown = label.matches(member.isShell() ? "[SE]\\d" : "S\\d");
    return numbered(
        member,
        isKnown ? label.charAt(1) - (member.isShell() && label.startsWith("S") ? '2' : '0') : 0,
        label,
        place);
  }

  /** Returns a face of a solid or an edge of a surface, which a label has named by its number. */
  public Face numbered(DeckMesh.Member member, int number, String label, Place place) {
    return facesOf(member)
        .filter(face -> face.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                place.error(
                    "element "
                        + mesh.elements.name(member.id)
                        + ", a "
                        + member.type.name()
                        + (member.element == null ? " without a section," : ",")
                        + " has no face "
                        + Spelling.quoted(label)));
  }

  /**
   * Returns the face of a solid, or the edge of a shell, on which an element without a section
   * lies.
   */
  public Face under(DeckMesh.Member cover, Place place) {
    List<Face> faces = sharing(corners(cover.shape(), cover.nodes));
    if (faces.size() != 1) {
      throw place.error(
          "element "
              + mesh.elements.name(cover.id)
              + " is not on the outside of a solid or on a free edge, so it is no surface");
    }
    return faces.get(0);
  }

  private List<Face> sharing(List<Integer> corners) {
    if (byCorners.isEmpty()) {
      mesh.members.stream()
          .flatMap(Surfaces::facesOf)
          .forEach(
              face ->
                  byCorners.computeIfAbsent(corners(face), unused -> new ArrayList<>(2)).add(face));
    }
    return byCorners.getOrDefault(corners, List.of());
  }

  private static Stream<Face> facesOf(DeckMesh.Member member) {
    return IntStream.rangeClosed(1, member.element == null ? 0 : Faces.count(member.shape()))
        .mapToObj(number -> new Face(member, number, member.shape().dimension() == 2));
  }

  private static List<Integer> corners(Face face) {
    return corners(face.shape(), face.nodes());
  }

  private static List<Integer> corners(Shape shape, int[] nodes) {
    IntStream corners =
        shape == Shape.LINE3
            ? IntStream.of(nodes[0], nodes[2])
            : Arrays.stream(nodes).limit(ReferenceCell.corners(shape).nodeCount());
    return corners.sorted().distinct().boxed().toList();
  }
}
