package org.equipath.elements;

import static org.equipath.problem.internal.Vectors.dot;

import java.util.List;
import java.util.Map;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Matrices;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/**
 * The geometrically exact two-node beam in the xy plane, with shear deformation and one Gauss point
 * (Zienkiewicz and Taylor, vol. 2, ch. 17).
 *
 * <p>With u along and w across the initial axis, θ counter-clockwise and ′ along that axis:
 *
 * <pre>
 * Λ = (1 + u′) cos θ + w′ sin θ      ε = u′ + (u′² + w′²)/2
 * Γ = w′ cos θ − (1 + u′) sin θ      K = θ′ Λ
 * energy = L₀ (EA ε² + κGA Γ² + EI K²) / 2
 * </pre>
 */
public final class PlaneBeam implements Element {
  private static final List<Field> FIELDS = List.of(Field.U1, Field.U2, Field.UR3);

  private final double[] stiffness;

  /** Creates a beam from the stiffnesses EA, κGA and EI of its section. */
  public PlaneBeam(double axialStiffness, double shearStiffness, double bendingStiffness) {
    stiffness =
        new double[] {
          InvalidModelException.requirePositive("the axial stiffness", axialStiffness),
          InvalidModelException.requirePositive("the shear stiffness", shearStiffness),
          InvalidModelException.requirePositive("the bending stiffness", bendingStiffness)
        };
  }

  /** Returns a beam of an isotropic material, whose shear area is {@code shearFactor · area}. */
  public static PlaneBeam of(
      double area, double inertia, double youngsModulus, double poissonsRatio, double shearFactor) {
    double shearModulus = Moduli.shear(youngsModulus, poissonsRatio);
    return new PlaneBeam(
        youngsModulus * area, shearFactor * shearModulus * area, youngsModulus * inertia);
  }

  @Override
  public Shape shape() {
    return Shape.LINE2;
  }

  @Override
  public List<Field> fields(int node) {
    return FIELDS;
  }

  @Override
  public void checkGeometry(double[] coordinates) {
    Geometry.requireLength(coordinates, 2);
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    Deformation deformation = new Deformation(in);
    double[] resultants = new double[3];
    for (int s = 0; s < 3; s++) {
      double rigidity = deformation.length * stiffness[s];
      resultants[s] = rigidity * deformation.strains[s];
      double[] gradient = deformation.strainGradient(s);
      Vectors.addTo(out.forces(), resultants[s], gradient);
      if (out.wantsTangent()) {
        Matrices.addDyad(out.tangent(), rigidity, gradient, gradient);
      }
    }
    if (out.wantsTangent()) {
      deformation.addCurvature(resultants, out.tangent());
    }
  }

  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    Deformation deformation = new Deformation(in);
    double[] resultants = new double[3];
    for (int s = 0; s < 3; s++) {
      resultants[s] =
          deformation.length * stiffness[s] * dot(deformation.strainGradient(s), change);
    }
    deformation.addCurvature(resultants, out.tangent());
  }

  /** Returns the section forces at the middle, along and across the turned section. */
  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    Deformation d = new Deformation(in);
    // The derivatives of the energy by u′, w′ and θ′ are the force and the moment.
    double[] byVariable =
        Matrices.weightedSum(Vectors.times(stiffness, d.strains), d.strainsByVariable);
    return Map.of(
        "axial_force",
        new double[][] {{byVariable[0] * d.cos + byVariable[1] * d.sin}},
        "shear_force",
        new double[][] {{byVariable[1] * d.cos - byVariable[0] * d.sin}},
        "bending_moment",
        new double[][] {{byVariable[3]}});
  }

  /** The strains (ε, Γ, K) and their derivatives, through the variables q = (u′, w′, θ, θ′). */
  private static final class Deformation {
    private final double length;
    private final double[][] variablesByDof;
    private final double[] strains;
    private final double[][] strainsByVariable;
    private final double cos;
    private final double sin;
    private final double stretch;
    private final double rotationRate;

    Deformation(ElementInput in) {
      double[] x = in.coordinates();
      length = Geometry.length(x);
      double cx = (x[3] - x[0]) / (length * length);
      double cy = (x[4] - x[1]) / (length * length);
      variablesByDof =
          new double[][] {
            {-cx, -cy, 0, cx, cy, 0},
            {cy, -cx, 0, -cy, cx, 0},
            {0, 0, 0.5, 0, 0, 0.5},
            {0, 0, -1 / length, 0, 0, 1 / length}
          };
      double[] d = in.values();
      double du = cx * (d[3] - d[0]) + cy * (d[4] - d[1]);
      double dw = cx * (d[4] - d[1]) - cy * (d[3] - d[0]);
      cos = Math.cos((d[2] + d[5]) / 2);
      sin = Math.sin((d[2] + d[5]) / 2);
      rotationRate = (d[5] - d[2]) / length;
      stretch = (1 + du) * cos + dw * sin;
      double shear = dw * cos - (1 + du) * sin;
      strains = new double[] {du + (du * du + dw * dw) / 2, shear, rotationRate * stretch};
      strainsByVariable =
          new double[][] {
            {1 + du, dw, 0, 0},
            {-sin, cos, -stretch, 0},
            {rotationRate * cos, rotationRate * sin, rotationRate * shear, stretch}
          };
    }

    double[] strainGradient(int strain) {
      return Matrices.weightedSum(strainsByVariable[strain], variablesByDof);
    }

    /** Adds Σ resultant·∂²strain, the geometric stiffness. */
    void addCurvature(double[] resultants, double[][] tangent) {
      double n = resultants[0];
      double v = resultants[1];
      double m = resultants[2];
      double shear = strains[1];
      double uTheta = -v * cos - m * rotationRate * sin;
      double wTheta = -v * sin + m * rotationRate * cos;
      double[][] hessian = {
        {n, 0, uTheta, m * cos},
        {0, n, wTheta, m * sin},
        {uTheta, wTheta, -v * shear - m * rotationRate * stretch, m * shear},
        {m * cos, m * sin, m * shear, 0}
      };
      for (int q = 0; q < 4; q++) {
        Matrices.addDyad(
            tangent, 1, variablesByDof[q], Matrices.weightedSum(hessian[q], variablesByDof));
      }
    }
  }
}
