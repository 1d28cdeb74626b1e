package org.equipath.elements.internal.beam;

import org.equipath.elements.internal.kinematics.Arm;
import java.util.Arrays;
import org.equipath.elements.internal.section.BeamProfile;
import org.equipath.elements.internal.kinematics.Form;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.Shape;
import org.equipath.elements.internal.kinematics.StrainEnergy;
import java.util.stream.Stream;
/**
 * The Euler-Bernoulli beam with two nodes. Its axis is the cubic that leaves each node along d₃, so it
 * bows between them. The angles θ of the ends against the chord give the curvature.
 */
public final class CubicBeam extends SpaceBeam {
  private static final double[] FIRST = {1, 0};
  private static final double[] LAST = {0, 1};

  public CubicBeam(BeamProfile profile, Stiffness stiffness, double... axis1) { super(Shape.LINE2, profile, stiffness, axis1); }

  @Override
  protected Strains strains(double[] coordinates) {
    StrainEnergy energy = new StrainEnergy(coordinates);
    double[][][] triads = triads(coordinates);
    double length = Geometry.length(coordinates);
    double[] slope = {-1 / length, 1 / length};
    Arm[][] d = Stream.of(FIRST, LAST).map(end -> Arrays.stream(triads).map(axis -> energy.directors(end, axis)).toArray(Arm[]::new)).toArray(Arm[][]::new);
    Arm chord = line(energy, slope, profile.shearCentre(), triads);
    Form[][] angles = new Form[2][];
    for (int end = 0; end < 2; end++) {
      angles[end] = new Form[] {energy.sample(chord, d[end][0]), energy.sample(chord, d[end][1])};
      energy.straighten(2, 1);
    }
    Form twist = energy.sample(d[1][0], d[0][1], -1, d[1][1], d[0][0]).times(1 / (2 * length));
    energy.straighten(1, 2);
    Form stretch = stretch(energy, line(energy, slope, profile.centroid(), triads), d[0][2], d[1][2]);
    double modulus = stiffness.youngsModulus();
    energy.add(length * modulus * profile.area(), stretch);
    energy.add(length * stiffness.shearModulus() * profile.torsion(), twist);
    // The curvature is its mean plus a part that changes sign along the beam.
    Form[] mean = addBending(energy, length, angles, -1, 1 / length);
    Form[] uneven = addBending(energy, length, angles, 1, Math.sqrt(3) / length);
    double shear = 2 * Math.sqrt(3) / length;
    return withResults(energy, new Form[] {stretch.times(modulus * profile.area()), uneven[1].times(-shear), uneven[0].times(shear), mean[0], mean[1], twist.times(stiffness.shearModulus() * profile.torsion())});
  }

  /** Returns the mean of x′·x′ / 2 over the cubic with the chord c and the end slopes a and b. */
  private static Form stretch(StrainEnergy energy, Arm c, Arm a, Arm b) {
    return Form.sum(new double[] {0.6, -0.1, -0.1, -1.0 / 30}, energy.sample(c, c), energy.sample(c, a), energy.sample(c, b), energy.sample(a, b));
  }

  /** Adds the energy of the curvatures factor·(θ_last + sign·θ_first), and returns their moments M₁ and M₂. */
  private Form[] addBending(StrainEnergy energy, double length, Form[][] angles, double sign, double factor) {
    double coupling = profile.product() / profile.inertia1();
    Form about2 = angles[1][0].plus(sign, angles[0][0]).times(-factor);
    Form about1 = angles[1][1].plus(sign, angles[0][1]).times(factor).plus(-coupling, about2);
    double first = stiffness.youngsModulus() * profile.inertia1();
    double second = stiffness.youngsModulus() * (profile.inertia2() - coupling * profile.product());
    energy.add(length * first, about1);
    energy.add(length * second, about2);
    return new Form[] {about1.times(first), about2.times(second).plus(-coupling * first, about1)};
  }
}
