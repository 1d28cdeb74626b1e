package org.equipath.model.internal.constraints;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.equipath.element.internal.Rotation;
import org.equipath.problem.internal.Vectors;

/**
 * One link in one state: where it puts its node, and the derivatives of that by its masters' DOFs.
 */
final class LinkArm {
  final double[] displacement = new double[3];

  /** The derivative of each component of the displacement by each input. */
  final double[][] gradient;

  private final double[] weights;
  private final Rotation[] rotations;

  /** The arm R r as each master has turned it. */
  private final double[][] turned;

  LinkArm(PlacedLink link, IntToDoubleFunction valueOfDof) {
    weights = link.weights();
    double[] values =
        Arrays.stream(link.inputs())
            .mapToDouble(dof -> dof < 0 ? 0 : valueOfDof.applyAsDouble(dof))
            .toArray();
    gradient = new double[3][values.length];
    rotations = new Rotation[weights.length];
    turned = new double[weights.length][];
    for (int a = 0; a < weights.length; a++) {
      rotations[a] = new Rotation(values[6 * a + 3], values[6 * a + 4], values[6 * a + 5]);
      double[] change = rotations[a].change(link.arm());
      turned[a] = Vectors.plus(link.arm(), 1, change);
      for (int j = 0; j < 3; j++) {
        displacement[j] += weights[a] * (values[6 * a + j] + change[j]);
        gradient[j][6 * a + j] = weights[a];
        double[] derivative = armDerivative(a, j);
        for (int i = 0; i < 3; i++) {
          gradient[i][6 * a + 3 + j] = weights[a] * derivative[i];
        }
      }
    }
  }

  /** Returns ∂(R r)/∂φ_j = T e_j × R r. */
  private double[] armDerivative(int master, int j) {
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
      double[] ofArm =
          rotations[master].toForce(Rotation.cross(armDerivative(master, j), force), 0);
      for (int i = 0; i < 3; i++) {
        stiffness[i][j] =
            weights[master] * (ofArm[i] + rotations[master].forceDerivative(moment, 0, i, j));
      }
    }
    return stiffness;
  }
}
