package org.equipath.path.internal.points;

import java.util.Optional;

/**
 * Finds points of one kind inside an increment that the guards have accepted. Locators run in
 * order, and each sees the points of those before it.
 */
public interface Locator {
  /**
   * Returns the increment with its points added, or nothing if it must be cut because they cannot
   * be found.
   */
  Optional<Increment> locate(Increment increment);
}
