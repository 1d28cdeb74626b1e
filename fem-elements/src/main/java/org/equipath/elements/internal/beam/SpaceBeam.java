package org.equipath.elements.internal.beam;

import static org.equipath.problem.InvalidModelException.requirePositive;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.Shape;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.internal.kinematics.Arm;
import org.equipath.elements.internal.kinematics.Form;
import org.equipath.elements.internal.kinematics.StrainEnergy;
import org.equipath.elements.internal.kinematics.StructuralElement;
import org.equipath.elements.internal.load.BeamLoad;
import org.equipath.elements.internal.section.BeamProfile;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * The geometrically exact beam with interpolated directors d₁ and d₂ and reduced integration. With
 * d₃ along the axis and ′ for the derivative along it:
 *
 * <pre>
 * ε = x′·x′/2     γ_i = x′·d_i     κ_i = (d_j′·d_k − d_k′·d_j)/2, for i, j, k in cyclic order
 * </pre>
 */
public class SpaceBeam extends StructuralElement {
  /** The moduli, and the shear stiffnesses κGA along the axes 1 and 2. */
  public record Stiffness(double youngsModulus, double shearModulus, double shear1, double shear2) {
    public Stiffness {
      requirePositive("Young's modulus", youngsModulus);
      requirePositive("the shear modulus", shearModulus);
      requirePositive("the shear stiffness", Math.min(shear1, shear2));
    }
  }

  final BeamProfile profile;
  final Stiffness stiffness;
  private final double[] axis1;
  private final Integration rule;
  private final double[][] slopesAtNodes;

  public SpaceBeam(Shape shape, BeamProfile profile, Stiffness stiffness, double... axis1) {
    super(shape);
    if (shape.dimension() != 1 || axis1.length != 3 || !(norm(axis1) > 0)) {
      throw new InvalidModelException(
          "a beam needs a line as its shape, and a direction of three numbers");
    }
    this.profile = profile;
    this.stiffness = stiffness;
    this.axis1 = unit(axis1);
    rule = Integration.of(shape, shape.nodeCount() - 1);
    slopesAtNodes =
        Arrays.stream(Integration.atNodes(shape).derivatives)
            .map(byAxis -> byAxis[0])
            .toArray(double[][]::new);
  }

  /** Returns the load of one unit per length along the section's axis 1 or 2, which it follows. */
  public Element lineLoad(int axis) {
    return new BeamLoad(this, axis, true);
  }

  @Override
  public void checkGeometry(double[] coordinates) {
    requireUnfolded(shape(), coordinates);
    for (double[] slope : slopesAtNodes) {
      if (norm(Rotation.cross(unit(combination(slope, coordinates)), axis1)) < 1e-4) {
        throw new InvalidModelException(
            "runs along axis 1 of its section. Give the section another direction");
      }
    }
  }

  public static void requireUnfolded(Shape line, double[] coordinates) {
    double[] first = Arrays.copyOf(coordinates, 3);
    double[] last = Arrays.copyOfRange(coordinates, coordinates.length - 3, coordinates.length);
    Geometry.requireLength(MathArrays.concatenate(first, last), 3);
    for (double[][] derivatives : Integration.atNodes(line).derivatives) {
      if (!(Vectors.dot(combination(derivatives[0], coordinates), Vectors.minus(last, first))
          > 0)) {
        throw new InvalidModelException(
            "folds back on itself: its second node must be the middle one");
      }
    }
  }

  /** Returns the way from each node to the centroid. */
  public double[][] offsets(double[] coordinates) {
    return across(triads(coordinates), profile.centroid());
  }

  private double[][] across(double[][][] triads, double along2) {
    return IntStream.range(0, triads[0].length)
        .mapToObj(
            a ->
                Vectors.plus(
                    Vectors.scaled(along2, triads[1][a]), profile.sideways(), triads[0][a]))
        .toArray(double[][]::new);
  }

  /** Returns Σ weights_a x_a on the line that is a distance along axis 2 from the nodes. */
  Arm line(StrainEnergy energy, double[] weights, double along2, double[][][] triads) {
    return profile.sideways() == 0
        ? energy.positions(weights, along2, triads[1])
        : energy.positions(weights, 1, across(triads, along2));
  }

  /** Returns the undeformed d₁, d₂ and d₃, each by node. */
  public double[][][] triads(double[] coordinates) {
    double[][][] triads = new double[3][slopesAtNodes.length][];
    for (int a = 0; a < slopesAtNodes.length; a++) {
      triads[2][a] = unit(combination(slopesAtNodes[a], coordinates));
      triads[1][a] = unit(Rotation.cross(triads[2][a], axis1));
      triads[0][a] = Rotation.cross(triads[1][a], triads[2][a]);
    }
    return triads;
  }

  @Override
  protected Strains strains(double[] coordinates) {
    StrainEnergy energy = new StrainEnergy(coordinates);
    double[][][] triads = triads(coordinates);
    Form[] mean = {Form.ZERO, Form.ZERO, Form.ZERO, Form.ZERO, Form.ZERO, Form.ZERO};
    for (int g = 0; g < rule.points.length; g++) {
      Form[] forces = addPoint(energy, g, triads, coordinates);
      Arrays.setAll(mean, i -> mean[i].plus(1.0 / rule.points.length, forces[i]));
    }
    return withResults(energy, mean);
  }

  /** Takes the section forces N, V₁, V₂, M₁, M₂ and T. */
  static Strains withResults(StrainEnergy energy, Form[] mean) {
    return new Strains(
        energy,
        value -> {
          double[] f = Arrays.stream(mean).mapToDouble(value).toArray();
          return Map.of(
              "axial_force",
              new double[][] {{f[0]}},
              "shear_force_1",
              new double[][] {{f[1]}},
              "shear_force",
              new double[][] {{f[2]}},
              "bending_moment",
              new double[][] {{-f[3]}},
              "bending_moment_2",
              new double[][] {{f[4]}},
              "torque",
              new double[][] {{f[5]}});
        });
  }

  /** Takes the directors at a point, and the derivatives of the shape functions along the axis. */
  Form[] curvature(StrainEnergy energy, Arm[] d, double[] slope, double[][][] triads) {
    Arm[] rate = new Arm[3];
    Arrays.setAll(rate, i -> energy.directors(slope, triads[i]));
    Form[] curvature = new Form[3];
    Arrays.setAll(
        curvature,
        i ->
            energy
                .sample(rate[(i + 1) % 3], d[(i + 2) % 3], -1, rate[(i + 2) % 3], d[(i + 1) % 3])
                .times(0.5));
    if (shape() == Shape.LINE2) {
      energy.straighten(3, 2 * slope[1]);
    }
    return curvature;
  }

  /** Adds the energy of one point, and returns its section forces N, V₁, V₂, M₁, M₂ and T. */
  private Form[] addPoint(StrainEnergy energy, int g, double[][][] triads, double[] coordinates) {
    double jacobian = norm(combination(rule.derivatives[g][0], coordinates));
    double length = jacobian * rule.points[g][3];
    double[] slope = MathArrays.scale(1 / jacobian, rule.derivatives[g][0]);
    Arm[] d = new Arm[3];

    Arrays.setAll(d, i -> energy.directors(rule.values[g], triads[i]));
    Form[] curvature = curvature(energy, d, slope, triads);
    boolean straight = shape() == Shape.LINE2;
    Arm centroid = line(energy, slope, profile.centroid(), triads);
    Arm shearCentre = line(energy, slope, profile.shearCentre(), triads);
    double e = stiffness.youngsModulus();
    // A linear element lacks the deflection from a varying moment, so it is added to the shear
    // flexibility.
    double unseen = straight ? length * length / (12 * e) : 0;
    double coupling = profile.product() / profile.inertia1();
    Form[] strains = {
      energy.sample(centroid, centroid).times(0.5),
      energy.sample(shearCentre, d[0]),
      energy.sample(shearCentre, d[1]),
      curvature[0].plus(-coupling, curvature[1]),
      curvature[1],
      curvature[2]
    };
    double[] rigidities = {
      e * profile.area(),
      1 / (1 / stiffness.shear1() + unseen / profile.inertia2()),
      1 / (1 / stiffness.shear2() + unseen / profile.inertia1()),
      e * profile.inertia1(),
      e * (profile.inertia2() - coupling * profile.product()),
      stiffness.shearModulus() * profile.torsion()
    };
    Form[] forces = new Form[strains.length];
    for (int i = 0; i < strains.length; i++) {
      energy.add(length * rigidities[i], strains[i]);
      forces[i] = strains[i].times(rigidities[i]);
    }
    forces[4] = forces[4].plus(-coupling, forces[3]);
    return forces;
  }
}
