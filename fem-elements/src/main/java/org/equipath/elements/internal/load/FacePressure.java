package org.equipath.elements.internal.load;

import java.util.List;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;

/**
 * A unit pressure along the current normal of a face: f_a = ∫ N_a (x,ξ × x,η) dξ dη. An edge is a
 * face that reaches through the thickness, with x,η = −thickness·e_z.
 */
public record FacePressure(Shape shape, double thickness, boolean follows) implements Element {
  public FacePressure(Shape shape, double thickness) {
    this(shape, thickness, true);
  }

  @Override
  public List<Field> fields(int node) {
    return Field.STANDARD.subList(0, shape.dimension() + 1);
  }

  @Override
  public boolean isSymmetric() {
    return !follows;
  }

  @Override
  public Element linearized() {
    return new FacePressure(shape, thickness, false);
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    // These rules are exact, so the skew parts of neighbouring faces cancel.
    Integration rule = Integration.of(shape, shape == ReferenceCell.corners(shape) ? 2 : 3);
    int n = shape.dimension() + 1;
    for (int g = 0; g < rule.points.length; g++) {
      double[] alongXi = slope(rule.derivatives[g][0], in);
      double[] alongEta =
          n == 3 ? slope(rule.derivatives[g][1], in) : new double[] {0, 0, -thickness};
      double[] normal = Rotation.cross(alongXi, alongEta);
      for (int k = 0; k < out.forces().length; k++) {
        out.forces()[k] += rule.points[g][3] * rule.values[g][k / n] * normal[k % n];
      }
      if (follows && out.wantsTangent()) {
        addLoadStiffness(rule, g, alongXi, alongEta, out.tangent());
      }
    }
  }

  /** Moving node b along e_j turns the normal by e_j × (N_b,ξ x,η − N_b,η x,ξ). */
  private void addLoadStiffness(
      Integration rule, int g, double[] alongXi, double[] alongEta, double[][] tangent) {
    int n = shape.dimension() + 1;
    double[] lever = new double[3];
    for (int b = 0; b < shape.nodeCount(); b++) {
      for (int i = 0; i < 3; i++) {
        lever[i] = rule.derivatives[g][0][b] * alongEta[i] - rule.derivatives[g][1][b] * alongXi[i];
      }
      for (int k = 0; k < tangent.length; k++) {
        int i = k % n;
        double weight = rule.points[g][3] * rule.values[g][k / n];
        int next = (i + 1) % 3;
        int previous = (i + 2) % 3;
        if (next < n) {
          tangent[k][n * b + next] += weight * lever[previous];
        }
        if (previous < n) {
          tangent[k][n * b + previous] -= weight * lever[next];
        }
      }
    }
  }

  private double[] slope(double[] derivatives, ElementInput in) {
    int n = shape.dimension() + 1;
    double[] slope = new double[3];
    for (int a = 1; a < derivatives.length; a++) {
      for (int i = 0; i < n; i++) {
        double moved = follows ? in.values()[n * a + i] - in.values()[i] : 0;
        slope[i] += derivatives[a] * (in.coordinates()[3 * a + i] - in.coordinates()[i] + moved);
      }
    }
    return slope;
  }
}
