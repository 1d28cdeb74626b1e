package org.equipath.model.internal;

import org.equipath.element.internal.BeamOutline;
import org.jspecify.annotations.Nullable;

/**
 * What a deck knows of an element, and its results need.
 *
 * @param yieldStress infinite if it is not one number
 */
public record Traits(double yieldStress, @Nullable BeamOutline beam) {
  public static final Traits NONE = new Traits(Double.POSITIVE_INFINITY, null);
}
