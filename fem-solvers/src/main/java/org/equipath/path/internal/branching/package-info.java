/** Leaves a path at a bifurcation. */
@NullMarked
package org.equipath.path.internal.branching;

import org.jspecify.annotations.NullMarked;
