package org.equipath.elements.internal.section;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipath.problem.InvalidModelException;

/**
 * The properties of a beam's cross-section in its axes 1 and 2. The shear factors are Abaqus's.
 *
 * @param inertia1 ∫ x₂² dA, about the centroid
 * @param product ∫ x₁x₂ dA
 * @param centroid where the centroid lies along axis 2
 * @param shearCentre where the shear centre lies along axis 2
 * @param sideways where both lie along axis 1
 */
public record BeamProfile(
    double area,
    double inertia1,
    double product,
    double inertia2,
    double torsion,
    double shearFactor,
    double centroid,
    double shearCentre,
    double sideways) {
  private BeamProfile(
      double area,
      double inertia1,
      double product,
      double inertia2,
      double torsion,
      double shearFactor,
      double centroid,
      double shearCentre) {
    this(area, inertia1, product, inertia2, torsion, shearFactor, centroid, shearCentre, 0);
  }

  public BeamProfile movedBy(double along1, double along2) {
    return new BeamProfile(
        area,
        inertia1,
        product,
        inertia2,
        torsion,
        shearFactor,
        centroid + along2,
        shearCentre + along2,
        sideways + along1);
  }

  /** Returns the section turned by a right angle, so that axis 2 lies where axis 1 was. */
  public BeamProfile turned() {
    return new BeamProfile(
        area, inertia2, -product, inertia1, torsion, shearFactor, sideways, sideways, -centroid);
  }

  public static BeamProfile general(
      double area, double inertia1, double product, double inertia2, double torsion) {
    requirePositive("the area", area);
    requirePositive("I11", inertia1);
    requirePositive("I22 − I12²/I11", inertia2 - product * product / inertia1);
    return new BeamProfile(
        area, inertia1, product, inertia2, requirePositive("J", torsion), 1, 0, 0);
  }

  public static BeamProfile rectangle(double width, double height) {
    double thin = requirePositive("the size of a rectangle", Math.min(width, height));
    double wide = Math.max(width, height);
    // Saint-Venant's series
    double sum =
        IntStream.range(0, 20)
            .mapToDouble(
                k -> Math.tanh((2 * k + 1) * Math.PI * wide / (2 * thin)) / Math.pow(2 * k + 1, 5))
            .sum();
    double torsion =
        wide * Math.pow(thin, 3) / 3 * (1 - 192 * thin * sum / (Math.pow(Math.PI, 5) * wide));
    double area = width * height;
    return new BeamProfile(
        area, area * height * height / 12, 0, area * width * width / 12, torsion, 0.85, 0, 0);
  }

  public static BeamProfile ellipse(double radius1, double radius2) {
    requirePositive("the radius", Math.min(radius1, radius2));
    double area = Math.PI * radius1 * radius2;
    double torsion =
        area * Math.pow(radius1 * radius2, 2) / (radius1 * radius1 + radius2 * radius2);
    return new BeamProfile(
        area, area * radius2 * radius2 / 4, 0, area * radius1 * radius1 / 4, torsion, 0.89, 0, 0);
  }

  public static BeamProfile pipe(double outer, double wall) {
    double inner = outer - requirePositive("the wall thickness", wall);
    if (!(inner >= 0)) {
      throw new InvalidModelException("the wall of a pipe cannot be thicker than its radius");
    }
    double area = Math.PI * (outer * outer - inner * inner);
    double inertia = area * (outer * outer + inner * inner) / 4;
    return new BeamProfile(area, inertia, 0, inertia, 2 * inertia, 0.53, 0, 0);
  }

  /** Takes the thickness of the walls at ±x₁, then of those at ±x₂. The torsion is Bredt's. */
  public static BeamProfile box(double width, double height, double side, double top) {
    requirePositive("the wall thickness", Math.min(side, top));
    requirePositive("the opening of a box", Math.min(width - 2 * side, height - 2 * top));
    BeamProfile outer = rectangle(width, height);
    BeamProfile hole = rectangle(width - 2 * side, height - 2 * top);
    double torsion =
        2
            * Math.pow((width - side) * (height - top), 2)
            / ((width - side) / top + (height - top) / side);
    return new BeamProfile(
        outer.area - hole.area,
        outer.inertia1 - hole.inertia1,
        0,
        outer.inertia2 - hole.inertia2,
        torsion,
        0.44,
        0,
        0);
  }

  /** An I section whose lower face is a distance below the axis. The lower flange comes first. */
  public static BeamProfile flanged(
      double below, double height, double[] widths, double[] thicknesses, double web) {
    double[] wide = {widths[0], widths[1], requirePositive("the web thickness", web)};
    double[] high = {
      thicknesses[0],
      thicknesses[1],
      requirePositive("the height of the web", height - thicknesses[0] - thicknesses[1])
    };
    if (DoubleStream.concat(Arrays.stream(wide), Arrays.stream(high)).anyMatch(size -> size < 0)) {
      throw new InvalidModelException("a flange cannot have a negative size");
    }
    double[] centres = {
      high[0] / 2 - below, height - high[1] / 2 - below, high[0] + high[2] / 2 - below
    };
    double area = sum(i -> wide[i] * high[i]);
    double centroid = sum(i -> wide[i] * high[i] * centres[i]) / area;
    double inertia1 =
        sum(i -> wide[i] * high[i] * (high[i] * high[i] / 12 + Math.pow(centres[i] - centroid, 2)));
    double inertia2 = sum(i -> high[i] * Math.pow(wide[i], 3) / 12);
    double shearCentre = sum(i -> centres[i] * high[i] * Math.pow(wide[i], 3) / 12) / inertia2;
    // Thin walls, with the web reaching to the middle of the flanges.
    double torsion =
        (wide[0] * Math.pow(high[0], 3)
                + wide[1] * Math.pow(high[1], 3)
                + (centres[1] - centres[0]) * Math.pow(web, 3))
            / 3;
    return new BeamProfile(area, inertia1, 0, inertia2, torsion, 0.44, centroid, shearCentre);
  }

  private static double sum(IntToDoubleFunction part) {
    return IntStream.range(0, 3).mapToDouble(part).sum();
  }
}
