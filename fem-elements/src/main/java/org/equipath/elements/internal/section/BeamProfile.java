package org.equipath.elements.internal.section;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.stream.IntStream;
import org.equipath.problem.InvalidModelException;

/**
 * The properties of a beam's cross-section in its axes 1 and 2. The shear factors are Abaqus's.
 *
 * @param inertia1 ∫ x₂² dA, about the centroid
 * @param product ∫ x₁x₂ dA
 * @param centroid where the centroid lies along the two axes
 */
public record BeamProfile(
    double area,
    double inertia1,
    double product,
    double inertia2,
    double torsion,
    double shearFactor,
    double[] centroid,
    double[] shearCentre) {
  private static BeamProfile centred(
      double area, double inertia1, double inertia2, double torsion, double shearFactor) {
    return new BeamProfile(
        area, inertia1, 0, inertia2, torsion, shearFactor, new double[2], new double[2]);
  }

  public BeamProfile withCentres(double[] newCentroid, double[] newShearCentre) {
    return new BeamProfile(
        area, inertia1, product, inertia2, torsion, shearFactor, newCentroid, newShearCentre);
  }

  /** Returns the section turned by a right angle, so that axis 2 lies where axis 1 was. */
  BeamProfile turned() {
    return new BeamProfile(
        area,
        inertia2,
        -product,
        inertia1,
        torsion,
        shearFactor,
        new double[] {-centroid[1], centroid[0]},
        new double[] {-shearCentre[1], shearCentre[0]});
  }

  public static BeamProfile general(
      double area, double inertia1, double product, double inertia2, double torsion) {
    requirePositive("the area", area);
    requirePositive("I11", inertia1);
    requirePositive("I22 − I12²/I11", inertia2 - product * product / inertia1);
    requirePositive("J", torsion);
    return new BeamProfile(
        area, inertia1, product, inertia2, torsion, 1, new double[2], new double[2]);
  }

  public static BeamProfile rectangle(double width, double height) {
    double thin = requirePositive("the size of a rectangle", Math.min(width, height));
    double wide = Math.max(width, height);
    // Saint-Venant's series, whose first twenty terms give seven digits
    double sum =
        IntStream.range(0, 20)
            .mapToDouble(
                k -> Math.tanh((2 * k + 1) * Math.PI * wide / (2 * thin)) / Math.pow(2 * k + 1, 5))
            .sum();
    double torsion =
        wide * Math.pow(thin, 3) / 3 * (1 - 192 * thin * sum / (Math.pow(Math.PI, 5) * wide));
    double area = width * height;
    return centred(area, area * height * height / 12, area * width * width / 12, torsion, 0.85);
  }

  public static BeamProfile ellipse(double radius1, double radius2) {
    requirePositive("the radius", Math.min(radius1, radius2));
    double area = Math.PI * radius1 * radius2;
    double torsion =
        area * Math.pow(radius1 * radius2, 2) / (radius1 * radius1 + radius2 * radius2);
    return centred(area, area * radius2 * radius2 / 4, area * radius1 * radius1 / 4, torsion, 0.89);
  }

  public static BeamProfile pipe(double outer, double wall) {
    double inner = outer - requirePositive("the wall thickness", wall);
    if (!(inner >= 0)) {
      throw new InvalidModelException("the wall of a pipe cannot be thicker than its radius");
    }
    double area = Math.PI * (outer * outer - inner * inner);
    double inertia = area * (outer * outer + inner * inner) / 4;
    return centred(area, inertia, inertia, 2 * inertia, 0.53);
  }
}
