package org.equipath.model.internal.dofs;

import java.util.Arrays;
import org.equipath.element.internal.Rotation;
import org.hipparchus.util.MathArrays;

/**
 * The nodes whose three rotations form a rotation vector.
 *
 * <p>A rotation vector is singular at a full turn. So once it passes {@link #WRAP_ABOVE}, a full
 * turn about its axis is set aside as an offset, and the terms see only the remainder, which is the
 * same rotation. The unknowns themselves stay continuous along the path.
 *
 * <p>The history, here called the turns, holds three offsets for each node, and then for each node
 * a 1 if its number of full turns is odd. Until a first node wraps, it is all zero.
 */
public final class FiniteRotations {
  /**
   * An angle chosen between π, above which a wrapped vector is the shorter one and does not wrap
   * back at once, and the singularity at 2π, which an increment must not reach.
   */
  private static final double WRAP_ABOVE = 4;

  /** Quaternions whose product is this close to 1 are equal up to rounding, or 1e-4 radians. */
  private static final double SAME_ROTATION = 1e-9;

  /** The three DOFs of each node in a row. */
  private final int[] dofs;

  public FiniteRotations(DofNumbering numbering) {
    dofs = numbering.rotationVectors();
  }

  public int historySize() {
    return dofs.length + dofs.length / 3;
  }

  /** Returns all DOFs as the terms see them: each rotation vector less its offset. */
  public double[] withoutTurns(double[] values, double[] turns) {
    double[] remainder = dofs.length == 0 ? values : values.clone();
    for (int k = 0; k < dofs.length; k++) {
      remainder[dofs[k]] -= turns[k];
    }
    return remainder;
  }

  /** Returns the turns of a first state, whose values are the remainder plus full turns. */
  public double[] turnsBetween(double[] values, double[] remainder) {
    double[] turns = new double[historySize()];
    for (int k = 0; k < dofs.length; k++) {
      turns[k] = values[dofs[k]] - remainder[dofs[k]];
    }
    for (int k = 0; k < dofs.length; k += 3) {
      turns[parity(k)] = quaternionProduct(triple(values, k), triple(remainder, k)) < 0 ? 1 : 0;
    }
    return turns;
  }

  /** Returns the turns that hold if a trial is accepted: one more where the remainder is large. */
  public double[] advance(double[] remainder, double[] before) {
    double[] turns = new double[before.length];
    for (int k = 0; k < dofs.length; k += 3) {
      double[] phi = triple(remainder, k);
      boolean wraps = MathArrays.safeNorm(phi) > WRAP_ABOVE;
      double[] kept = wraps ? lessOneTurn(phi) : phi;
      for (int i = 0; i < 3; i++) {
        turns[k + i] = before[k + i] + (phi[i] - kept[i]);
      }
      turns[parity(k)] = wraps ? 1 - before[parity(k)] : before[parity(k)];
    }
    return turns;
  }

  /** Returns where the turns say whether the node whose offsets begin at k has an odd number. */
  private int parity(int k) {
    return dofs.length + k / 3;
  }

  /**
   * Returns all DOFs with the rotations to report. Remainder plus offset is the true rotation only
   * if the axis has stayed the same. If not, the nearest rotation vector with the true quaternion
   * takes its place.
   */
  public double[] reported(double[] values, double[] turns) {
    double[] remainder = withoutTurns(values, turns);
    double[] reported = values.clone();
    for (int k = 0; k < dofs.length; k += 3) {
      // A full turn changes the sign of the quaternion, so an odd number of them is put back.
      double[] actual =
          turns[parity(k)] == 0 ? triple(remainder, k) : lessOneTurn(triple(remainder, k));
      if (!Arrays.equals(triple(values, k), actual)
          && quaternionProduct(triple(values, k), actual) < 1 - SAME_ROTATION) {
        setTriple(reported, k, nearest(actual, triple(values, k)));
      }
    }
    return reported;
  }

  /** Adds to φ the multiple of 4π about its own axis that brings it nearest to the target. */
  private static double[] nearest(double[] phi, double[] target) {
    double angle = MathArrays.safeNorm(phi);
    if (angle == 0) {
      return phi;
    }
    double doubleTurns =
        Math.rint((MathArrays.linearCombination(phi, target) / angle - angle) / (4 * Math.PI));
    return MathArrays.scale(1 + 4 * Math.PI * doubleTurns / angle, phi);
  }

  private static double[] lessOneTurn(double[] phi) {
    double angle = MathArrays.safeNorm(phi);
    return angle == 0
        ? new double[] {2 * Math.PI, 0, 0}
        : MathArrays.scale(1 - 2 * Math.PI / angle, phi);
  }

  /** Returns the scalar product of two rotations' quaternions: 1 if equal, −1 a full turn apart. */
  private static double quaternionProduct(double[] one, double[] other) {
    double a = MathArrays.safeNorm(one);
    double b = MathArrays.safeNorm(other);
    double along = a * b == 0 ? 0 : MathArrays.linearCombination(one, other) / (a * b);
    return Math.cos(a / 2) * Math.cos(b / 2) + along * Math.sin(a / 2) * Math.sin(b / 2);
  }

  /** Turns the forces on rotation vectors into moments about the global axes, in place. */
  public void toMoments(double[] forces, double[] remainder) {
    for (int k = 0; k < dofs.length; k += 3) {
      double[] phi = triple(remainder, k);
      setTriple(forces, k, new Rotation(phi[0], phi[1], phi[2]).moment(triple(forces, k)));
    }
  }

  private double[] triple(double[] values, int k) {
    return new double[] {values[dofs[k]], values[dofs[k + 1]], values[dofs[k + 2]]};
  }

  private void setTriple(double[] values, int k, double[] triple) {
    for (int i = 0; i < 3; i++) {
      values[dofs[k + i]] = triple[i];
    }
  }
}
