package org.equipath.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipath.element.Field;
import org.equipath.element.internal.Rotation;
import org.equipath.model.Dof;
import org.equipath.problem.internal.Vectors;

/**
 * Makes a node move with others, on an arm that turns with them. With one master it is a rigid
 * link.
 *
 * <pre>u = Σ w_a (u_a + (R_a − I) r)     r = X − Σ w_a X_a</pre>
 *
 * @param masters the weight of each master node; the weights add up to 1
 * @param dimension 2 in the xy plane, or 3
 * @param origin the constraint that made it, for messages
 */
public record Link(int node, Map<Integer, Double> masters, int dimension, String origin) {
  public List<Field> translations() {
    return Field.STANDARD.subList(0, dimension);
  }

  public List<Field> rotations() {
    return Field.STANDARD.subList(dimension == 3 ? 3 : 5, 6);
  }

  /** Returns r, the undeformed vector from the weighted centre of the masters to the node. */
  public double[] arm(Nodes nodes) {
    double[] own = nodes.coordinates(nodes.position(node));
    double[] arm = new double[3];
    masters.forEach(
        (master, weight) ->
            Vectors.addTo(
                arm, weight, Vectors.minus(own, nodes.coordinates(nodes.position(master)))));
    return arm;
  }

  /** Returns the link for small rotations: u = Σ w_a (u_a + φ_a × r). */
  public List<Condition> ties(Nodes nodes) {
    double[] arm = arm(nodes);
    List<Condition> ties = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      double[] axis = new double[3];
      axis[i] = 1;
      double[] lever = Rotation.cross(arm, axis);
      Dof own = new Dof(node, Field.STANDARD.get(i));
      Map<Dof, Double> terms = new LinkedHashMap<>(Map.of(own, -1.0));
      for (Map.Entry<Integer, Double> master : masters.entrySet()) {
        terms.put(new Dof(master.getKey(), own.field()), master.getValue());
        for (Field field : rotations()) {
          double share = lever[Field.STANDARD.indexOf(field) - 3];
          terms.put(new Dof(master.getKey(), field), master.getValue() * share);
        }
      }
      ties.add(Condition.tie(own, terms, origin));
    }
    return ties;
  }
}
