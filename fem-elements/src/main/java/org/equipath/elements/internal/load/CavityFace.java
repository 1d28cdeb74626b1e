package org.equipath.elements.internal.load;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One face of a cavity, with the energy −p (V − V₀) − c p²/2. The pressure p stands on its first
 * node.
 *
 * <p>V is the cone from an apex to the face: the integral of k a₀·(a₁ × a₂), with a₀ = x − apex, a₁
 * = x,ξ and a₂ = x,η. For an edge, a₂ reaches through the thickness, or round the ring.
 *
 * @param thickness that of a plane solid; −1 turns a face over
 * @param compliance c, by which the fluid gives way
 */
public record CavityFace(
    Shape shape,
    double thickness,
    boolean isRevolved,
    double[] apex,
    Field pressure,
    double compliance)
    implements Element {

  @Override
  public List<Field> fields(int node) {
    List<Field> motion = Field.STANDARD.subList(0, shape.dimension() + 1);
    return node > 0 ? motion : Stream.concat(Stream.of(pressure), motion.stream()).toList();
  }

  /** Returns V₀. */
  public double volume(double[] coordinates) {
    return volume(coordinates, new double[dofCount()], null);
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    out.forces()[0] =
        volume(in.coordinates())
            - volume(in.coordinates(), in.values(), out)
            - compliance * in.values()[0];
    out.tangent()[0][0] = -compliance;
  }

  /** Returns V, and adds the derivatives of −p V that involve the motion. */
  private double volume(double[] coordinates, double[] values, @Nullable ElementOutput out) {
    Integration rule = Integration.of(shape, shape == ReferenceCell.corners(shape) ? 2 : 3);
    int n = shape.dimension() + 1;
    int count = n * shape.nodeCount();
    double volume = 0;
    for (int g = 0; g < rule.points.length; g++) {
      double weight = rule.points[g][3] * thickness / (n == 3 || isRevolved ? 3 : 2);
      // DOF i moves a_k by shares[k][i] along axis(k, i).
      double[][] shares = new double[3][count];
      double[][] a = {
        {isRevolved ? 0 : -apex[0], -apex[1], n == 3 ? -apex[2] : 0},
        new double[3],
        {0, 0, n == 3 || isRevolved ? 0 : -1}
      };
      for (int i = 0; i < count; i++) {
        shares[0][i] = rule.values[g][i / n];
        shares[1][i] = rule.derivatives[g][0][i / n];
        shares[2][i] =
            n == 3
                ? rule.derivatives[g][1][i / n]
                : isRevolved && i % n == 0 ? -2 * Math.PI * shares[0][i] : 0;
        for (int k = 0; k < 3; k++) {
          a[k][axis(k, i)] += shares[k][i] * (coordinates[i / n * 3 + i % n] + values[1 + i]);
        }
      }
      volume += weight * Vectors.dot(a[0], Rotation.cross(a[1], a[2]));
      for (int k = 0; out != null && k < 3; k++) {
        addDerivatives(k, a, shares, -weight, values[0], out);
      }
    }
    return volume;
  }

  private void addDerivatives(
      int k, double[][] a, double[][] shares, double weight, double p, ElementOutput out) {
    int next = (k + 1) % 3;
    double[] last = a[(k + 2) % 3];
    double[] cofactor = Rotation.cross(a[next], last);
    for (int i = 0; i < shares[k].length; i++) {
      double slope = weight * shares[k][i] * cofactor[axis(k, i)];
      out.forces()[1 + i] += p * slope;
      out.tangent()[1 + i][0] += slope;
      for (int j = 0; out.wantsTangent() && j < shares[k].length; j++) {
        int turn = (axis(next, j) - axis(k, i) + 3) % 3;
        if (turn > 0) {
          double entry =
              p
                  * weight
                  * shares[k][i]
                  * shares[next][j]
                  * (3 - 2 * turn)
                  * last[3 - axis(k, i) - axis(next, j)];
          out.tangent()[1 + i][1 + j] += entry;
          out.tangent()[1 + j][1 + i] += entry;
        }
      }
    }
  }

  /**
   * Returns the component of a_k that a DOF changes. In a ring, the radial DOF changes a₂ along z.
   */
  private int axis(int k, int dof) {
    return k == 2 && shape.dimension() == 1 ? 2 : dof % (shape.dimension() + 1);
  }
}
