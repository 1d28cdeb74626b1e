package org.equipath.elements.internal.structure.properties;

import java.util.List;

/**
 * A traction of unit size on a face or an edge.
 *
 * @param data the direction, or the two levels of a hydrostatic pressure
 * @param turns whether the direction turns with the side
 * @param stretches whether it acts on the deformed area, and not on the undeformed one
 */
public record Traction(Kind kind, List<Double> data, boolean turns, boolean stretches) {
  /** What is applied. */
  public enum Kind {
    /** Along the normal of a face, or into the element at an edge. */
    PRESSURE,
    /**
     * The same, times the depth below the level of {@code data[0]}, over that of {@code data[1]}.
     */
    HYDROSTATIC,
    /** Along the direction in {@code data}. */
    TRACTION,
    /** Along the part of that direction that lies in the side. */
    SHEAR,
    /** Along an edge. */
    ALONG,
    /** Against the normal of a shell. */
    TRANSVERSE,
    /** A moment about an edge. */
    MOMENT
  }
}
