package org.equipath.benchmarks.internal.paper;

import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** The mesh of a circular arch that is symmetric about the y axis, numbered from its −x end. */
final class Arch {
  private Arch() {}

  /** The paper's counts depend on how its coordinates are rounded. */
  static ModelBuilder of(
      double radius,
      double degrees,
      int elements,
      Element beam,
      UnaryOperator<BigDecimal> rounding) {
    DoubleUnaryOperator round =
        x -> Math.abs(x) < 1e-12 * radius ? 0 : rounding.apply(BigDecimal.valueOf(x)).doubleValue();
    ModelBuilder arch = Model.builder();
    for (int i = 0; i <= elements; i++) {
      double angle = Math.toRadians(degrees) * (2 * i - elements) / (2 * elements);
      arch.node(
          i + 1,
          round.applyAsDouble(radius * Math.sin(angle)),
          round.applyAsDouble(radius * Math.cos(angle)));
    }
    for (int i = 1; i <= elements; i++) {
      arch.element(i, beam, i, i + 1);
    }
    return arch.fix(1, Field.U1, Field.U2).fix(elements + 1, Field.U1, Field.U2);
  }
}
