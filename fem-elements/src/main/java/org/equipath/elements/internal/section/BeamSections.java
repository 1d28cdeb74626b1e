package org.equipath.elements.internal.section;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Section;
import org.equipath.element.Shape;
import org.equipath.elements.PlaneBeam;
import org.equipath.elements.internal.StandardElements;
import org.equipath.elements.internal.beam.CubicBeam;
import org.equipath.elements.internal.beam.InPlane;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/** Reads a *BEAM SECTION or *BEAM GENERAL SECTION. */
public final class BeamSections {
  private static final String SHEAR = "TRANSVERSE SHEAR STIFFNESS";

  private BeamSections() {}

  /** A plane beam needs no more of a general section than its area and I11. */
  public static BeamProfile profile(Section section, boolean plane) {
    BeamProfile centred = centred(section, plane);
    return centred.movedBy(offset(section, 1), offset(section, 2));
  }

  /** CalculiX says how far the nodes lie from the middle, in widths of the section. */
  private static double offset(Section section, int axis) {
    double share = StandardElements.number(section, "OFFSET" + axis);
    return share == 0 ? 0 : -share * width(section, axis);
  }

  /** Returns the size of a solid section along its axis 1 or 2. */
  public static double width(Section section, int axis) {
    String kind = kind(section);
    if (!kind.equals("RECT") && !kind.equals("CIRC")) {
      throw new InvalidModelException("an offset or a pressure needs SECTION=RECT or CIRC");
    }
    double first = StandardElements.required(section, 0, 0, "the size of the cross-section");
    double second = section.number(0, 1).orElse(0);
    return second == 0 ? 2 * first : axis == 1 ? first : second;
  }

  private static String kind(Section section) {
    return section.parameter("SECTION").orElse("GENERAL");
  }

  private static BeamProfile centred(Section section, boolean plane) {
    StandardElements.requireKeyword(section, "BEAM SECTION", "BEAM GENERAL SECTION");
    String kind = kind(section);
    IntToDoubleFunction size =
        field ->
            StandardElements.required(
                section, 0, field, "number " + (field + 1) + " of the cross-section");
    IntToDoubleFunction optional = field -> section.number(0, field).orElse(0);
    double first = kind.equals("I") ? optional.applyAsDouble(0) : size.applyAsDouble(0);
    return switch (kind) {
      case "GENERAL" ->
          plane
              ? BeamProfile.general(first, size.applyAsDouble(1), 0, 1, 1)
              : BeamProfile.general(
                  first,
                  size.applyAsDouble(1),
                  optional.applyAsDouble(2),
                  size.applyAsDouble(3),
                  size.applyAsDouble(4));
      case "RECT" -> BeamProfile.rectangle(first, size.applyAsDouble(1));
      // Abaqus takes a radius, and CalculiX two diameters.
      case "CIRC" ->
          optional.applyAsDouble(1) == 0
              ? BeamProfile.ellipse(first, first)
              : BeamProfile.ellipse(first / 2, size.applyAsDouble(1) / 2);
      case "PIPE" -> BeamProfile.pipe(first, size.applyAsDouble(1));
      case "BOX" -> box(IntStream.range(0, 6).mapToDouble(size).toArray());
      case "I" ->
          BeamProfile.flanged(
              first,
              size.applyAsDouble(1),
              IntStream.of(2, 3).mapToDouble(optional).toArray(),
              IntStream.of(4, 5).mapToDouble(optional).toArray(),
              size.applyAsDouble(6));
      default -> throw new InvalidModelException("SECTION=" + kind + " is not supported");
    };
  }

  private static BeamProfile box(double[] sizes) {
    if (sizes[2] != sizes[4] || sizes[3] != sizes[5]) {
      throw new InvalidModelException("a box whose opposite walls differ is not supported");
    }
    return BeamProfile.box(sizes[0], sizes[1], sizes[2], sizes[3]);
  }

  /** A plane beam bends about axis 1, unless that axis lies in its plane. */
  private static BeamProfile planeProfile(Section section) {
    double[] axis = axis1(section);
    double across = Math.abs(axis[2]) / Vectors.norm(axis);
    if (across > 1e-3 && across < 1 - 1e-6) {
      throw new InvalidModelException(
          "axis 1 of a plane beam must be along z or lie in the xy plane. A B31 or B32 takes any"
              + " direction");
    }
    BeamProfile profile = profile(section, across > 0.5);
    if (across < 0.5 && (profile.centroid() != 0 || profile.sideways() != 0)) {
      throw new InvalidModelException("a plane beam with an offset needs its axis 1 along z");
    }
    return across > 0.5 ? profile : profile.turned();
  }

  public static Element planeBeam(Section section) {
    BeamProfile profile = planeProfile(section);
    if (Math.abs(profile.centroid()) > 1e-9 * Math.sqrt(profile.area())) {
      throw new InvalidModelException(
          "a B21 must run through the centroid of its section; B22 and B31 need not");
    }
    SpaceBeam.Stiffness stiffness = stiffness(section, profile);
    return new PlaneBeam(
        stiffness.youngsModulus() * profile.area(),
        stiffness.shear2(),
        stiffness.youngsModulus() * profile.inertia1());
  }

  public static Element inPlane(Shape shape, boolean cubic, Section section) {
    return new InPlane(beam(shape, cubic, planeProfile(section), section, 0, 0, -1));
  }

  public static Element spaceBeam(Shape shape, boolean cubic, Section section) {
    return beam(shape, cubic, profile(section, false), section, section.direction(axis1(section)));
  }

  private static Element beam(
      Shape shape, boolean cubic, BeamProfile profile, Section section, double... axis1) {
    SpaceBeam.Stiffness stiffness = stiffness(section, profile);
    return cubic
        ? new CubicBeam(profile, stiffness, axis1)
        : new SpaceBeam(shape, profile, stiffness, axis1);
  }

  public static double[] axis1(Section section) {
    double[] axis =
        IntStream.range(0, 3).mapToDouble(i -> section.number(1, i).orElse(0)).toArray();
    return Vectors.norm(axis) == 0 ? new double[] {0, 0, -1} : axis;
  }

  /** The first transverse shear stiffness is the one along axis 2. */
  private static SpaceBeam.Stiffness stiffness(Section section, BeamProfile profile) {
    double shearModulus = section.youngsModulus() / (2 + 2 * section.poissonsRatio());
    double shear2 =
        section.option(SHEAR, 0).stream()
            .filter(value -> value != 0)
            .findFirst()
            .orElse(profile.shearFactor() * profile.area() * shearModulus);
    double shear1 =
        section.option(SHEAR, 1).stream().filter(value -> value != 0).findFirst().orElse(shear2);
    return new SpaceBeam.Stiffness(section.youngsModulus(), shearModulus, shear1, shear2);
  }
}
