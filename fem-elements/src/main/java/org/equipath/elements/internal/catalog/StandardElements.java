package org.equipath.elements.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementProvider;
import org.equipath.element.ElementType;
import org.equipath.element.Section;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.Bar;
import org.equipath.elements.internal.beam.BeamSections;
import org.equipath.elements.internal.law.Laws;
import org.equipath.elements.internal.law.StressState;
import org.equipath.elements.internal.section.ShellWall;
import org.equipath.elements.internal.shell.Membrane;
import org.equipath.elements.internal.shell.ShellElement;
import org.equipath.elements.internal.spring.SpringSection;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.SectionData;
import org.equipath.material.UniaxialMaterial;
import org.equipath.problem.InvalidModelException;

/** The deck names of the built-in elements. */
public final class StandardElements implements ElementProvider {
  private static final String SOLID_SECTION = "SOLID SECTION";

  @Override
  public List<ElementType> types() {
    List<ElementType> types = new ArrayList<>();
    types.add(new ElementType("T2D2", Shape.LINE2, s -> bar(Shape.LINE2, 2, s)));
    types.add(new ElementType("T3D2", Shape.LINE2, s -> bar(Shape.LINE2, 3, s)));
    types.add(new ElementType("T3D3", Shape.LINE3, s -> bar(Shape.LINE3, 3, s)));
    addBeams(types);
    types.addAll(shells(Shape.TRIANGLE3, "S3", "S3R", "STRI3"));
    types.addAll(shells(Shape.QUAD4, "S4", "S4R", "S4R5"));
    types.addAll(shells(Shape.TRIANGLE6, "S6", "STRI65"));
    types.addAll(shells(Shape.QUAD8, "S8", "S8R", "S8R5"));
    // A deck ties the ninth node to the other eight.
    types.add(new ElementType("S9R5", Shape.QUAD9, s -> shell(Shape.QUAD8, s)));
    for (Shape shape :
        List.of(Shape.TRIANGLE3, Shape.QUAD4, Shape.TRIANGLE6, Shape.QUAD8, Shape.QUAD9)) {
      for (String suffix : ReferenceCell.isSimplex(shape) ? List.of("") : List.of("", "R")) {
        types.add(
            new ElementType("M3D" + shape.nodeCount() + suffix, shape, s -> membrane(shape, s)));
      }
    }
    types.add(new ElementType("SPRINGA", Shape.LINE2, s -> SpringSection.spring(s, 0)));
    types.add(new ElementType("SPRING1", Shape.POINT, s -> SpringSection.spring(s, 1)));
    types.add(new ElementType("SPRING2", Shape.LINE2, s -> SpringSection.spring(s, 2)));
    types.addAll(SolidTypes.all());
    return types;
  }

  /** The names with H or R mean the same elements, since none of them locks. */
  private static void addBeams(List<ElementType> types) {
    for (String name : List.of("B21", "B22", "B23", "B31", "B32", "B33", "B31OS", "B32OS")) {
      Shape shape = name.charAt(2) == '2' ? Shape.LINE3 : Shape.LINE2;
      Function<Section, Element> factory = s -> BeamSections.beam(name, shape, SectionData.of(s));
      types.add(new ElementType(name, shape, factory));
      types.add(new ElementType(name + "H", shape, factory));
      if (name.matches("B3[12]")) {
        types.add(new ElementType(name + "R", shape, factory));
      }
    }
  }

  /** With STRAIN=, the data of the material are for that strain and its conjugate stress. */
  private static Element bar(Shape shape, int space, Section section) {
    double area = width(section);
    Optional<MaterialData> material = SectionData.of(section).materialData();
    if (material.isPresent() && (shape == Shape.LINE3 || section.parameter("STRAIN").isEmpty())) {
      return new Membrane(
          shape,
          Laws.onGreenStrain(material.get(), StressState.BAR, Orientation.NONE),
          area,
          space,
          false);
    }
    UniaxialMaterial law = section.uniaxialMaterial();
    return shape == Shape.LINE3
        ? Membrane.bar(shape, law, area)
        : space == 2
            ? Bar.plane(area, law, strain(section))
            : Bar.space(area, law, strain(section));
  }

  private static Element membrane(Shape shape, Section section) {
    SectionData.requireKeyword(section, "MEMBRANE SECTION", SOLID_SECTION);
    return new Membrane(
        shape,
        SectionData.of(section).planeMaterial(),
        SectionData.required(section, 0, 0, "the thickness"),
        3,
        false);
  }

  /** Returns the area of a bar or the thickness of a plane solid. */
  static double width(Section section) {
    SectionData.requireKeyword(section, SOLID_SECTION);
    return section.number(0, 0).orElse(1);
  }

  private static Bar.Strain strain(Section section) {
    String name = section.parameter("STRAIN").orElse("GREEN");
    return switch (name.replaceAll("[-_]", "")) {
      case "ENGINEERING" -> Bar.Strain.ENGINEERING;
      case "GREEN", "GREENLAGRANGE" -> Bar.Strain.GREEN_LAGRANGE;
      default ->
          throw new InvalidModelException("STRAIN must be ENGINEERING or GREEN, not " + name);
    };
  }

  private static List<ElementType> shells(Shape shape, String... names) {
    return Stream.of(names)
        .map(name -> new ElementType(name, shape, s -> shell(shape, s)))
        .toList();
  }

  private static Element shell(Shape shape, Section section) {
    SectionData.requireKeyword(section, "SHELL SECTION", "SHELL GENERAL SECTION");
    double offset = SectionData.thicknessShare(section, "OFFSET");
    return SectionData.of(section)
        .layUp(offset)
        .map(layUp -> ShellElement.of(shape, layUp))
        .orElseGet(
            () ->
                ShellElement.of(
                    shape,
                    new ShellWall(
                        SectionData.required(section, 0, 0, "the thickness"),
                        section.youngsModulus(),
                        section.poissonsRatio(),
                        offset)));
  }
}
