package org.equipath.element;

/** What an element is evaluated at. The arrays are live: read them, and do not keep them. */
public final class ElementInput {

  private final double[] coordinates;
  private final double[] values;
  private final double[] history;
  private final double[] temperatures;
  private final double[] initialTemperatures;

  /** Wraps the arrays without copying them. The input has no temperatures. */
  public ElementInput(double[] coordinates, double[] values, double[] history) {
    this(coordinates, values, history, new double[0], new double[0]);
  }

  /** Wraps the arrays without copying them. See {@link #temperatures} for the last two. */
  public ElementInput(
      double[] coordinates,
      double[] values,
      double[] history,
      double[] temperatures,
      double[] initialTemperatures) {
    this.temperatures = temperatures;
    this.initialTemperatures = initialTemperatures;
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

  /**
   * Returns three numbers for each node: the temperature, its gradient along a shell's normal or a
   * beam's axis 2, and its gradient along a beam's axis 1. The array is empty if the model has no
   * temperatures.
   */
  public double[] temperatures() {
    return temperatures;
  }

  /** Returns the same numbers as {@link #temperatures}, for the state without thermal strain. */
  public double[] initialTemperatures() {
    return initialTemperatures;
  }

  /**
   * Returns this input with other values of the DOFs, as an element that wraps another needs it.
   */
  public ElementInput withValues(double[] others) {
    return new ElementInput(coordinates, others, history, temperatures, initialTemperatures);
  }
}
