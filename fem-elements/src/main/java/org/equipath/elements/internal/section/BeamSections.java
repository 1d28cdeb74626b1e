package org.equipath.elements.internal.section;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Section;
import org.equipath.element.Shape;
import org.equipath.elements.PlaneBeam;
import org.equipath.elements.internal.StandardElements;
import org.equipath.elements.internal.beam.InPlane;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.problem.InvalidModelException;
import org.hipparchus.util.MathArrays;

/** Reads a *BEAM SECTION or *BEAM GENERAL SECTION. */
public final class BeamSections {
  private static final String SHEAR = "TRANSVERSE SHEAR STIFFNESS";

  private BeamSections() {}

  /** A plane beam needs no more of a general section than its area and I11. */
  public static BeamProfile profile(Section section, boolean plane) {
    StandardElements.requireKeyword(section, "BEAM SECTION", "BEAM GENERAL SECTION");
    String kind = section.parameter("SECTION").orElse("GENERAL");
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

  public static Element planeBeam(Section section) {
    BeamProfile profile = profile(section, true);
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

  public static Element quadraticPlaneBeam(Section section) {
    BeamProfile profile = profile(section, true);
    return new InPlane(new SpaceBeam(Shape.LINE3, profile, stiffness(section, profile), 0, 0, -1));
  }

  public static Element spaceBeam(Shape shape, Section section) {
    BeamProfile profile = profile(section, false);
    // Where a general section leaves its direction blank, the second line holds the moduli.
    boolean hasModuli =
        section.keyword().equals("BEAM GENERAL SECTION") && section.parameter("MATERIAL").isEmpty();
    boolean given = !hasModuli || section.number(2, 0).isPresent();
    double[] axis =
        IntStream.range(0, 3)
            .mapToDouble(i -> given ? section.number(1, i).orElse(0) : 0)
            .toArray();
    return new SpaceBeam(
        shape,
        profile,
        stiffness(section, profile),
        section.direction(MathArrays.safeNorm(axis) == 0 ? new double[] {0, 0, -1} : axis));
  }

  /** The first transverse shear stiffness is the one along axis 2. */
  private static SpaceBeam.Stiffness stiffness(Section section, BeamProfile profile) {
    double shearModulus = section.youngsModulus() / (2 + 2 * section.poissonsRatio());
    double shear2 =
        section.option(SHEAR, 0).orElse(profile.shearFactor() * profile.area() * shearModulus);
    double shear1 =
        section.option(SHEAR, 1).stream().filter(value -> value != 0).findFirst().orElse(shear2);
    return new SpaceBeam.Stiffness(section.youngsModulus(), shearModulus, shear1, shear2);
  }
}
