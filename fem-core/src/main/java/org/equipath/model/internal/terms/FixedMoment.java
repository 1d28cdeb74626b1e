package org.equipath.model.internal.terms;

import static org.equipath.model.internal.dofs.DofNumbering.ROTATIONS;

import java.util.List;
import org.equipath.element.internal.Rotation;
import org.equipath.model.Dof;
import org.equipath.model.internal.Load;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.Term;
import org.equipath.model.internal.TrialPoint;

/**
 * A moment about a global axis, on a node whose rotations form a rotation vector φ. Those three
 * DOFs are its only part.
 *
 * <p>A change δφ turns the node by T(φ) δφ, so a moment m acts on φ as the force Tᵀ m. That force
 * has no potential, and its derivative is not symmetric.
 */
final class FixedMoment implements Term {
  private final double[] axis = new double[3];
  private final Magnitude magnitude;
  private final int[] dofs;

  FixedMoment(Dof dof, Magnitude magnitude, Load.Dofs all) {
    axis[ROTATIONS.indexOf(dof.field())] = 1;
    this.magnitude = magnitude;
    dofs = ROTATIONS.stream().mapToInt(field -> all.index(new Dof(dof.node(), field))).toArray();
  }

  @Override
  public List<int[]> parts() {
    return List.of(dofs);
  }

  @Override
  public Magnitude load(int part) {
    return magnitude;
  }

  @Override
  public boolean isSymmetric(int part) {
    return false;
  }

  @Override
  public void add(int[] parts, TrialPoint at, Sums sums) {
    Rotation rotation = rotation(at);
    sums.add(0, rotation.toForce(axis.clone(), 0), derivative(rotation));
  }

  @Override
  public void addStressStiffness(int[] parts, TrialPoint at, double[] change, Sums sums) {
    sums.addMatrix(0, -magnitude.rate(), derivative(rotation(at)));
  }

  private Rotation rotation(TrialPoint at) {
    return new Rotation(at.values()[dofs[0]], at.values()[dofs[1]], at.values()[dofs[2]]);
  }

  /** Returns ∂(Tᵀ m)/∂φ for the moment of magnitude 1. */
  private double[][] derivative(Rotation rotation) {
    double[][] derivative = new double[3][3];
    for (int k = 0; k < 9; k++) {
      derivative[k / 3][k % 3] = rotation.forceDerivative(axis, 0, k / 3, k % 3);
    }
    return derivative;
  }
}
