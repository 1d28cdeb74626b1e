package org.equipath.model.internal;

import org.equipath.element.internal.BeamOutline;
import org.jspecify.annotations.Nullable;

/**
 * What the recovery of stresses needs to know of an element's section, beyond the element itself.
 *
 * @param yieldStress the stress of first yield; infinite if the section has none, or several
 * @param beam the axes and the shape of a beam's section; null for other elements
 */
public record SectionStrength(double yieldStress, @Nullable BeamOutline beam) {
  public static final SectionStrength NONE = new SectionStrength(Double.POSITIVE_INFINITY, null);
}
