package org.equipath.analysis.internal.steps;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;
import org.equipath.model.Dof;

/**
 * A DOF in a node's own axes: a sum of global DOFs, in a fixed order so that runs repeat exactly.
 */
public record LocalDof(Map<Dof, Double> terms) {
  public static LocalDof global(int node, Field field) {
    return new LocalDof(Map.of(new Dof(node, field), 1.0));
  }

  /** Takes the number that decks give the field, from 1 to 9. */
  public static LocalDof global(int node, int number) {
    return global(node, NumberedFields.field(number));
  }

  double sum(ToDoubleFunction<Dof> value) {
    return terms.entrySet().stream()
        .mapToDouble(term -> term.getValue() * value.applyAsDouble(term.getKey()))
        .sum();
  }
}
