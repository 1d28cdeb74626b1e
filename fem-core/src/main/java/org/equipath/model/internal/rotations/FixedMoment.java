package org.equipath.model.internal.rotations;

import java.util.List;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Rotation;

/** A unit moment about a global axis, on a node with finite rotations. It is not conservative. */
record FixedMoment(int axis) implements Element {
  @Override
  public Shape shape() {
    return Shape.POINT;
  }

  @Override
  public List<Field> fields(int node) {
    return FiniteRotations.FIELDS;
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    Rotation rotation = new Rotation(in.values()[0], in.values()[1], in.values()[2]);
    double[] moment = new double[3];
    moment[axis] = 1;
    for (int k = 0; k < 9; k++) {
      out.tangent()[k / 3][k % 3] = rotation.forceDerivative(moment, 0, k / 3, k % 3);
    }
    System.arraycopy(rotation.toForce(moment, 0), 0, out.forces(), 0, 3);
  }
}
