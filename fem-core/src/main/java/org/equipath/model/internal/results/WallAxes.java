package org.equipath.model.internal.results;

import org.equipath.element.Shape;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.problem.internal.Vectors;

/** The axes of a shell's results. Axis 1 is the projection of x, or of z where x is the normal. */
final class WallAxes {
  /** Within 0.1° of the normal, x counts as the normal. That is the convention of Abaqus. */
  private static final double NEARLY_NORMAL = Math.cos(Math.toRadians(0.1));

  private WallAxes() {}

  /** Returns the axes 1 and 2 at the centre, turned with the nodes to where they are now. */
  static double[][] of(Shape shape, double[] undeformed, double[] now) {
    double[][] slopes = Integration.of(shape, 1).derivatives[0];
    double[][] before = frame(slopes, undeformed);
    double[][] after = frame(slopes, now);
    int along = Math.abs(before[2][0]) > NEARLY_NORMAL ? 2 : 0;
    double[] first =
        Geometry.unit(
            Vectors.plus(Vectors.scaled(before[0][along], after[0]), before[1][along], after[1]));
    return new double[][] {first, Rotation.cross(after[2], first)};
  }

  /** The frame follows the bisector of the two natural directions, so shear does not turn it. */
  private static double[][] frame(double[][] slopes, double[] x) {
    double[][] natural = new double[2][3];
    for (int k = 0; k < x.length; k++) {
      natural[0][k % 3] += slopes[0][k / 3] * x[k];
      natural[1][k % 3] += slopes[1][k / 3] * x[k];
    }
    double[] normal = Geometry.unit(Rotation.cross(natural[0], natural[1]));
    double[] first =
        Geometry.unit(Vectors.plus(Geometry.unit(natural[0]), 1, Geometry.unit(natural[1])));
    return new double[][] {first, Rotation.cross(normal, first), normal};
  }
}
