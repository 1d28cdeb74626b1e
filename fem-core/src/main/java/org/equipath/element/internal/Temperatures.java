package org.equipath.element.internal;

import org.equipath.element.ElementInput;

/**
 * The temperatures at the nodes of an element. Each node has three numbers: the temperature, its
 * gradient along a shell's normal or a beam's axis 2, and that along a beam's axis 1.
 */
public record Temperatures(double[] present, double[] initial) {
  public static final Temperatures NONE = new Temperatures(new double[0], new double[0]);

  public static Temperatures of(ElementInput in) {
    return new Temperatures(in.temperatures(), in.initialTemperatures());
  }

  /** Returns an input that has these temperatures. */
  public ElementInput input(double[] coordinates, double[] values, double[] history) {
    return new ElementInput(coordinates, values, history, present, initial);
  }
}
