package org.equipath.problem;

/** The unknowns, the load factor and the history at one point. Immutable. */
public final class State {
  private final double[] unknowns;
  private final double loadFactor;
  private final double[] history;

  /** Creates a state from copies of the arrays. */
  public State(double[] unknowns, double loadFactor, double[] history) {
    this.unknowns = unknowns.clone();
    this.loadFactor = loadFactor;
    this.history = history.clone();
  }

  /** Returns a copy of the unknowns. */
  public double[] unknowns() {
    return unknowns.clone();
  }

  /** Returns one unknown. */
  public double unknown(int index) {
    return unknowns[index];
  }

  /** Returns the load factor λ. */
  public double loadFactor() {
    return loadFactor;
  }

  /** Returns a copy of what the problem remembers of the past, such as plastic strains. */
  public double[] history() {
    return history.clone();
  }

  /** Returns one number of the history. */
  public double history(int index) {
    return history[index];
  }
}
