package org.equipath.element.internal;

import org.equipath.element.Element;

/** An element much of whose work depends on its undeformed coordinates alone. */
public interface Precomputable {
  /** Returns an element that gives the same bits at these coordinates, and holds for no others. */
  Element at(double[] coordinates);
}
