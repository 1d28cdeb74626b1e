package org.equipath.io.internal.deck.properties;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.element.Element;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.MeshReader;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.Spelling;
import org.equipath.path.internal.Warnings;

/** Gives each element its section. */
public final class Sections {

  private final DeckMesh mesh;
  private final Map<String, DeckMaterial> materials = new HashMap<>();

  private Sections(DeckMesh mesh) {
    this.mesh = mesh;
  }

  public static boolean isSection(Block block) {
    return block.is("SOLIDSECTION", "SHELLSECTION", "BEAMSECTION", "BEAMGENERALSECTION", "SPRING");
  }

  public static void assign(Outline outline, DeckMesh mesh) {
    Sections sections = new Sections(mesh);
    for (Block block : outline.root.all("MATERIAL")) {
      if (sections.materials.put(Spelling.squeezed(block.required("NAME")), DeckMaterial.of(block))
          != null) {
        throw block.error("the material " + block.required("NAME") + " is defined twice");
      }
    }
    for (Outline.Scope scope : outline.scopes()) {
      scope.blocks().stream()
          .filter(Sections::isSection)
          .forEach(block -> sections.assign(scope, block));
    }
    sections.checkRest();
  }

  private void assign(Outline.Scope scope, Block block) {
    DeckSection section =
        new DeckSection(
            block,
            block.has("MATERIAL") ? Optional.of(material(block)) : Optional.empty(),
            MeshReader.placement(scope));
    Map<String, Element> byType = new HashMap<>();
    for (int id : mesh.elements.resolve(scope.name(), block.required("ELSET"), block.place)) {
      DeckMesh.Member member = mesh.member(id);
      if (member.section != null) {
        throw block.error("element " + mesh.elements.name(id) + " already has a section");
      }
      member.section = section;
      member.element =
          byType.computeIfAbsent(member.type.name(), unused -> section.element(member.type));
    }
  }

  private DeckMaterial material(Block block) {
    String name = block.required("MATERIAL");
    DeckMaterial material = materials.get(Spelling.squeezed(name));
    if (material == null) {
      throw block.error(
          "the material "
              + Spelling.quoted(name)
              + " is not defined"
              + Spelling.hint(name, materials.keySet()));
    }
    return material;
  }

  /** A mesher's elements on boundaries, which are of a lower dimension, need no section. */
  private void checkRest() {
    int dimension =
        mesh.members.stream()
            .filter(member -> member.element != null)
            .mapToInt(member -> member.shape().dimension())
            .max()
            .orElse(0);
    List<DeckMesh.Member> bare =
        mesh.members.stream().filter(member -> member.element == null).toList();
    for (DeckMesh.Member member : bare) {
      if (member.shape().dimension() >= dimension
          || member.type.name().startsWith("SPRING")
          || member.type.name().startsWith("B")) {
        throw member.place.error("element " + mesh.elements.name(member.id) + " has no section");
      }
    }
    if (!bare.isEmpty()) {
      Warnings.warn(
          "{}: {} elements of a lower dimension have no section. They serve as sets only, and carry"
              + " nothing.",
          bare.get(0).place,
          bare.size());
    }
  }
}
