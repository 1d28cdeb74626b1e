package org.equipath.model.internal.rotations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.element.Field;
import org.equipath.element.internal.Rotation;
import org.equipath.model.Dof;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.dofs.DofNumbering;
import org.hipparchus.util.MathArrays;

/**
 * The nodes whose three rotations form a rotation vector.
 *
 * <p>A rotation vector is singular at a full turn. So once it passes {@link #WRAP_ABOVE}, a full
 * turn about its axis is set aside as an offset, and elements see only the rest, which is the same
 * rotation. The offsets are stored after the elements' history, and then for each node whether its
 * number of turns is odd. Below that angle nothing depends on the past.
 */
public final class FiniteRotations {
  static final List<Field> FIELDS = Field.STANDARD.subList(3, 6);

  private static final double WRAP_ABOVE = 4;

  private final BitSet positions = new BitSet();
  private final int[] dofs;

  public FiniteRotations(Definition definition, DofNumbering numbering) {
    definition.cells().stream()
        .filter(cell -> cell.element().hasFiniteRotations())
        .forEach(
            cell ->
                IntStream.range(0, cell.nodes().length)
                    .filter(a -> cell.element().fields(a).containsAll(FIELDS))
                    .forEach(a -> positions.set(cell.nodes()[a])));
    definition.links().stream()
        .filter(link -> link.dimension() == 3)
        .forEach(
            link ->
                link.masters()
                    .keySet()
                    .forEach(master -> positions.set(definition.nodes().position(master))));
    dofs =
        positions.stream()
            .flatMap(
                position ->
                    FIELDS.stream()
                        .mapToInt(
                            field ->
                                numbering.index(new Dof(definition.nodes().id(position), field))))
            .toArray();
  }

  public int historySize() {
    return dofs.length + dofs.length / 3;
  }

  /** Returns the definition with the moments on these nodes turned from loads into cells. */
  public Definition withMomentCells(Definition definition) {
    Definition result = definition.copyOn(definition.nodes());
    result.loads().clear();
    definition
        .loads()
        .forEach(
            (dof, magnitude) -> {
              int position = definition.nodes().position(dof.node());
              if (positions.get(position)
                  && FIELDS.contains(dof.field())
                  && !magnitude.equals(Magnitude.ZERO)) {
                result
                    .cells()
                    .add(
                        Cell.load(
                            new FixedMoment(FIELDS.indexOf(dof.field())),
                            new int[] {position},
                            magnitude));
              } else {
                result.loads().put(dof, magnitude);
              }
            });
    return result;
  }

  /** Returns the DOFs as elements see them. */
  public double[] withoutOffsets(double[] values, double[] history) {
    double[] rest = dofs.length == 0 ? values : values.clone();
    for (int k = 0; k < dofs.length; k++) {
      rest[dofs[k]] -= history[history.length - historySize() + k];
    }
    return rest;
  }

  /** Writes the history of a first state, whose values are the rest plus whole turns. */
  public void begin(double[] values, double[] rest, double[] history) {
    for (int k = 0; k < dofs.length; k += 3) {
      history[parity(k, history)] = agreement(triple(values, k), triple(rest, k)) < 0 ? 1 : 0;
    }
    for (int k = 0; k < dofs.length; k++) {
      history[history.length - historySize() + k] = values[dofs[k]] - rest[dofs[k]];
    }
  }

  /** Carries the offsets over, with a further turn where it is due. */
  public void advance(double[] rest, double[] before, double[] history) {
    for (int k = 0; k < dofs.length; k += 3) {
      double[] phi = triple(rest, k);
      boolean wraps = MathArrays.safeNorm(phi) > WRAP_ABOVE;
      double[] kept = wraps ? lessOneTurn(phi) : phi;
      for (int i = 0; i < 3; i++) {
        int index = history.length - historySize() + k + i;
        history[index] = before[index] + (phi[i] - kept[i]);
      }
      history[parity(k, history)] =
          wraps ? 1 - before[parity(k, before)] : before[parity(k, before)];
    }
  }

  private int parity(int k, double[] history) {
    return history.length - dofs.length / 3 + k / 3;
  }

  /**
   * Returns the rotations to report. Rest plus offset is the true rotation only about a fixed axis.
   * Elsewhere the nearest rotation vector with the same quaternion takes its place.
   */
  public double[] shown(double[] values, double[] history) {
    double[] rest = withoutOffsets(values, history);
    double[] shown = values.clone();
    for (int k = 0; k < dofs.length; k += 3) {
      double[] come =
          history[parity(k, history)] == 0 ? triple(rest, k) : lessOneTurn(triple(rest, k));
      if (!Arrays.equals(triple(values, k), come)
          && agreement(triple(values, k), come) < 1 - 1e-9) {
        setTriple(shown, k, nearest(come, triple(values, k)));
      }
    }
    return shown;
  }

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

  /**
   * Returns the product of two rotations' quaternions: 1 if they are alike, −1 a full turn apart.
   */
  private static double agreement(double[] one, double[] other) {
    double a = MathArrays.safeNorm(one);
    double b = MathArrays.safeNorm(other);
    double along = a * b == 0 ? 0 : MathArrays.linearCombination(one, other) / (a * b);
    return Math.cos(a / 2) * Math.cos(b / 2) + along * Math.sin(a / 2) * Math.sin(b / 2);
  }

  /** Turns forces on rotation vectors into moments about the global axes. */
  public void toMoments(double[] forces, double[] rest) {
    for (int k = 0; k < dofs.length; k += 3) {
      setTriple(forces, k, rotation(rest, k).moment(triple(forces, k)));
    }
  }

  private Rotation rotation(double[] values, int k) {
    return new Rotation(values[dofs[k]], values[dofs[k + 1]], values[dofs[k + 2]]);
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
