package org.equipath.elements.internal.load;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.elements.internal.energy.NodeValues;
import org.equipath.elements.internal.energy.Vec;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * A unit load that is written as a formula of the DOFs. Its stiffness is derived exactly. All its
 * nodes have the same fields.
 */
interface FormulaLoad extends FollowerLoad {

  /**
   * Passes the force on each node to {@code force}, and the moment about the global axes to {@code
   * moment}.
   */
  void apply(NodeValues at, ObjIntConsumer<Vec> force, ObjIntConsumer<Vec> moment);

  @Override
  default void evaluate(ElementInput in, ElementOutput out) {
    int count = in.values().length;
    DSFactory factory = new DSFactory(count, out.wantsTangent() ? 1 : 0);
    DerivativeStructure[] variables = new DerivativeStructure[count];
    Arrays.setAll(variables, i -> factory.variable(i, in.values()[i]));
    NodeValues at = new NodeValues(this, in.coordinates(), variables);
    apply(
        at,
        (force, node) -> add(force, node, 0, out),
        (moment, node) -> add(at.rotation(node).forceOf(moment), node, 3, out));
  }

  private void add(Vec vector, int node, int firstField, ElementOutput out) {
    List<Field> fields = fields(node);
    for (int i = 0; i < 3; i++) {
      int index = fields.indexOf(Field.STANDARD.get(firstField + i));
      if (index >= 0) {
        // The value comes first, then the derivatives in the order of the variables.
        double[] all = vector.get(i).getAllDerivatives();
        out.forces()[node * fields.size() + index] += all[0];
        for (int j = 1; j < all.length; j++) {
          out.tangent()[node * fields.size() + index][j - 1] += all[j];
        }
      }
    }
  }
}
