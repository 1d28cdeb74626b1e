package org.equipath.elements;

import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.elements.internal.section.BeamProfile;
import org.equipath.elements.internal.section.ThinWalls;
import org.equipath.elements.internal.structure.properties.Moduli;

/**
 * The cross-section of a beam, in its own axes 1 and 2 as in Abaqus. Warping is not modelled.
 * Immutable.
 */
public final class BeamSection {
  private final BeamProfile profile;

  private BeamSection(BeamProfile profile) {
    this.profile = profile;
  }

  /** Returns a rectangle with the first size along axis 1. */
  public static BeamSection rectangle(double width, double height) {
    return new BeamSection(BeamProfile.rectangle(width, height));
  }

  /** Returns a solid circle. */
  public static BeamSection circle(double radius) {
    return new BeamSection(BeamProfile.ellipse(radius, radius));
  }

  /** Returns a round tube. */
  public static BeamSection pipe(double outerRadius, double wall) {
    return new BeamSection(BeamProfile.pipe(outerRadius, wall));
  }

  /** Returns a rectangular tube with the first size along axis 1. */
  public static BeamSection box(double width, double height, double wall) {
    return new BeamSection(
        ThinWalls.box(new double[] {width, height, wall, wall, wall, wall}, 3, 3).profile());
  }

  /** Returns an I section with equal flanges, whose web lies along axis 2. */
  public static BeamSection flanged(double height, double width, double flange, double web) {
    return new BeamSection(
        ThinWalls.flanged(
                new double[] {height / 2, height, width, width, flange, flange, web, 0}, 3, 3, 3)
            .profile());
  }

  /** Returns a section by its second moments about axes 1 and 2. Its shear factor is 1. */
  public static BeamSection general(double area, double inertia1, double inertia2, double torsion) {
    return new BeamSection(BeamProfile.general(area, inertia1, 0, inertia2, torsion));
  }

  /**
   * Returns the geometrically exact space beam of this section.
   *
   * @param shape {@link Shape#LINE2} or {@link Shape#LINE3}
   * @param axis1 the rough direction of the section's axis 1; axis 2 is the beam's axis × axis 1
   */
  public Element beam(Shape shape, double youngsModulus, double poissonsRatio, double... axis1) {
    double shearModulus = Moduli.shear(youngsModulus, poissonsRatio);
    double shear = profile.shearFactor() * profile.area() * shearModulus;
    return new SpaceBeam(
        shape,
        profile,
        new SpaceBeam.Stiffness(youngsModulus, shearModulus, shear, shear),
        null,
        axis1);
  }
}
