package org.equipath.element.internal;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.equipath.element.ElementInput;
import org.equipath.element.Shape;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The temperatures at the nodes of an element. Each node has three numbers: the temperature, its
 * gradient along a shell's normal or a beam's axis 2, and that along a beam's axis 1.
 */
public record Temperatures(double[] present, double[] initial) {
  public static final Temperatures NONE = new Temperatures(new double[0], new double[0]);

  private static @Nullable Function<ElementInput, Temperatures> getter;
  private static @Nullable BiConsumer<ElementInput, Temperatures> setter;

  /** Lets the built-in elements see more than the public input shows. */
  public static void setAccess(
      Function<ElementInput, Temperatures> get, BiConsumer<ElementInput, Temperatures> set) {
    getter = get;
    setter = set;
  }

  public static Temperatures of(ElementInput in) {
    return Objects.requireNonNull(getter).apply(in);
  }

  /** Returns an input that has these temperatures. */
  public ElementInput input(double[] coordinates, double[] values, double[] history) {
    ElementInput in = new ElementInput(coordinates, values, history);
    Objects.requireNonNull(setter).accept(in, this);
    return in;
  }

  /** Interpolates one of the three numbers. Without temperatures it is zero. */
  public static double at(double[] functions, double[] nodal, int component) {
    double sum = 0;
    for (int a = 0; 3 * a < nodal.length; a++) {
      sum += functions[a] * nodal[3 * a + component];
    }
    return sum;
  }

  /**
   * Returns the share of each node in the temperature at each point. A fully integrated brick or
   * quadrilateral takes a field of one degree less than its shape, which its strain can balance.
   */
  public static double[][] functions(Integration rule, boolean hasInnerModes) {
    Shape corners = ReferenceCell.corners(rule.shape);
    if (hasInnerModes || (corners != Shape.HEX8 && corners != Shape.QUAD4)) {
      return rule.values;
    }
    Integration coarse = Integration.of(rule.shape, corners == rule.shape ? 1 : 2);
    double[][] functions = new double[rule.points.length][rule.shape.nodeCount()];
    for (int g = 0; g < functions.length; g++) {
      for (int k = 0; k < coarse.points.length; k++) {
        double share = 1.0 / coarse.points.length;
        for (int axis = 0; axis < 3; axis++) {
          share *= 1 + 3 * coarse.points[k][axis] * rule.points[g][axis];
        }
        Vectors.addTo(functions[g], share, coarse.values[k]);
      }
    }
    return functions;
  }
}
