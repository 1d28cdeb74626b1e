package org.equipath.elements.internal.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Section;
import org.equipath.elements.internal.structure.properties.SectionData;
import org.equipath.problem.InvalidModelException;

/** Reads the shape of a *BEAM SECTION or *BEAM GENERAL SECTION. */
public final class CrossSections {

  /** A limit along one wall or side, which catches a size that is typed in place of a count. */
  private static final int MOST_POINTS = 199;

  private final SectionData section;
  private final boolean isPlane;

  private CrossSections(Section section, boolean isPlane) {
    this.section = SectionData.of(section);
    this.isPlane = isPlane;
  }

  /**
   * Returns the section with its offsets. Of a general section, a plane beam needs only the area
   * and I11.
   */
  public static CrossSection read(Section section, boolean isPlane) {
    SectionData.requireKeyword(section, "BEAM SECTION", "BEAM GENERAL SECTION");
    return new CrossSections(section, isPlane)
        .centred()
        .movedBy(offset(section, 1), offset(section, 2));
  }

  /**
   * Returns the place of the centre along an axis. CalculiX's OFFSET1 and OFFSET2 give that of the
   * nodes from the centre, in widths of the section.
   */
  private static double offset(Section section, int axis) {
    double share = SectionData.thicknessShare(section, "OFFSET" + axis);
    return share == 0 ? 0 : -share * width(section, axis);
  }

  /** Returns the size of a solid section along its axis 1 or 2. */
  public static double width(Section section, int axis) {
    String kind = kind(section);
    if (!kind.equals("RECT") && !kind.equals("CIRC")) {
      throw new InvalidModelException("an offset or a pressure needs SECTION=RECT or CIRC");
    }
    double first = SectionData.required(section, 0, 0, "the size of the cross-section");
    double second = section.number(0, 1).orElse(0);
    return second == 0 ? 2 * first : axis == 1 ? first : second;
  }

  public static String kind(Section section) {
    return section.parameter("SECTION").orElse("GENERAL");
  }

  private CrossSection centred() {
    String kind = kind(section);
    if (!kind.equals("GENERAL")
        && (section.options("CENTROID").isPresent()
            || section.options("SHEAR CENTER").isPresent())) {
      throw new InvalidModelException("*CENTROID and *SHEAR CENTER belong to SECTION=GENERAL");
    }
    return switch (kind) {
      case "GENERAL" -> general();
      case "RECT" -> SolidSections.rectangle(size(0), size(1), grid());
      case "TRAPEZOID" ->
          SolidSections.trapezoid(optional(0), size(1), optional(2), optional(3), grid());
      case "CIRC" -> circle();
      case "PIPE" ->
          SolidSections.round(
              BeamProfile.pipe(size(0), size(1)),
              size(0),
              size(0),
              1 - size(1) / size(0),
              2,
              count(0, 24));
      case "BOX" ->
          ThinWalls.box(sizes(6), isPlane ? new int[] {3, wall(0)} : new int[] {wall(0), wall(1)});
      case "I" -> ThinWalls.flanged(sizes(8, 0, 2, 3, 4, 5, 7), walls());
      case "T" ->
          ThinWalls.flanged(
              new double[] {optional(2), size(1), 0, size(0), 0, size(3), size(4), 0}, walls());
      case "CHANNEL" -> ThinWalls.channel(sizes(8, 0, 7), walls());
      case "L" -> ThinWalls.angle(sizes(4), walls());
      case "ARBITRARY" ->
          ThinWalls.arbitrary(
              IntStream.range(0, 3 + 3 * (int) size(0)).mapToDouble(this::optional).toArray(),
              count(0, section.stressesByPoint().isEmpty() ? 9 : 3));
      default -> throw new InvalidModelException("SECTION=" + kind + " is not supported");
    };
  }

  private CrossSection general() {
    if (optional(5) != 0 || optional(6) < 0) {
      throw new InvalidModelException(
          "the sectorial moment must be 0, as it is about the shear centre, and the warping"
              + " constant cannot be negative");
    }
    BeamProfile profile =
        isPlane
            ? BeamProfile.general(size(0), size(1), 0, 1, 1)
            : BeamProfile.general(size(0), size(1), optional(2), size(3), size(4));
    return SolidSections.general(
        profile.withCentres(place("CENTROID"), place("SHEAR CENTER")), optional(6));
  }

  private double[] place(String keyword) {
    return Arrays.copyOf(section.options(keyword).orElse(new double[0]), 2);
  }

  /** Abaqus takes a radius, and CalculiX two diameters. */
  private CrossSection circle() {
    double first = width(section, 1) / 2;
    double second = width(section, 2) / 2;
    return SolidSections.round(
        BeamProfile.ellipse(first, second),
        first,
        second,
        0,
        isPlane ? 4 : count(0, 4),
        isPlane ? 24 : count(1, 16));
  }

  private double size(int field) {
    return SectionData.required(
        section, 0, field, "number " + (field + 1) + " of the cross-section");
  }

  /** Returns the first numbers of the line. Only the named fields may be blank, and are then 0. */
  private double[] sizes(int count, Integer... blank) {
    return IntStream.range(0, count)
        .mapToDouble(k -> List.of(blank).contains(k) ? optional(k) : size(k))
        .toArray();
  }

  private double optional(int field) {
    return section.number(0, field).orElse(0);
  }

  /** The third line of a *BEAM SECTION gives the numbers of points. */
  private int count(int field, int usual) {
    double given =
        section.keyword().equals("BEAM SECTION") ? section.number(2, field).orElse(0) : 0;
    if (given < 0 || given > MOST_POINTS || given != Math.rint(given)) {
      throw new InvalidModelException(
          "a number of section points must be a whole number up to " + MOST_POINTS);
    }
    return given == 0 ? usual : (int) given;
  }

  /**
   * Returns the number of points along a wall: 13 by default, or Abaqus's 5 if initial stresses are
   * given by the numbers of its points.
   */
  private int wall(int field) {
    return count(field, section.stressesByPoint().isEmpty() ? 13 : 5);
  }

  private int[] walls() {
    return isPlane && section.fieldCount(2) == 1
        ? new int[] {wall(3), wall(0), wall(3)}
        : new int[] {wall(0), wall(1), wall(2)};
  }

  private int[] grid() {
    return isPlane
        ? new int[] {1, wall(0)}
        : new int[] {count(0, Math.min(9, wall(0))), count(1, Math.min(9, wall(1)))};
  }
}
