/** The degrees of freedom: their numbering, finite rotations, and fields that are no motion. */
@NullMarked
package org.equipath.model.internal.dofs;

import org.jspecify.annotations.NullMarked;
