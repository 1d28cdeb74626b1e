package org.equipath.elements.internal.load;

import java.util.List;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;

/**
 * A unit pressure along the current normal of a face: f_a = ∫ N_a (x,ξ × x,η) dξ dη. An edge is a
 * face that reaches through the thickness, with x,η = −thickness·e_z.
 */
public record FacePressure(Shape shape, double thickness) implements FollowerLoad {

  @Override
  public List<Field> fields(int node) {
    return Field.STANDARD.subList(0, shape.dimension() + 1);
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    // These rules are exact, so the skew parts of neighbouring faces cancel.
    Integration rule = Integration.of(shape, shape == ReferenceCell.corners(shape) ? 2 : 3);
    int n = shape.dimension() + 1;
    double[][] vectors = out.workspace(this, double[][].class, () -> new double[3][3]);
    double[] alongXi = vectors[0];
    double[] alongEta = vectors[1];
    for (int g = 0; g < rule.points.length; g++) {
      findSlope(rule.derivatives[g][0], in, alongXi);
      if (n == 3) {
        findSlope(rule.derivatives[g][1], in, alongEta);
      } else {
        alongEta[2] = -thickness;
      }
      for (int i = 0; i < n; i++) {
        int next = (i + 1) % 3;
        int previous = (i + 2) % 3;
        double normal = alongXi[next] * alongEta[previous] - alongXi[previous] * alongEta[next];
        for (int a = 0; a < shape.nodeCount(); a++) {
          out.forces()[n * a + i] += rule.points[g][3] * rule.values[g][a] * normal;
        }
      }
      if (out.wantsTangent()) {
        addLoadStiffness(rule, g, vectors, out.tangent());
      }
    }
  }

  /**
   * Adds the load stiffness of one point. Moving node b along e_j changes the normal by e_j × l,
   * with l = N_b,ξ x,η − N_b,η x,ξ.
   *
   * @param vectors x,ξ, x,η and scratch memory for l
   */
  private void addLoadStiffness(Integration rule, int g, double[][] vectors, double[][] tangent) {
    int n = shape.dimension() + 1;
    double[] lever = vectors[2];
    for (int b = 0; b < shape.nodeCount(); b++) {
      for (int i = 0; i < 3; i++) {
        lever[i] =
            rule.derivatives[g][0][b] * vectors[1][i] - rule.derivatives[g][1][b] * vectors[0][i];
      }
      for (int a = 0; a < shape.nodeCount(); a++) {
        double weight = rule.points[g][3] * rule.values[g][a];
        tangent[n * a][n * b + 1] += weight * lever[2];
        tangent[n * a + 1][n * b] -= weight * lever[2];
        if (n == 3) {
          tangent[n * a][n * b + 2] -= weight * lever[1];
          tangent[n * a + 1][n * b + 2] += weight * lever[0];
          tangent[n * a + 2][n * b] += weight * lever[1];
          tangent[n * a + 2][n * b + 1] -= weight * lever[0];
        }
      }
    }
  }

  private void findSlope(double[] derivatives, ElementInput in, double[] slope) {
    int n = shape.dimension() + 1;
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int a = 1; a < derivatives.length; a++) {
        double moved = in.values()[n * a + i] - in.values()[i];
        sum += derivatives[a] * (in.coordinates()[3 * a + i] - in.coordinates()[i] + moved);
      }
      slope[i] = sum;
    }
  }
}
