package org.equipath.element;

import org.equipath.element.internal.Temperatures;

/** What an element is evaluated at. The arrays are live: read them, and do not keep them. */
public final class ElementInput {
  static {
    Temperatures.setAccess(in -> in.temperatures, (in, given) -> in.temperatures = given);
  }

  private final double[] coordinates;
  private final double[] values;
  private final double[] history;
  private Temperatures temperatures = Temperatures.NONE;

  /** Wraps the arrays without copying them. */
  public ElementInput(double[] coordinates, double[] values, double[] history) {
    this.coordinates = coordinates;
    this.values = values;
    this.history = history;
  }

  /** Returns the undeformed x, y and z of each node. */
  public double[] coordinates() {
    return coordinates;
  }

  /** Returns the trial values of the DOFs, counted from the undeformed state. */
  public double[] values() {
    return values;
  }

  /** Returns the history at the last converged point. */
  public double[] history() {
    return history;
  }
}
