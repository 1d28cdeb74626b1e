/** Nodes with finite rotations in space, and moments on them. */
@NullMarked
package org.equipath.model.internal.rotations;

import org.jspecify.annotations.NullMarked;
