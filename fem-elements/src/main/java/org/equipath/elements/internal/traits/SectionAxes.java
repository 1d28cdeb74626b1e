package org.equipath.elements.internal.traits;

import org.equipath.element.Element;
import org.equipath.element.internal.BeamOutline;

/** A beam that can bend about both axes of its section. A beam in the xy plane is none. */
public interface SectionAxes extends BeamOutline {
  /** Returns the load of one unit per length along axis 1 or 2 of the section, which it follows. */
  Element lineLoad(int axis);
}
