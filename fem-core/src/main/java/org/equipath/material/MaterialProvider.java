package org.equipath.material;

import java.util.List;

/**
 * Gives materials their names in decks.
 *
 * <p>List the class in {@code META-INF/services/org.equipath.material.MaterialProvider}.
 */
public interface MaterialProvider {
  /** Returns the types that this provider adds. */
  List<MaterialType> types();
}
