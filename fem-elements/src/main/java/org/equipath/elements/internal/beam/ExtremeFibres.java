package org.equipath.elements.internal.beam;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.element.internal.BeamOutline;
import org.equipath.elements.internal.section.BeamProfile;
import org.equipath.elements.internal.section.CrossSection;

/** The elastic stresses of a beam whose section has a known shape. */
public final class ExtremeFibres implements BeamOutline {
  private final BeamOutline beam;
  private final BeamProfile profile;
  private final boolean isPlane;
  private final List<CrossSection.Point> points;

  /**
   * The shear stress at a point is twist · T · {@link CrossSection.Point#shear}, for the torque T.
   */
  private final double twist;

  /**
   * A beam that warps carries part of its torque by warping, so its stresses leave out the shear of
   * torsion.
   */
  public ExtremeFibres(BeamOutline beam, CrossSection section, boolean isPlane, boolean warps) {
    this.beam = beam;
    this.isPlane = isPlane;
    profile = section.profile();
    List<CrossSection.Point> fibres = isPlane ? List.of() : section.points().get();
    points = Stream.concat(section.outline().stream(), fibres.stream()).toList();
    twist =
        isPlane || warps
            ? 0
            : 1
                / Math.sqrt(
                    profile.torsion()
                        * fibres.stream().mapToDouble(p -> p.area() * p.shear() * p.shear()).sum());
  }

  @Override
  public double[][][] triads(double[] coordinates) {
    return beam.triads(coordinates);
  }

  @Override
  public double[][] centres() {
    return beam.centres();
  }

  /** σ = N/A + a x₁ + b x₂, with M₁ = ∫ σ x₂ and M₂ = −∫ σ x₁. */
  @Override
  public double[] stresses(double[] forces) {
    double a =
        isPlane
            ? 0
            : (-forces[4] * profile.inertia1() - forces[3] * profile.product())
                / (profile.inertia1() * profile.inertia2() - profile.product() * profile.product());
    double b = (forces[3] - a * profile.product()) / profile.inertia1();
    double[] peak = new double[2];
    for (CrossSection.Point p : points) {
      double axial =
          forces[0] / profile.area()
              + a * (p.x1() - profile.centroid()[0])
              + b * (p.x2() - profile.centroid()[1]);
      double shear = twist * forces[5] * p.shear();
      peak[0] = Math.abs(axial) > Math.abs(peak[0]) ? axial : peak[0];
      peak[1] = Math.max(peak[1], Math.sqrt(axial * axial + 3 * shear * shear));
    }
    return peak;
  }
}
