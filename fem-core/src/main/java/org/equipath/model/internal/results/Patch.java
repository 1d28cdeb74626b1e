package org.equipath.model.internal.results;

import java.util.Arrays;
import org.equipath.element.Element;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The elements at a node whose stresses may be averaged: those of one section that meet without a
 * fold. Each patch of a node points to the next.
 */
final class Patch {
  /**
   * Walls that meet at less than 25° are one surface. The angle is chosen between those of the
   * facets of a curved shell and those of a fold or a stiffener.
   */
  private static final double SMOOTH = Math.cos(Math.toRadians(25));

  final @Nullable Patch next;
  final double yieldStress;
  private final Element element;

  /** The axes 1 and 2 of a wall; none for a solid or a line. */
  private final double[][] axes;

  /** The global stress, or that on the top and on the bottom; then the results of a wall. */
  private final double[] sums;

  private int count;

  /** A lower bound on the von Mises stress. A beam sets it, since its tensor leaves out torsion. */
  double leastVonMises;

  Patch(@Nullable Patch next, Element element, double yieldStress, double[][] axes, int size) {
    this.next = next;
    this.element = element;
    this.yieldStress = yieldStress;
    this.axes = axes;
    sums = new double[size];
  }

  /** Returns whether an element with these wall axes belongs here. Lines never share a patch. */
  boolean accepts(Element other, double[][] otherAxes) {
    return element.shape().dimension() > 1
        && element.equals(other)
        && (axes.length == 0
            || (Vectors.dot(axes[0], otherAxes[0]) > SMOOTH
                && Vectors.dot(axes[1], otherAxes[1]) > SMOOTH));
  }

  void add(double[] values) {
    Vectors.addTo(sums, 1, values);
    count++;
  }

  boolean isWall() {
    return axes.length > 0;
  }

  double[] mean(int from, int size) {
    return Vectors.scaled(1.0 / count, Arrays.copyOfRange(sums, from, from + size));
  }

  /** Returns the stress; of a wall, that on the face where it is larger. */
  double[] stress() {
    double[] top = mean(0, 6);
    double[] bottom = isWall() ? mean(6, 6) : top;
    return Tensors.vonMises(bottom) > Tensors.vonMises(top) ? bottom : top;
  }

  double vonMises() {
    return Math.max(leastVonMises, Tensors.vonMises(stress()));
  }
}
