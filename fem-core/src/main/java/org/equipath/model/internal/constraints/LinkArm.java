package org.equipath.model.internal.constraints;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.equipath.element.internal.Rotation;
import org.equipath.problem.internal.Vectors;

/**
 * One link in one state: where it puts its node, and the derivatives of that by its masters' DOFs.
 */
final class LinkArm {
  /** The DOFs 1 to 6 of each master in a row, with −1 for one that takes no part. */
  final int[] inputs;

  final double[] displacement = new double[3];

  /** The derivative of each component of the displacement by each input. */
  final double[][] gradient;

  private final double[] weights;
  private final Rotation[] rotations;
  private final double[][] turned;

  LinkArm(int[] inputs, double[] weights, double[] arm, IntToDoubleFunction valueOfDof) {
    this.inputs = inputs;
    this.weights = weights;
    double[] values =
        Arrays.stream(inputs)
            .mapToDouble(dof -> dof < 0 ? 0 : valueOfDof.applyAsDouble(dof))
            .toArray();
    gradient = new double[3][inputs.length];
    rotations = new Rotation[weights.length];
    turned = new double[weights.length][];
    for (int a = 0; a < weights.length; a++) {
      rotations[a] = new Rotation(values[6 * a + 3], values[6 * a + 4], values[6 * a + 5]);
      double[] change = rotations[a].change(arm);
      turned[a] = Vectors.plus(arm, 1, change);
      for (int j = 0; j < 3; j++) {
        displacement[j] += weights[a] * (values[6 * a + j] + change[j]);
        gradient[j][6 * a + j] = weights[a];
        double[] swing = swing(a, j);
        for (int i = 0; i < 3; i++) {
          gradient[i][6 * a + 3 + j] = weights[a] * swing[i];
        }
      }
    }
  }

  /** Returns ∂(R r)/∂φ_j = T e_j × R r. */
  private double[] swing(int master, int j) {
    double[] axis = new double[3];
    axis[j] = 1;
    return Rotation.cross(rotations[master].toSpin(axis, 0), turned[master]);
  }

  /**
   * Returns the stiffness that a force on the node gives a master's rotation: ∂(Tᵀ(R r × f))/∂φ.
   */
  double[][] stiffness(int master, double[] force) {
    double[] moment = Rotation.cross(turned[master], force);
    double[][] stiffness = new double[3][3];
    for (int j = 0; j < 3; j++) {
      double[] swung = rotations[master].toForce(Rotation.cross(swing(master, j), force), 0);
      for (int i = 0; i < 3; i++) {
        stiffness[i][j] =
            weights[master] * (swung[i] + rotations[master].forceDerivative(moment, 0, i, j));
      }
    }
    return stiffness;
  }
}
