package org.equipath.element.internal.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.util.MathArrays;

/** The shape functions of a shape, tabulated at the points of a quadrature rule. */
public final class Integration {
  private record Key(Shape shape, int order) {}

  private static final Map<Key, Integration> KNOWN = new ConcurrentHashMap<>();

  public final Shape shape;

  /** For each point: ξ, η, ζ and the weight. */
  public final double[][] points;

  /** By point and node. */
  public final double[][] values;

  /** By point, natural axis and node. */
  public final double[][][] derivatives;

  private Integration(Shape shape, double[][] points) {
    this.shape = shape;
    this.points = points;
    ShapeFunctions interpolation = ShapeFunctions.of(shape);
    values = Arrays.stream(points).map(interpolation::values).toArray(double[][]::new);
    derivatives = new double[points.length][3][];
    for (int g = 0; g < points.length; g++) {
      for (int axis = 0; axis < 3; axis++) {
        derivatives[g][axis] = interpolation.derivatives(points[g], axis);
      }
    }
  }

  /** Returns the rule that integrates the stiffness of an undistorted element exactly. */
  public static Integration full(Shape shape) {
    int degree = shape == ReferenceCell.corners(shape) ? 1 : 2;
    return of(shape, ReferenceCell.isSimplex(shape) ? degree : degree + 1);
  }

  /** Returns the rule with this many points, 1 to 3, along each axis. */
  public static Integration of(Shape shape, int order) {
    return KNOWN.computeIfAbsent(
        new Key(shape, order),
        key ->
            at(
                shape,
                order == 0
                    ? ReferenceCell.nodes(shape)
                    : QuadratureRules.of(shape, order).toArray(double[][]::new)));
  }

  /** Returns the functions tabulated at the nodes, which have no weights. */
  public static Integration atNodes(Shape shape) {
    return of(shape, 0);
  }

  public static Integration at(Shape shape, double[][] points) {
    return new Integration(shape, points);
  }

  /** Fills ∂X/∂ξ at a point, by rows of X. A plane shape gets a unit third axis. */
  public void jacobian(int point, double[] coordinates, double[] jacobian) {
    for (int axis = 0; axis < 3; axis++) {
      double[] slope = derivatives[point][axis];
      double x = 0;
      double y = 0;
      double z = 0;
      for (int a = 1; a < slope.length; a++) {
        x += slope[a] * (coordinates[3 * a] - coordinates[0]);
        y += slope[a] * (coordinates[3 * a + 1] - coordinates[1]);
        z += slope[a] * (coordinates[3 * a + 2] - coordinates[2]);
      }
      jacobian[axis] = x;
      jacobian[3 + axis] = y;
      jacobian[6 + axis] = z;
    }
    if (shape.dimension() == 2) {
      jacobian[8] = 1;
    }
  }

  /** Returns ∂X/∂ξ, with unit normals for the axes that a line or a surface in space lacks. */
  public double[] completedJacobian(int point, double[] coordinates) {
    double[] j = new double[9];
    jacobian(point, coordinates, j);
    double[][] axes = {{j[0], j[3], j[6]}, {j[1], j[4], j[7]}, {j[2], j[5], j[8]}};
    if (shape.dimension() == 0) {
      axes[0][0] = 1;
    }
    if (shape.dimension() < 2) {
      double[] other = new double[3];
      other[(Vectors.largest(axes[0]) + 1) % 3] = 1;
      axes[1] = unitNormal(axes[0], other);
    }
    if (shape.dimension() < 3) {
      axes[2] = unitNormal(axes[0], axes[1]);
    }
    Arrays.setAll(j, k -> axes[k % 3][k / 3]);
    return j;
  }

  private static double[] unitNormal(double[] a, double[] b) {
    double[] normal = Rotation.cross(a, b);
    return Vectors.scaled(1 / Vectors.norm(normal), normal);
  }

  /** Refuses an element whose volume is not positive at every point. */
  public void requirePositiveVolume(double[] coordinates) {
    if (shape.dimension() == 2) {
      Geometry.requirePlane(coordinates);
    }
    double flat = 1e-13 * Math.pow(TangentDerivative.size(coordinates), shape.dimension());
    double[] jacobian = new double[9];
    for (int g = 0; g < points.length; g++) {
      jacobian(g, coordinates, jacobian);
      if (!(Geometry.determinant(jacobian) > flat)) {
        throw new InvalidModelException(
            "is inverted or flat: check the order of its nodes and their coordinates");
      }
    }
  }

  /** Returns each node's share ∫ N_a of the length, area or volume of an element. */
  public static double[] nodalMeasures(Shape shape, double[] coordinates) {
    Integration rule = of(shape, 3);
    double[] shares = new double[shape.nodeCount()];
    double[] j = new double[9];
    for (int g = 0; g < rule.points.length; g++) {
      rule.jacobian(g, coordinates, j);
      double[] alongXi = {j[0], j[3], j[6]};
      double measure =
          switch (shape.dimension()) {
            case 3 -> Geometry.determinant(j);
            case 2 -> MathArrays.safeNorm(Rotation.cross(alongXi, new double[] {j[1], j[4], j[7]}));
            default -> MathArrays.safeNorm(alongXi);
          };
      for (int a = 0; a < shares.length; a++) {
        shares[a] += rule.points[g][3] * measure * rule.values[g][a];
      }
    }
    return shares;
  }
}
