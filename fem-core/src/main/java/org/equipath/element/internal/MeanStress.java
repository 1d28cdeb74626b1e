package org.equipath.element.internal;

import org.equipath.element.Field;
import org.equipath.problem.Quantity;

/**
 * The field of hybrid elements. It needs no convergence test of its own: the equations are linear
 * in it, so its error shows in the forces, and that of its equation in the displacements.
 */
public final class MeanStress {
  public static final Field FIELD =
      Field.of("mean stress", Quantity.MULTIPLIER).withExtremum(Field.Extremum.MAXIMUM);

  private MeanStress() {}
}
