package org.equipath.analysis;

import java.util.Map;

/**
 * The numbers of a converged point: a row of path.csv. Immutable, and implemented by Equipath only.
 */
public interface PathRow {
  /** Returns the step, counted from 1. */
  int step();

  /** Returns the position among the points of all steps, counted from 0. */
  int index();

  /** Returns the load factor, which starts at 0 in each step. */
  double loadFactor();

  /** Returns how often the corrector evaluated the residual for this point. */
  int iterations();

  /** Returns the number of unstable modes under dead load. */
  int unstableModes();

  /**
   * Returns the monitored values and reactions by name, such as {@code U2@13}, in a fixed order.
   */
  Map<String, Double> monitors();
}
