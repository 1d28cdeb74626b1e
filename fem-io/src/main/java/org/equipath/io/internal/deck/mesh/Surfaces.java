package org.equipath.io.internal.deck.mesh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Faces;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Pressure;
import org.equipath.elements.Shell;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.elements.internal.load.FacePressure;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;

/**
 * Finds the faces of solids that a *SURFACE, or a set of a mesher's boundary elements, stands for.
 */
public final class Surfaces {
  /**
   * A side on which a pressure acts, numbered from 1: a face of a solid, an edge of a plane solid,
   * the lower or upper side of a shell, or the side from which a beam is pushed along its axis 1 or
   * 2.
   */
  public record Face(DeckMesh.Member member, int number) {
    public int[] nodes() {
      return member.isShell() || member.isBeam()
          ? member.nodes
          : Pressure.nodes(member.shape(), number, member.nodes);
    }

    /** Returns what a unit pressure on this side is as a multiple of {@link #unitLoad}. */
    public double sign() {
      return member.isShell() && number == 2 ? -1 : 1;
    }

    public Element unitLoad() {
      Shape shape = member.shape();
      if (member.isShell()) {
        return Shell.pressure(shape);
      }
      if (member.isBeam()) {
        return member.element instanceof SpaceBeam beam
            ? beam.lineLoad(number)
            : new FacePressure(shape, 1);
      }
      return shape.dimension() == 3
          ? Pressure.onFace(shape)
          : Pressure.onEdge(shape, requireNonNull(member.section).volumeFactor(shape));
    }
  }

  private final DeckMesh mesh;
  private final Map<String, List<Supplier<List<Face>>>> named = new HashMap<>();
  private final Map<List<Integer>, List<Face>> byCorners = new HashMap<>();

  public Surfaces(Outline outline, DeckMesh mesh) {
    this.mesh = mesh;
    for (Outline.Scope scope : outline.scopes()) {
      for (Block block : scope.all("SURFACE")) {
        String name = Spelling.squeezed(Catalog.qualified(scope.name(), block.required("NAME")));
        named
            .computeIfAbsent(name, unused -> new ArrayList<>())
            .add(() -> read(scope.name(), block));
      }
    }
  }

  /** Returns the faces of a surface, or failing that, of an element set such as a Gmsh group. */
  public List<Face> named(String name, Place place) {
    List<Supplier<List<Face>>> parts = named.get(Spelling.squeezed(name));
    if (parts != null) {
      return parts.stream().flatMap(part -> part.get().stream()).distinct().toList();
    }
    if (!mesh.elements.hasSet(name)
        || Arrays.stream(mesh.elements.resolve("", name, place))
            .anyMatch(id -> mesh.member(id).element != null)) {
      throw place.error(
          "the surface "
              + Spelling.quoted(name)
              + " is not defined"
              + Spelling.hint(name, named.keySet()));
    }
    return Arrays.stream(mesh.elements.resolve("", name, place))
        .mapToObj(id -> under(mesh.member(id), place))
        .toList();
  }

  private List<Face> read(String scope, Block block) {
    if (block.choice("TYPE", "ELEMENT").equals("NODE")) {
      throw block.error("a surface of TYPE=NODE cannot carry a pressure");
    }
    List<Face> faces = new ArrayList<>();
    for (DataLine line : block.lines()) {
      String label = Spelling.squeezed(line.atMost(2, "element or set, face").text(1));
      for (int id : mesh.elements.resolve(scope, line.text(0), line.place())) {
        DeckMesh.Member member = mesh.member(id);
        if (member.element == null) {
          faces.add(under(member, line.place()));
        } else if (label.isEmpty() && !member.isShell()) {
          facesOf(member).filter(face -> sharing(corners(face)).size() == 1).forEach(faces::add);
        } else {
          faces.add(labelled(member, label, "S", line.place()));
        }
      }
    }
    return faces;
  }

  /** Returns the face that a label such as S3 or P3 names. */
  public Face labelled(DeckMesh.Member member, String label, String letter, Place place) {
    if (member.isShell()
        && (letter.equals("P") ? List.of("P") : List.of("SNEG", "SPOS")).contains(label)) {
      return new Face(member, label.equals("SPOS") ? 2 : 1);
    }
    if (member.isBeam()
        && (label.equals("P2") || (label.equals("P1") && member.element instanceof SpaceBeam))) {
      return new Face(member, label.charAt(1) - '0');
    }
    return facesOf(member)
        .filter(face -> label.equals(letter + face.number()))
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

  /** Returns the face of a solid on which an element without a section lies. */
  public Face under(DeckMesh.Member cover, Place place) {
    List<Face> faces = sharing(corners(cover.shape(), cover.nodes));
    if (faces.size() != 1) {
      throw place.error(
          "element "
              + mesh.elements.name(cover.id)
              + " is not on the outside of a solid, so it cannot carry a pressure");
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
    return IntStream.rangeClosed(
            1, member.element == null || member.isShell() ? 0 : Faces.count(member.shape()))
        .mapToObj(number -> new Face(member, number));
  }

  private static List<Integer> corners(Face face) {
    return corners(Faces.shape(face.member().shape(), face.number()), face.nodes());
  }

  private static List<Integer> corners(Shape shape, int[] nodes) {
    IntStream corners =
        shape == Shape.LINE3
            ? IntStream.of(nodes[0], nodes[2])
            : Arrays.stream(nodes).limit(ReferenceCell.corners(shape).nodeCount());
    return corners.sorted().boxed().toList();
  }
}
