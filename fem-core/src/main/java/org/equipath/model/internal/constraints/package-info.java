/**
 * Eliminates supports, ties and links, so that the unknowns are free of all constraints. {@link
 * org.equipath.model.internal.constraints.Linkage} explains the layers.
 */
@NullMarked
package org.equipath.model.internal.constraints;

import org.jspecify.annotations.NullMarked;
