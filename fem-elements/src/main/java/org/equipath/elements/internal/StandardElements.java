package org.equipath.elements.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementProvider;
import org.equipath.element.ElementType;
import org.equipath.element.Section;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.Bar;
import org.equipath.elements.Solid;
import org.equipath.elements.internal.section.BeamSections;
import org.equipath.elements.internal.section.ShellWall;
import org.equipath.elements.internal.shell.ShellElement;
import org.equipath.elements.internal.solid.DisplacementSolid;
import org.equipath.elements.internal.solid.PlaneStress;
import org.equipath.elements.internal.spring.SpringSection;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;

/** The deck names of the built-in elements. */
public final class StandardElements implements ElementProvider {
  private static final String SOLID_SECTION = "SOLID SECTION";

  @Override
  public List<ElementType> types() {
    List<ElementType> types = new ArrayList<>();
    types.add(
        new ElementType(
            "T2D2", Shape.LINE2, s -> Bar.plane(width(s), s.uniaxialMaterial(), strain(s))));
    types.add(
        new ElementType(
            "T3D2", Shape.LINE2, s -> Bar.space(width(s), s.uniaxialMaterial(), strain(s))));
    types.add(new ElementType("B21", Shape.LINE2, BeamSections::planeBeam));
    types.add(new ElementType("B22", Shape.LINE3, BeamSections::quadraticPlaneBeam));
    for (String name : List.of("B31", "B32", "B32R")) {
      Shape shape = name.equals("B31") ? Shape.LINE2 : Shape.LINE3;
      types.add(new ElementType(name, shape, s -> BeamSections.spaceBeam(shape, s)));
    }
    types.addAll(shells(Shape.TRIANGLE3, "S3", "S3R"));
    types.addAll(shells(Shape.QUAD4, "S4", "S4R"));
    types.addAll(shells(Shape.TRIANGLE6, "S6"));
    types.addAll(shells(Shape.QUAD8, "S8", "S8R"));
    types.add(new ElementType("SPRINGA", Shape.LINE2, s -> SpringSection.spring(s, 0)));
    types.add(new ElementType("SPRING1", Shape.POINT, s -> SpringSection.spring(s, 1)));
    types.add(new ElementType("SPRING2", Shape.LINE2, s -> SpringSection.spring(s, 2)));
    for (Shape shape : List.of(Shape.TETRA4, Shape.TETRA10, Shape.HEX8, Shape.HEX20, Shape.HEX27)) {
      types.add(solid("C3D%", shape, Solid::of));
    }
    for (Shape shape : List.of(Shape.TETRA10, Shape.HEX20, Shape.HEX27)) {
      types.add(solid("C3D%H", shape, (same, material) -> Solid.hybrid(same, split(material))));
    }
    types.add(
        solid(
            "C3D%R",
            Shape.HEX20,
            (shape, material) -> new DisplacementSolid(Integration.of(shape, 2), material, 1)));
    types.add(solid("C3D%I", Shape.HEX8, (shape, material) -> Solid.incompatibleModes(material)));
    types.add(solid("C3D%R", Shape.HEX8, (shape, material) -> Solid.incompatibleModes(material)));
    for (Shape shape : List.of(Shape.TRIANGLE3, Shape.QUAD4, Shape.TRIANGLE6, Shape.QUAD8)) {
      types.addAll(plane("" + shape.nodeCount(), Integration.full(shape)));
    }
    types.addAll(plane("8R", Integration.of(Shape.QUAD8, 2)));
    return types;
  }

  private static ElementType solid(
      String pattern, Shape shape, BiFunction<Shape, SolidMaterial, Element> formulation) {
    return new ElementType(
        pattern.replace("%", "" + shape.nodeCount()),
        shape,
        section -> {
          requireKeyword(section, SOLID_SECTION);
          return formulation.apply(shape, section.solidMaterial());
        });
  }

  private static List<ElementType> plane(String suffix, Integration rule) {
    return List.of(
        new ElementType(
            "CPE" + suffix,
            rule.shape,
            s -> new DisplacementSolid(rule, s.solidMaterial(), width(s))),
        new ElementType(
            "CPS" + suffix,
            rule.shape,
            s -> new DisplacementSolid(rule, new PlaneStress(s.solidMaterial()), width(s))));
  }

  private static SplitMaterial split(SolidMaterial material) {
    if (material instanceof SplitMaterial split) {
      return split;
    }
    throw new InvalidModelException(
        "a hybrid element needs a material that splits off its volume change");
  }

  /** Returns the area of a bar or the thickness of a plane solid. */
  private static double width(Section section) {
    requireKeyword(section, SOLID_SECTION);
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
        .map(name -> new ElementType(name, shape, s -> ShellElement.of(shape, wall(s))))
        .toList();
  }

  private static ShellWall wall(Section section) {
    requireKeyword(section, "SHELL SECTION");
    String given = section.parameter("OFFSET").orElse("0");
    double offset;
    try {
      offset =
          Double.parseDouble(
              given.replace("SPOS", "0.5").replace("SNEG", "-0.5").replace('D', 'E'));
    } catch (NumberFormatException e) {
      throw new InvalidModelException("OFFSET must be a number, SPOS or SNEG, not " + given);
    }
    return new ShellWall(
        required(section, 0, 0, "the thickness"),
        section.youngsModulus(),
        section.poissonsRatio(),
        offset);
  }

  public static void requireKeyword(Section section, String... keywords) {
    if (!List.of(keywords).contains(section.keyword())) {
      throw new InvalidModelException(
          "this element needs a *" + keywords[0] + ", not a *" + section.keyword());
    }
  }

  public static double required(Section section, int line, int field, String name) {
    return section
        .number(line, field)
        .orElseThrow(() -> new InvalidModelException(name + " is missing"));
  }
}
