/** Beams with finite rotations. */
@NullMarked
package org.equipath.elements.internal.beam;

import org.jspecify.annotations.NullMarked;
