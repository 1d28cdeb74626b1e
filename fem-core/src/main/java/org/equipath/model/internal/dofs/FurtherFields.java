package org.equipath.model.internal.dofs;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.equipath.element.Field;
import org.equipath.element.internal.Multipliers;
import org.equipath.element.internal.NumberedFields;
import org.equipath.problem.Quantity;
import org.equipath.problem.Tangent;

/**
 * The fields beyond displacements and rotations, such as pressures and potentials. Each gets a
 * number, so that it converges on its own scale. Each is also found to be minimized or maximized by
 * a stable equilibrium: if the field does not say which, the sign of its stiffness at rest decides.
 */
public final class FurtherFields {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Set<Field> maximized = new HashSet<>();

  /**
   * Classifies the fields of the unknowns.
   *
   * @param tangentAtRest is asked only if a field does not say what the energy does in it
   */
  public FurtherFields(int unknowns, IntFunction<Field> fieldOf, Supplier<Tangent> tangentAtRest) {
    Map<Field, DoubleSummaryStatistics> diagonals = new HashMap<>();
    Tangent tangent = null;
    for (int i = 0; i < unknowns; i++) {
      Field field = fieldOf.apply(i);
      if (NumberedFields.MOTION.contains(field)) {
        continue;
      }
      if (!Multipliers.includes(field)) {
        numbers.putIfAbsent(field.name(), numbers.size() + 1);
      }
      if (field.extremum().isEmpty()) {
        tangent = tangent == null ? tangentAtRest.get() : tangent;
        diagonals
            .computeIfAbsent(field, unused -> new DoubleSummaryStatistics())
            .accept(tangent.get(i, i));
      } else if (field.extremum().get() == Field.Extremum.MAXIMUM) {
        maximized.add(field);
      }
    }
    diagonals.forEach(
        (field, diagonal) -> {
          boolean negative = diagonal.getMin() < 0;
          boolean positive = diagonal.getMax() > 0;
          if (negative == positive ? field.quantity() == Quantity.MULTIPLIER : negative) {
            maximized.add(field);
          }
        });
  }

  /** Returns the number of a field: 0 for the motion, and for the built-in multipliers. */
  public int number(Field field) {
    return numbers.getOrDefault(field.name(), 0);
  }

  public boolean isMaximized(Field field) {
    return maximized.contains(field);
  }
}
