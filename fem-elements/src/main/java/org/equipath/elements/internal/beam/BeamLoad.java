package org.equipath.elements.internal.beam;

import java.util.List;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Matrices;
import org.equipath.element.internal.Rotation;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.elements.internal.load.FollowerLoad;
import org.equipath.problem.internal.Vectors;

/**
 * A unit load per current length, across a space beam: x′ × d₁ along axis 2, d₂ × x′ along axis 1.
 */
public record BeamLoad(SpaceBeam beam, int axis) implements FollowerLoad {
  @Override
  public Shape shape() {
    return beam.shape();
  }

  @Override
  public List<Field> fields(int node) {
    return Field.STANDARD;
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    double[] values = in.values();
    double[][] across = beam.triads(in.coordinates())[2 - axis];
    Rotation[] rotations = new Rotation[across.length];
    double[] positions = in.coordinates().clone();
    for (int a = 0; a < across.length; a++) {
      rotations[a] = new Rotation(values[6 * a + 3], values[6 * a + 4], values[6 * a + 5]);
      across[a] =
          Vectors.scaled(
              axis == 2 ? 1 : -1, Vectors.plus(across[a], 1, rotations[a].change(across[a])));
      for (int i = 0; i < 3; i++) {
        positions[3 * a + i] += values[6 * a + i] - values[i] - in.coordinates()[i];
      }
    }
    Integration rule = Integration.of(shape(), shape().nodeCount());
    for (int g = 0; g < rule.points.length; g++) {
      double[] along = Geometry.combination(rule.derivatives[g][0], positions);
      double[] director = Matrices.weightedSum(rule.values[g], across);
      for (int row = 0; row < 3 * across.length; row++) {
        int dof = 6 * (row / 3) + row % 3;
        double[] share = new double[3];
        share[row % 3] = rule.points[g][3] * rule.values[g][row / 3];
        // The force e·(x′ × d) is x′·(d × e), and also d·(e × x′).
        double[] byAlong = Rotation.cross(director, share);
        out.forces()[dof] += Vectors.dot(along, byAlong);
        for (int b = 0; out.wantsTangent() && b < across.length; b++) {
          double[] byTurn =
              rotations[b].toForce(Rotation.cross(across[b], Rotation.cross(share, along)), 0);
          for (int j = 0; j < 3; j++) {
            out.tangent()[dof][6 * b + j] += rule.derivatives[g][0][b] * byAlong[j];
            out.tangent()[dof][6 * b + 3 + j] += rule.values[g][b] * byTurn[j];
          }
        }
      }
    }
  }
}
