package org.equipath.io.internal.deck.properties;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equipath.element.Element;
import org.equipath.element.ElementType;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.internal.section.CrossSections;
import org.equipath.elements.internal.solid.HybridSolid;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.mesh.ElementTypes;
import org.equipath.io.internal.deck.mesh.MeshReader;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Names;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.gmsh.Msh;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Gives each element its section. */
public final class Sections {

  private final DeckMesh mesh;
  private final Names<DeckMaterial> materials = new Names<>();
  private final ElementTypes types;
  private final Reading reading;
  private final NodalProperties nodal;
  private final Outline outline;
  private final NodalTemperatures temperatures;

  private Sections(
      Outline outline,
      DeckMesh mesh,
      ElementTypes types,
      Reading reading,
      NodalTemperatures temperatures) {
    this.outline = outline;
    this.temperatures = temperatures;
    this.types = types;
    this.reading = reading;
    nodal = new NodalProperties(outline, mesh);
    this.mesh = mesh;
  }

  public static boolean isSection(Block block) {
    return block.is(
        "SOLIDSECTION",
        "SHELLSECTION",
        "SHELLGENERALSECTION",
        "MEMBRANESECTION",
        "BEAMSECTION",
        "BEAMGENERALSECTION",
        "SPRING");
  }

  public static void assign(
      Outline outline,
      DeckMesh mesh,
      ElementTypes types,
      Reading reading,
      NodalTemperatures temperatures) {
    Sections sections = new Sections(outline, mesh, types, reading, temperatures);
    for (Block block : outline.root.all("MATERIAL")) {
      sections.materials.add(
          "", block.required("NAME"), block, new DeckMaterial(block, reading, temperatures));
      if (sections.materials.all(block.required("NAME")).size() > 1) {
        throw block.error("the material " + block.required("NAME") + " is defined twice");
      }
    }
    for (Outline.Scope scope : outline.scopes()) {
      scope.blocks().stream()
          .filter(Sections::isSection)
          .forEach(block -> sections.assign(scope, block));
    }
    sections.nodal.warnIfUnused();
  }

  private void assign(Outline.Scope scope, Block block) {
    DeckSection section =
        new DeckSection(
            block,
            SectionLines.of(block, reading),
            new DeckSection.Surroundings(
                materials, new Orientations(outline, scope, mesh, reading), temperatures),
            MeshReader.placement(scope),
            Map.of());
    Set<ElementType> seen = new HashSet<>();
    Map<String, Element> byType = new HashMap<>();
    int replaced = 0;
    for (int id : mesh.elements.resolve(scope.name(), block.required("ELSET"), block.place)) {
      DeckMesh.Member member = mesh.member(id);
      if (member.type.name().startsWith("DCOUP")) {
        continue;
      }
      replaced += member.section == null ? 0 : 1;
      member.type = types.forSection(member.type, block);
      DeckSection own = nodal.applyTo(section, member);
      Element element =
          own.equals(section)
              ? byType.computeIfAbsent(member.type.name(), unused -> section.element(member.type))
              : own.element(member.type);
      if (seen.add(member.type)) {
        review(own, member.type);
        if (element instanceof HybridSolid
            && own.isHyperelastic()
            && !member.type.name().endsWith("H")) {
          Warnings.notice(
              "{}: the rubber keeps its volume, so each {} gets a hybrid form.",
              block.place,
              member.type.name());
        }
      }
      member.section = own;
      member.element = element;
      if (member.isFromGmsh && !element.fields(0).contains(Field.U3)) {
        Msh.turnCounterClockwise(member.shape(), member.nodes, mesh::coordinates);
      }
    }
    if (replaced > 0) {
      Warnings.warn(
          "{}: this section replaces an earlier one in {} of its elements.", block.place, replaced);
    }
  }

  private void review(DeckSection section, ElementType type) {
    Place place = section.block().place;
    temperatures.expansion = Math.max(temperatures.expansion, section.expansion());
    if (types.isPlugin(type.name())) {
      section.requireUniformMaterial(type);
    } else if (type.name().matches("B3\\d[HR]?") && CrossSections.read(section, false).isOpen()) {
      Warnings.warn(
          "{}: this section is open, but a {} does not warp. Its twist is too large, and its"
              + " lateral buckling load too low. Use {}.",
          place,
          type.name(),
          type.shape() == Shape.LINE2 ? "B31OS" : "B32OS");
    }
    if (!section.canFail()
        && section.materials().stream().anyMatch(material -> material.strength().isPresent())) {
      Warnings.warn(
          "{}: *FAIL STRESS is evaluated in shells only, and not in this section.", place);
    }
  }

  /** A mesher's elements on boundaries, which are of a lower dimension, need no section. */
  public static void checkRest(DeckMesh mesh) {
    int dimension =
        mesh.members.stream()
            .filter(member -> member.element != null)
            .mapToInt(member -> member.shape().dimension())
            .max()
            .orElse(0);
    List<DeckMesh.Member> bare =
        mesh.members.stream()
            .filter(member -> member.element == null && !member.isAuxiliary)
            .toList();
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
