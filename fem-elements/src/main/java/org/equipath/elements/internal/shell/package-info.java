/** Shells with finite rotations. */
@NullMarked
package org.equipath.elements.internal.shell;

import org.jspecify.annotations.NullMarked;
