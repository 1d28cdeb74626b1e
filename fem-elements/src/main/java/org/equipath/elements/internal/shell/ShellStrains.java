package org.equipath.elements.internal.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.equipath.elements.internal.kinematics.Arm;
import org.equipath.elements.internal.kinematics.Form;
import org.equipath.elements.internal.kinematics.StrainEnergy;
import org.equipath.elements.internal.section.ShellWall;
import org.equipath.problem.internal.Vectors;

/**
 * The strains of one shell. With x on the mid-surface and d the director:
 *
 * <pre>
 * ε_ij = x,i·x,j / 2     κ_ij = (x,i·d,j + x,j·d,i) / 2     γ_i = x,i·d
 * </pre>
 */
abstract class ShellStrains {
  /** The drilling stiffness, as a multiple of the bending stiffness. It is too small to lock. */
  private static final double MEAN_DRILLING = 10;

  private static final double UNEVEN_DRILLING = 0.3;

  final ShellWall wall;
  final StrainEnergy energy;
  final double[] coordinates;
  final double[][] normals;

  /** A point's share of a result: the strains times a factor, over an area. */
  private record Part(double area, double factor, Form[] strains) {}

  private final List<Part> stretches = new ArrayList<>();
  private final List<Part> curvatures = new ArrayList<>();
  private final List<Part> shearForces = new ArrayList<>();

  ShellStrains(ShellWall wall, double[] coordinates) {
    this.wall = wall;
    this.coordinates = coordinates;
    energy = new StrainEnergy(coordinates);
    normals = new double[coordinates.length / 3][];
  }

  /** Returns Σ weights_a x_a on the mid-surface. */
  Arm surface(double[] weights) {
    return energy.positions(weights, -wall.offset() * wall.thickness(), normals);
  }

  Arm director(double[] weights) {
    return energy.directors(weights, normals);
  }

  Form[] stretch(SurfacePoint point) {
    Arm first = surface(point.gradients[0]);
    Arm second = surface(point.gradients[1]);
    return new Form[] {
      energy.sample(first, first).times(0.5),
      energy.sample(second, second).times(0.5),
      energy.sample(first, second)
    };
  }

  void addStretch(double area, Form[] strain) {
    wall.add(energy, area * wall.membrane(), strain);
    stretches.add(new Part(area, 1, strain));
  }

  /**
   * Returns the share of its stiffness that uneven stretch keeps. It locks where an element stands
   * out of its plane by more than its thickness.
   */
  double unevenShare(double rise) {
    double relative = rise / wall.thickness();
    return 1 / (1 + relative * relative);
  }

  void addCurvature(double area, Form[] curvature) {
    wall.add(energy, area * wall.bending(), curvature);
    curvatures.add(new Part(area, 1, curvature));
  }

  void addShear(double area, double rigidity, Form... shear) {
    energy.add(area * rigidity, shear[0]);
    energy.add(area * rigidity, shear[1]);
    shearForces.add(new Part(area, rigidity, shear));
  }

  /** Ties each node's rotation about the normal to that of the surface at a point near it. */
  void addDrilling(double area, IntFunction<SurfacePoint> pointOfNode) {
    int n = normals.length;
    Form[] twists = new Form[n];
    double[][] firstAxes = new double[n][];
    double[][] secondAxes = new double[n][];
    Arrays.setAll(firstAxes, a -> pointOfNode.apply(a).axes[0]);
    Arrays.setAll(secondAxes, a -> pointOfNode.apply(a).axes[1]);
    for (int a = 0; a < n; a++) {
      double[][] gradients = pointOfNode.apply(a).gradients;
      double[] alone = new double[n];
      alone[a] = 1;
      twists[a] =
          energy.sample(
              surface(gradients[0]),
              energy.directors(alone, secondAxes),
              -1,
              surface(gradients[1]),
              energy.directors(alone, firstAxes));
    }
    double[] equal = new double[n];
    Arrays.fill(equal, 1.0 / n);
    Form mean = Form.sum(equal, twists);
    // A sample is twice the angle. In a thick element the shear stiffness is the lesser bound.
    double inShear = wall.shear() * area;
    energy.add(Math.min(MEAN_DRILLING * wall.bending(), inShear) / 4, mean);
    for (Form twist : twists) {
      energy.add(
          Math.min(UNEVEN_DRILLING * wall.bending(), 1e-3 * inShear) / (4 * n),
          twist.plus(-1, mean));
    }
  }

  Map<String, double[][]> results(ToDoubleFunction<Form> value) {
    return wall.results(mean(stretches, value), mean(curvatures, value), mean(shearForces, value));
  }

  private static double[] mean(List<Part> parts, ToDoubleFunction<Form> value) {
    double area = parts.stream().mapToDouble(Part::area).sum();
    double[] mean = new double[parts.get(0).strains().length];
    for (Part part : parts) {
      Vectors.addTo(
          mean,
          part.factor() * part.area() / area,
          Arrays.stream(part.strains()).mapToDouble(value).toArray());
    }
    return mean;
  }
}
