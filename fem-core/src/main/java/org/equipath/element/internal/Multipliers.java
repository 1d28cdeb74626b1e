package org.equipath.element.internal;

import org.equipath.element.Field;
import org.equipath.problem.Quantity;

/**
 * The fields of hybrid elements and of constraints. They need no convergence test of their own: the
 * equations are linear in them, so their error shows in the forces, and that of their equations in
 * the displacements.
 */
public final class Multipliers {
  public static final Field MEAN_STRESS =
      Field.of("mean stress", Quantity.MULTIPLIER).withExtremum(Field.Extremum.MAXIMUM);

  public static final Field CONSTRAINT_FORCE =
      Field.of("constraint force", Quantity.MULTIPLIER).withExtremum(Field.Extremum.MAXIMUM);

  private Multipliers() {}

  public static boolean includes(Field field) {
    return field.name().equals(MEAN_STRESS.name()) || field.name().equals(CONSTRAINT_FORCE.name());
  }
}
