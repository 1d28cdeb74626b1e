package org.equipath.model.internal.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equipath.element.internal.Rotation;
import org.equipath.model.Dof;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.dofs.FiniteRotations;

/**
 * Moments about the global axes, on nodes whose rotations form a rotation vector φ. Each moment is
 * a part.
 *
 * <p>A change δφ turns the node by T(φ) δφ, so a moment m acts on φ as the force Tᵀ m. That force
 * has no potential, and its derivative is not symmetric.
 */
final class FixedMoments implements Term {
  private record Moment(double[] axis, Magnitude magnitude) {}

  private final List<int[]> dofs = new ArrayList<>();
  private final List<Moment> moments = new ArrayList<>();

  FixedMoments(Map<Dof, Magnitude> loads, FiniteRotations rotations) {
    loads.forEach(
        (dof, magnitude) -> {
          if (rotations.includes(dof) && !magnitude.equals(Magnitude.ZERO)) {
            double[] axis = new double[3];
            axis[FiniteRotations.FIELDS.indexOf(dof.field())] = 1;
            dofs.add(rotations.dofsAt(dof.node()));
            moments.add(new Moment(axis, magnitude));
          }
        });
  }

  @Override
  public List<int[]> parts() {
    return dofs;
  }

  @Override
  public boolean isSymmetric(int part) {
    return false;
  }

  @Override
  public void add(int[] parts, Trial at, Sums sums) {
    for (int part : parts) {
      Moment moment = moments.get(part);
      Rotation rotation = rotation(part, at);
      double[] force = rotation.toForce(moment.axis().clone(), 0);
      sums.addLoad(part, moment.magnitude(), force, derivative(rotation, moment.axis()));
    }
  }

  @Override
  public void addStressStiffness(int[] parts, Trial at, double[] change, Sums sums) {
    for (int part : parts) {
      Moment moment = moments.get(part);
      sums.addMatrix(
          part, -moment.magnitude().rate(), derivative(rotation(part, at), moment.axis()));
    }
  }

  private Rotation rotation(int part, Trial at) {
    double[] phi = Trial.gather(at.values(), dofs.get(part), new double[3]);
    return new Rotation(phi[0], phi[1], phi[2]);
  }

  /** Returns ∂(Tᵀ m)/∂φ. */
  private static double[][] derivative(Rotation rotation, double[] moment) {
    double[][] derivative = new double[3][3];
    for (int k = 0; k < 9; k++) {
      derivative[k / 3][k % 3] = rotation.forceDerivative(moment, 0, k / 3, k % 3);
    }
    return derivative;
  }
}
